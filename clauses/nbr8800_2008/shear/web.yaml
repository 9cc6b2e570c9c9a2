id: shear.web
clause: 5.4.3.1
title: Força cortante na alma de perfis I e U
evidence: text
label: alma
applies: shape in ("I", "U")
provides: [V_y_Rd]
rules:
  lambda: {name: esbeltez da alma, item: 5.4.3.1.1, formula: h / t_w}
  A_w: {name: área efetiva de cisalhamento, item: 5.4.3.1.2, formula: d * t_w}
  V_y_Rd:
    name: força cortante resistente de cálculo na direção y
    use: shear.ranges.V_Rd
    with: {lambda: lambda, k_v: k_v, A_w: A_w}
examples:
  - {source: Pfeil 6.5.9, given: {shape: I, d: 53.3 cm, h: 47.8 cm, t_w: 1.02 cm, f_y: 25 kN/cm2}, expect: {V_y_Rd: 741 kN}}
