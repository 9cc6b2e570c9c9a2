# A rectangle that is wider than deep has its strong axis along y, and can buckle sideways under My.
id: bending.lateral_stability_y
clause: 7.5
title: Estabilidade lateral de vigas retangulares fletidas em torno de y
evidence: unconfirmed
provides: []
rules:
  sigma_y_d:
    name: tensão na borda comprimida
    symbol: sigma_borda_d
    use: sigma_borda_d
    with: {b: h, h: b, sigma_Mx_d: sigma_My_d}
  sigma_y_lim:
    name: tensão-limite na borda comprimida
    symbol: sigma_lim
    use: sigma_lim
    with: {b: h, h: b}
checks:
  lateral_stability:
    title: Estabilidade lateral
    when: M_y_Sd != 0 and shape == "rectangle" and b > h and L_b > 0
    demand: sigma_y_d
    capacity: sigma_y_lim
    conditions: [Os apoios impedem a rotação da seção em torno do eixo da peça.]
examples:
  - source: Model-computed
    given: {shape: rectangle, b: 15 cm, h: 5 cm, W_y: 187.5 cm3, L_b: 330 cm, E_ef: 870 kN/cm2, f_m_d: 1.286 kN/cm2, N_Sd: 0 kN, M_y_Sd: 241 kN.cm}
    expect: {sigma_y_d: 1.2853 kN/cm2, sigma_y_lim: 1.0736 kN/cm2, check.lateral_stability: fail}
