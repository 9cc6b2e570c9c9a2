id: interaction.tension
clause: 7.3
title: Flexotração
evidence: unconfirmed
provides: []
rules:
  eta:
    name: interação entre tração e flexão
    reading: Na flexotração, a tensão devida à força axial é calculada na área líquida.
    formula: sigma_t_d / f_t_d + eta_M
checks:
  interaction:
    title: Flexotração
    when: N_Sd > 0 and (M_x_Sd != 0 or M_y_Sd != 0)
    demand: eta
    capacity: 1
examples:
  - source: Model-computed
    given: {shape: rectangle, A_g: 72 cm2, A_n: 60 cm2, W_x: 144 cm3, N_Sd: 25 kN, M_x_Sd: 40 kN.cm, M_y_Sd: 0 kN.cm, f_t_d: 0.63 kN/cm2, f_m_d: 1.08 kN/cm2}
    expect: {eta: 0.91858, check.interaction: pass}
