id: shear.tee
clause: 5.4.3.3
title: Força cortante na alma de perfis T
evidence: one_source
label: alma
applies: shape == "T"
rules:
  V_y_Rd:
    name: força cortante resistente de cálculo na direção y
    use: shear.ranges.V_Rd
    with: {lambda: d / t_w, k_v: 1.2, A_w: d * t_w}
examples:
  - {source: Model-computed, given: {shape: T, d: 20 cm, t_w: 0.8 cm, f_y: 250 MPa}, expect: {V_y_Rd: 218.18 kN}}
