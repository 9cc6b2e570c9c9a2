id: compression.elastic_concentric_angle
clause: E.1.3
title: Flambagem elástica de cantoneira simples carregada pelo centroide
evidence: two_sources
label: eixos principais
reading: Na cantoneira simples, o maior dos dois comprimentos de flambagem por flexão vale para os dois eixos principais.
provides: [N_e_concentric, L_e_max]
rules:
  L_e_max: {name: maior comprimento de flambagem por flexão, formula: "max(L_ex, L_ey)"}
  N_e_concentric:
    name: força axial de flambagem elástica
    symbol: N_e
    use: N_e_asymmetric
    with: {I_x: I_u, I_y: I_v, r_x: r_u, r_y: r_min, x_0: u_0, y_0: v_0, L_ex: L_e_max, L_ey: L_e_max}
examples:
  - source: Model-computed, a long equal angle that buckles about its minor axis
    given: {L: 3 m, I_u: 80 cm4, I_v: 20 cm4, r_u: 2.93 cm, r_min: 1.47 cm, u_0: 2.56 cm, v_0: 0 cm, J: 1.24 cm4, C_w: 0 cm6}
    expect: {N_e_concentric: 43.865 kN}
