id: compression.elastic_asymmetric
clause: E.1.3
title: Flambagem elástica de seções sem simetria, nos eixos principais
evidence: two_sources
provides: [N_e_asymmetric]
rules:
  # The cubic is negative at zero and not negative at the least of the three modes: its smallest root lies between.
  N_exyz:
    name: menor raiz da equação de flambagem por flexo-torção
    solve: >
      (N_exyz - N_ex) * (N_exyz - N_ey) * (N_exyz - N_ez)
      - N_exyz ^ 2 * (N_exyz - N_ey) * (x_0 / r_0) ^ 2
      - N_exyz ^ 2 * (N_exyz - N_ex) * (y_0 / r_0) ^ 2
    between: [0, "min(N_ex, N_ey, N_ez)"]
  N_e_asymmetric: {name: força axial de flambagem elástica, symbol: N_e, formula: N_exyz}
examples:
  - source: Model-computed, as the least root of the expanded polynomial
    given: {N_ex: 900 kN, N_ey: 600 kN, N_ez: 400 kN, x_0: 2 cm, y_0: 2 cm, r_0: 5 cm}
    expect: {N_e_asymmetric: 316.22 kN}
