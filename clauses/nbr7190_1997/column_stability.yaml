id: column.stability
clause: 7.5
title: Estabilidade de peças comprimidas
evidence: unconfirmed
provides: []
rules:
  eta_x:
    name: condição de estabilidade em torno de x
    use: column.plane.eta
    with: {lambda: lambda_x, L_0: L_0x, I: I_x, W: W_x, a: a_y, M_1d: M_x_Sd, e_ig: e_ig_x}
    label: em torno de x
  eta_y:
    name: condição de estabilidade em torno de y
    use: column.plane.eta
    with: {lambda: lambda_y, L_0: L_0y, I: I_y, W: W_y, a: a_x, M_1d: M_y_Sd, e_ig: e_ig_y}
    label: em torno de y
checks:
  stability_x:
    title: Estabilidade em torno de x
    when: N_Sd < 0 and lambda_x > 40
    demand: eta_x
    capacity: 1
  stability_y:
    title: Estabilidade em torno de y
    when: N_Sd < 0 and lambda_y > 40
    demand: eta_y
    capacity: 1
examples:
  - source: Silva, compression, example 3
    given: {shape: rectangle, L: 1.5 m, r_x: 4.33 cm, r_y: 4.33 cm, N_Sd: -450 kN}
    expect: {check.stability_x: absent, check.stability_y: absent}
  - source: Model-computed
    given:
      {shape: rectangle, b: 12 cm, h: 16 cm, A_g: 192 cm2, I_x: 4096 cm4, I_y: 2304 cm4, W_x: 512 cm3, W_y: 384 cm3, r_x: 4.619 cm, r_y: 3.464 cm,
       L: 2.4 m, material: hardwood C40, k_mod: 0.56, N_Sd: -110 kN, M_x_Sd: 2 kN.m, M_y_Sd: 0 kN.m}
    expect: {eta_x: 0.76855, eta_y: 0.64652, check.stability_x: pass, check.stability_y: pass}
