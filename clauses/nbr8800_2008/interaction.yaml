id: interaction.axial_and_moments
clause: 5.5.1.2
title: Interação entre força axial e momentos fletores
evidence: two_sources
provides: []
rules:
  u_N:
    name: parcela da força axial
    cases:
      - when: N_Sd == 0
        formula: 0
      - when: N_Sd < 0
        formula: abs(N_Sd) / N_c_Rd
      - when: N_Sd > 0
        formula: N_Sd / N_t_Rd
  u_Mx:
    name: parcela do momento em torno de x
    cases:
      - when: M_x_Sd != 0
        formula: abs(M_x_Sd) / M_x_Rd
      - when: otherwise
        formula: 0
  u_My:
    name: parcela do momento em torno de y
    cases:
      - when: M_y_Sd != 0
        formula: abs(M_y_Sd) / M_y_Rd
      - when: otherwise
        formula: 0
  eta:
    name: índice de interação
    cases:
      - when: u_N >= 0.2
        formula: u_N + 8 / 9 * (u_Mx + u_My)
        jump: the two expressions meet only where the index is 1
      - when: u_N < 0.2
        formula: u_N / 2 + (u_Mx + u_My)
checks:
  interaction:
    title: Força axial e momentos fletores combinados
    when: N_Sd != 0 and (M_x_Sd != 0 or M_y_Sd != 0) or M_x_Sd != 0 and M_y_Sd != 0
    demand: eta
    capacity: 1
plots:
  - title: Envoltória resistente de força axial e momento em torno de x
    check: interaction
    when: N_Sd != 0 and M_x_Sd != 0
    x: M_x_Sd
    y: N_Sd
    x_range: [0, M_x_Sd / u_Mx]
    y_range: [0, N_Sd / u_N]
    limit: eta
examples:
  - source: Mezzanine lecture
    given: {N_Sd: -20 kN, N_c_Rd: 416.5 kN, M_x_Sd: 301.04 kN.cm, M_x_Rd: 2951 kN.cm, M_y_Sd: 0 kN.cm}
    expect: {eta: 0.126, check.interaction: pass}
  - source: Model-computed
    given: {N_Sd: 500 kN, N_t_Rd: 1000 kN, M_x_Sd: 0 kN.m, M_y_Sd: -6 kN.m, M_y_Rd: 10 kN.m}
    expect: {eta: 1.0333, check.interaction: fail}
  - source: Model-computed
    given: {N_Sd: 0 kN, M_x_Sd: 5 kN.m, M_x_Rd: 10 kN.m, M_y_Sd: 3 kN.m, M_y_Rd: 10 kN.m}
    expect: {eta: 0.8}
