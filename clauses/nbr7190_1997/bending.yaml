id: bending.resistance
clause: 7.3
title: Flexão simples, reta ou oblíqua
evidence: unconfirmed
provides: [eta_Mx, eta_My, eta_M]
rules:
  eta_Mx:
    name: parcela de flexão, com a flexão em torno de x por inteiro
    formula: sigma_Mx_d / f_m_d + k_M * sigma_My_d / f_m_d
  eta_My:
    name: parcela de flexão, com a flexão em torno de y por inteiro
    formula: k_M * sigma_Mx_d / f_m_d + sigma_My_d / f_m_d
  eta_M:
    name: razão entre as tensões de flexão e a resistência
    cases:
      - when: M_y_Sd == 0
        formula: sigma_Mx_d / f_m_d
      - when: M_x_Sd == 0
        formula: sigma_My_d / f_m_d
      - when: otherwise
        formula: max(eta_Mx, eta_My)
checks:
  bending:
    title: Flexão
    when: M_x_Sd != 0 or M_y_Sd != 0
    # With an axial force, the two clauses of combined bending add their own check.
    covers: [bending_x, bending_y, interaction]
    demand: eta_M
    capacity: 1
    conditions:
      - text: Não há furos nem entalhes na seção de maior momento fletor.
        when: given(A_n) or given(h_1)
examples:
  - source: Silva, oblique bending, activity
    given: {shape: rectangle, W_x: 1302 cm3, W_y: 651 cm3, M_x_Sd: 985 kN.cm, M_y_Sd: 264 kN.cm, f_m_d: 1.286 kN/cm2, k_M: 0.5}
    expect: {eta_Mx: 0.75, eta_My: 0.61, eta_M: 0.75, check.bending: pass}
    tolerance: 1 %
    note: The source prints two digits.
  - source: Silva, lateral buckling, activity
    given: {shape: rectangle, W_x: 666.7 cm3, M_x_Sd: 834 kN.cm, M_y_Sd: 0 kN.cm, f_m_d: 0.75 kN/cm2}
    expect: {sigma_Mx_d: 1.25 kN/cm2, check.bending: fail}
  - source: Model-computed
    given: {shape: rectangle, W_y: 100 cm3, M_x_Sd: 0 kN.cm, M_y_Sd: -80 kN.cm, f_m_d: 1.6 kN/cm2}
    expect: {eta_M: 0.5}
