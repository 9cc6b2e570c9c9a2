id: local.qs_angle_leg
clause: F.2
title: Flambagem local de abas de cantoneiras
evidence: two_sources
label: aba
provides: [Q_s_leg]
rules:
  lambda: {name: relação entre largura e espessura da aba, symbol: b/t, formula: b / t}
  Q_s_leg:
    name: fator de redução da aba
    symbol: Q_s
    cases:
      - when: lambda <= bt_lim_3
        formula: 1
      - when: bt_lim_3 < lambda <= 0.91 * sqrt(E / f_y)
        formula: 1.340 - 0.76 * b / t * sqrt(f_y / E)
      - when: lambda > 0.91 * sqrt(E / f_y)
        formula: 0.53 * E / (f_y * (b / t) ^ 2)
examples:
  - {source: Model-computed, given: {f_y: 250 MPa, b: 10 cm, t: 1 cm}, expect: {Q_s_leg: 1}}
  - {source: Model-computed, given: {f_y: 250 MPa, b: 16 cm, t: 1 cm}, expect: {Q_s_leg: 0.91008}}
  - {source: Model-computed, given: {f_y: 250 MPa, b: 30 cm, t: 1 cm}, expect: {Q_s_leg: 0.47111}}
