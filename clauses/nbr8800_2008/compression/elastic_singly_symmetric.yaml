id: compression.elastic_singly_symmetric
clause: E.1.2
title: Flambagem elástica de seções com um eixo de simetria
evidence: two_sources
provides: [N_e_about_y, N_e_about_x]
rules:
  H_y: {name: constante de flexo-torção, symbol: H, formula: 1 - (y_0 / r_0) ^ 2}
  N_eyz:
    name: força de flambagem por flexo-torção
    formula: (N_ey + N_ez) / (2 * H_y) * (1 - sqrt(1 - 4 * N_ey * N_ez * H_y / (N_ey + N_ez) ^ 2))
  N_e_about_y:
    name: força axial de flambagem elástica, com simetria em relação a y
    symbol: N_e
    formula: min(N_ex, N_eyz)
  H_x: {name: constante de flexo-torção, symbol: H, formula: 1 - (x_0 / r_0) ^ 2}
  N_exz:
    name: força de flambagem por flexo-torção
    formula: (N_ex + N_ez) / (2 * H_x) * (1 - sqrt(1 - 4 * N_ex * N_ez * H_x / (N_ex + N_ez) ^ 2))
  N_e_about_x:
    name: força axial de flambagem elástica, com simetria em relação a x
    symbol: N_e
    formula: min(N_ey, N_exz)
examples:
  - source: Model-computed
    given: {N_ex: 900 kN, N_ey: 600 kN, N_ez: 400 kN, y_0: 3 cm, r_0: 5 cm}
    expect: {N_e_about_y: 296.12 kN}
  - source: Model-computed
    given: {N_ex: 900 kN, N_ey: 600 kN, N_ez: 400 kN, x_0: 3 cm, r_0: 5 cm}
    expect: {N_e_about_x: 330.79 kN}
