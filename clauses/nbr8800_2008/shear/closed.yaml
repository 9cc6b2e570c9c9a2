id: shear.closed
clause: 5.4.3.2
title: Força cortante em caixões e tubos retangulares
evidence: one_source
applies: shape in ("box", "rect_tube")
rules:
  V_y_Rd:
    name: força cortante resistente de cálculo na direção y
    use: shear.ranges.V_Rd
    with: {lambda: h / t_w, k_v: 5.0, A_w: 2 * h * t_w}
    label: almas
  V_x_Rd:
    name: força cortante resistente de cálculo na direção x
    use: shear.ranges.V_Rd
    with: {lambda: b / t_f, k_v: 5.0, A_w: 2 * b * t_f}
    label: mesas
examples:
  - source: Model-computed
    given: {shape: box, h: 58.4 cm, t_w: 0.63 cm, b: 33.74 cm, t_f: 0.8 cm, f_y: 350 MPa}
    expect: {V_y_Rd: 700.82 kN, V_x_Rd: 1030.6 kN}
