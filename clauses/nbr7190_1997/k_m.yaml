id: bending.correction
clause: 7.3
title: Coeficiente de correção da flexão oblíqua
evidence: unconfirmed
provides: [k_M]
rules:
  k_M:
    name: coeficiente de correção da flexão oblíqua
    cases:
      - when: shape == "rectangle"
        formula: 0.5
      - when: otherwise
        formula: 1.0
examples:
  - {source: "Silva, oblique bending", given: {shape: rectangle}, expect: {k_M: 0.5}}
  - {source: "Silva, oblique bending", given: {shape: round_bar}, expect: {k_M: 1}}
