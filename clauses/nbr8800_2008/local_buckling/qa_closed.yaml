id: local.qa_closed
clause: F.3.1
title: Flambagem local das paredes de caixões e tubos retangulares
evidence: two_sources
applies: shape in ("box", "rect_tube")
provides: [Q_a]
rules:
  b_ef: {name: largura efetiva das mesas, use: local.effective_width.b_ef, with: {b: b, t: t_f, sigma: sigma_a}, label: mesas}
  h_ef: {name: altura efetiva das almas, use: local.effective_width.b_ef, with: {b: h, t: t_w, sigma: sigma_a}, label: almas}
  A_ef: {name: área efetiva, formula: A_g - 2 * (b - b_ef) * t_f - 2 * (h - h_ef) * t_w}
  Q_a:
    name: fator de redução das paredes
    cases:
      - when: shape == "rect_tube" and max(b / t_f, h / t_w) <= bt_lim_1
        formula: 1
      - when: shape == "box" and max(b / t_f, h / t_w) <= bt_lim_2
        formula: 1
      - when: otherwise
        formula: A_ef / A_g
examples:
  - {source: Model-computed, given: {shape: rect_tube, b: 10 cm, h: 15 cm, t_f: 5 mm, t_w: 5 mm, f_y: 250 MPa}, expect: {Q_a: 1}}
  - {source: Model-computed, given: {shape: box, b: 10 cm, h: 20 cm, t_f: 5 mm, t_w: 5 mm, f_y: 250 MPa}, expect: {Q_a: 1}}
  - source: Model-computed
    given: {shape: box, A_g: 51 cm2, b: 20 cm, h: 30 cm, t_f: 5 mm, t_w: 5 mm, f_y: 250 MPa, sigma_a: 250 MPa}
    expect: {Q_a: 0.85884}
