id: interaction.compression
clause: 7.3.6
title: Flexocompressão
evidence: unconfirmed
provides: []
rules:
  eta:
    name: interação entre compressão e flexão
    formula: (sigma_c_d / f_c_d) ^ 2 + eta_M
checks:
  interaction:
    title: Flexocompressão
    when: N_Sd < 0 and (M_x_Sd != 0 or M_y_Sd != 0)
    demand: eta
    capacity: 1
plots:
  - title: Resistência da seção à flexocompressão, sem a flambagem
    check: interaction
    when: N_Sd < 0 and M_x_Sd != 0 and M_y_Sd == 0
    x: sigma_Mx_d
    y: sigma_c_d
    x_range: [0, f_m_d]
    y_range: [0, f_c_d]
    limit: eta
examples:
  - source: Model-computed
    given: {shape: rectangle, A_g: 192 cm2, W_x: 512 cm3, N_Sd: -110 kN, M_x_Sd: 2 kN.m, M_y_Sd: 0 kN.m, f_c_d: 1.6 kN/cm2, f_m_d: 1.6 kN/cm2}
    expect: {eta: 0.37236, check.interaction: pass}
