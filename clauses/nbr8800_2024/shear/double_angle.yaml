id: shear.double_angle
clause: 5.4.3.4
title: Força cortante em duas cantoneiras formando um T
evidence: one_source
label: abas verticais
applies: shape == "2L"
rules:
  V_y_Rd:
    name: força cortante resistente de cálculo na direção y
    use: shear.ranges.V_Rd
    with: {lambda: d / t, k_v: 1.2, A_w: 2 * d * t}
examples:
  - {source: Model-computed, given: {shape: 2L, d: 7.62 cm, t: 0.635 cm, f_y: 250 MPa}, expect: {V_y_Rd: 131.96 kN}}
