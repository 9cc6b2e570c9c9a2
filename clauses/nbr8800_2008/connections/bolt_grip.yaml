id: bolts.grip
clause: "6.3"
title: Pega longa
evidence: unconfirmed
rules:
  l_pega_lim: {name: maior pega sem redução, formula: 5 * d_b}
  k_pega:
    name: fator de redução por pega longa
    cases:
      - when: l_pega <= l_pega_lim or bolts_pretensioned and high_strength
        formula: 1
      - when: otherwise
        formula: 1 - 0.01 * (l_pega - l_pega_lim) / 0.15 cm
  high_strength:
    name: parafuso de alta resistência
    symbol: alta_resistencia
    formula: not bolt_grade in ("ASTM A307", "ISO 4.6")
examples:
  - {source: Model-computed, given: {bolt_grade: ASTM A307, bolts_pretensioned: true, d_b: 16 mm, l_pega: 95 mm}, expect: {k_pega: 0.9}}
  - {source: Model-computed, given: {bolt_grade: ASTM A325, bolts_pretensioned: true, d_b: 16 mm, l_pega: 95 mm}, expect: {k_pega: 1}}
