id: bending.correction
clause: 6.3.5
title: Coeficiente de correção da flexão oblíqua
evidence: two_sources
provides: [k_M]
rules:
  k_M:
    name: coeficiente de correção da flexão oblíqua
    cases:
      - when: shape == "rectangle"
        formula: 0.7
      - when: otherwise
        formula: 1.0
examples:
  - {source: Model-computed, given: {shape: rectangle}, expect: {k_M: 0.7}}
  - {source: Model-computed, given: {shape: round_bar}, expect: {k_M: 1}}
