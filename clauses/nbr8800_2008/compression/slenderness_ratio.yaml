id: compression.slenderness_ratio
clause: 5.3.4.1
title: Índice de esbeltez de barras comprimidas
evidence: text
rules:
  lambda_max:
    name: maior índice de esbeltez
    cases:
      - when: shape == "L" and truss == "concentric"
        formula: L_e_max / r_min
      - when: shape == "L"
        formula: max(max(L, L_e_max) / r_min, L_eq / r_x1)
        reading: A esbeltez da cantoneira conectada por uma aba é a maior entre a do eixo de menor inércia e a do comprimento equivalente.
      - when: otherwise
        formula: max(L_ex / r_x, L_ey / r_y)
examples:
  - source: Mezzanine lecture
    given: {shape: I, L_ex: 125 cm, L_ey: 125 cm, r_x: 6.18 cm, r_y: 2.22 cm}
    expect: {lambda_max: 56.30}
  - source: Benvenuti, appendix G
    given: {shape: L, truss: plane, L: 141 cm, r_min: 0.74 cm, L_eq: 213.05 cm, r_x1: 1.15 cm}
    expect: {lambda_max: 190.54}
  - {source: Model-computed, given: {shape: L, truss: concentric, L: 3 m, r_min: 1.5 cm}, expect: {lambda_max: 200}}
