id: local.qa_web
clause: F.3.1
title: Flambagem local da alma de perfis I e U
evidence: two_sources
label: alma
applies: shape in ("I", "U")
provides: [Q_a]
rules:
  lambda_w: {name: relação entre altura e espessura da alma, formula: h / t_w}
  h_ef: {name: altura efetiva da alma, use: local.effective_width.b_ef, with: {b: h, t: t_w, sigma: sigma_a}}
  A_ef: {name: área efetiva, formula: A_g - (h - h_ef) * t_w}
  Q_a:
    name: fator de redução da alma
    cases:
      - when: lambda_w <= bt_lim_2
        formula: 1
      - when: lambda_w > bt_lim_2
        formula: A_ef / A_g
examples:
  - source: Column exercises, 1
    given: {shape: I, A_g: 36.5 cm2, h: 27.1 cm, t_w: 0.6 cm, f_y: 41.5 kN/cm2, Qa_stress: fy}
    expect: {lambda_w: 45.17, A_ef: 32.91 cm2, Q_a: 0.902}
  - {source: "Column exercises, 2", given: {shape: I, h: 22 cm, t_w: 0.61 cm, f_y: 25 kN/cm2}, expect: {lambda_w: 36.07, Q_a: 1}}
