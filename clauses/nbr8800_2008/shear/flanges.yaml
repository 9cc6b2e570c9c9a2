id: shear.flanges
clause: 5.4.3.5
title: Força cortante nas mesas de perfis I e U
evidence: one_source
label: mesas
applies: shape in ("I", "U")
provides: [V_x_Rd]
rules:
  A_w: {name: área efetiva de cisalhamento, formula: b_f_sup * t_f_sup + b_f_inf * t_f_inf}
  V_x_Rd:
    name: força cortante resistente de cálculo na direção x
    use: shear.ranges.V_Rd
    with: {lambda: lambda_f, k_v: 1.2, A_w: A_w}
examples:
  - source: Model-computed
    given: {shape: I, lambda_f: 9.23, b_f_sup: 20.3 cm, t_f_sup: 1.1 cm, b_f_inf: 20.3 cm, t_f_inf: 1.1 cm, f_y: 345 MPa}
    expect: {V_x_Rd: 840.42 kN}
