id: compression.elastic_modes
clause: E.1.1
title: Forças de flambagem elástica por flexão e por torção
evidence: two_sources
rules:
  N_ex:
    name: força de flambagem por flexão em torno de x
    formula: pi ^ 2 * E * I_x / L_ex ^ 2
  N_ey:
    name: força de flambagem por flexão em torno de y
    formula: pi ^ 2 * E * I_y / L_ey ^ 2
  r_0:
    name: raio de giração polar em relação ao centro de cisalhamento
    formula: sqrt(r_x ^ 2 + r_y ^ 2 + x_0 ^ 2 + y_0 ^ 2)
  N_ez:
    name: força de flambagem por torção
    formula: 1 / r_0 ^ 2 * (pi ^ 2 * E * C_w / L_ez ^ 2 + G * J)
  N_e_double:
    name: força axial de flambagem elástica
    symbol: N_e
    formula: min(N_ex, N_ey, N_ez)
examples:
  - source: Column exercises, 1
    given: {L_ex: 570 cm, L_ey: 570 cm, L_ez: 570 cm, I_x: 5500 cm4, I_y: 158 cm4, r_x: 12.28 cm, r_y: 2.08 cm, x_0: 0 cm, y_0: 0 cm, J: 8.14 cm4, C_w: 35441 cm6}
    expect: {r_0: 12.455 cm, N_ex: 3341.5 kN, N_ey: 95.99 kN, N_ez: 542.9 kN, N_e_double: 95.99 kN}
  - source: Column exercises, 2
    given: {L: 260 cm, I_x: 4937 cm4, I_y: 473 cm4, r_x: 10.83 cm, r_y: 3.35 cm, x_0: 0 cm, y_0: 0 cm, J: 10.44 cm4, C_w: 73104 cm6}
    expect: {N_ex: 14416.0 kN, N_ey: 1381.16 kN, N_ez: 2286.6 kN, N_e_double: 1381.16 kN}
