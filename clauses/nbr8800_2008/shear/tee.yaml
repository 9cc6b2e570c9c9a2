id: shear.tee
clause: 5.4.3.3
title: Força cortante na alma de perfis T
evidence: one_source
label: alma
applies: shape == "T"
requires: [{test: d / t_w <= 260, not_covered: A esbeltez da alma passa de 260.}]
rules:
  V_y_Rd:
    name: força cortante resistente de cálculo na direção y
    use: shear.ranges.V_Rd
    with: {lambda: d / t_w, k_v: 1.2, A_w: d * t_w}
examples:
  - {source: Model-computed, given: {shape: T, d: 20 cm, t_w: 0.8 cm, f_y: 250 MPa}, expect: {V_y_Rd: 218.18 kN}}
  - {source: Model-computed, given: {shape: T, d: 80 cm, t_w: 0.3 cm, f_y: 250 MPa}, expect: {V_y_Rd: not_covered}}
