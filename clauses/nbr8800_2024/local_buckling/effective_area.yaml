id: local.effective_area
clause: 5.3.4.2
title: Área efetiva da seção
evidence: two_sources
provides: [A_ef]
rules:
  h_ef:
    name: altura efetiva da alma
    use: local.effective_width.b_ef
    with: {b: h, t: t_w, bt_lim: bt_lim_w, chi: chi, plate: wall}
    label: alma
  b_ef_I:
    name: largura efetiva de meia mesa
    symbol: b_ef
    use: local.effective_width.b_ef
    with: {b: b_f / 2, t: t_f, bt_lim: bt_lim_f, chi: chi, plate: '"free_edge"'}
    label: mesa
  b_ef_sup:
    name: largura efetiva de meia mesa superior
    use: local.effective_width.b_ef
    with: {b: b_f_sup / 2, t: t_f_sup, bt_lim: bt_lim_f, chi: chi, plate: '"free_edge"'}
    label: mesa superior
  b_ef_inf:
    name: largura efetiva de meia mesa inferior
    use: local.effective_width.b_ef
    with: {b: b_f_inf / 2, t: t_f_inf, bt_lim: bt_lim_f, chi: chi, plate: '"free_edge"'}
    label: mesa inferior
  b_ef_U:
    name: largura efetiva da mesa
    symbol: b_ef
    use: local.effective_width.b_ef
    with: {b: b_f, t: t_f, bt_lim: bt_lim_f, chi: chi, plate: '"free_edge"'}
    label: mesa do U
  d_ef:
    name: altura efetiva da alma
    use: local.effective_width.b_ef
    with: {b: d, t: t_w, bt_lim: bt_lim_6, chi: chi, plate: '"free_edge"'}
    label: alma do T
  b_ef_maior:
    name: largura efetiva da aba maior
    use: local.effective_width.b_ef
    with: {b: b, t: t, bt_lim: bt_lim_3, chi: chi, plate: '"free_edge"'}
    label: aba maior
  b_ef_menor:
    name: largura efetiva da aba menor
    use: local.effective_width.b_ef
    with: {b: b_menor, t: t, bt_lim: bt_lim_3, chi: chi, plate: '"free_edge"'}
    label: aba menor
  b_ef_wall:
    name: largura efetiva das mesas
    symbol: b_ef
    use: local.effective_width.b_ef
    with: {b: b, t: t_f, bt_lim: bt_lim_w, chi: chi, plate: wall}
    label: mesas
  A_ef:
    name: área efetiva
    cases:
      - when: shape == "I" and symmetry == "double"
        formula: A_g - (h - h_ef) * t_w - 4 * (b_f / 2 - b_ef_I) * t_f
      - when: shape == "I"
        formula: A_g - (h - h_ef) * t_w - 2 * (b_f_sup / 2 - b_ef_sup) * t_f_sup - 2 * (b_f_inf / 2 - b_ef_inf) * t_f_inf
      - when: shape == "U"
        formula: A_g - (h - h_ef) * t_w - 2 * (b_f - b_ef_U) * t_f
      - when: shape == "T"
        formula: A_g - (d - d_ef) * t_w - 2 * (b_f / 2 - b_ef_I) * t_f
      - when: shape == "L"
        formula: A_g - (b - b_ef_maior) * t - (b_menor - b_ef_menor) * t
      - when: shape == "2L"
        formula: A_g - 2 * (b - b_ef_maior) * t - 2 * (b_menor - b_ef_menor) * t
      - when: shape in ("box", "rect_tube")
        formula: A_g - 2 * (b - b_ef_wall) * t_f - 2 * (h - h_ef) * t_w
      - when: shape == "round_tube"
        item: 5.3.4.3
        evidence: one_source
        formula: Q_tube * A_g
      - when: shape in ("round_bar", "rectangle")
        item: 5.3.4.1
        formula: A_g
      - when: given(Q_inf)
        formula: Q_inf * A_g
      - when: otherwise
        not_covered: Sem as chapas da seção não se calcula a flambagem local; informe em Q a razão entre as áreas efetiva e bruta.
examples:
  - source: Model-computed
    given: &plates {shape: I, symmetry: double, fabrication: rolled, chi: 1, f_y: 250 MPa, A_g: 100 cm2, h: 60 cm, d: 30 cm, t_w: 1 cm, b_f: 40 cm, t_f: 1 cm, b: 20 cm, b_menor: 10 cm, t: 1 cm, b_f_sup: 40 cm, t_f_sup: 1 cm, b_f_inf: 20 cm, t_f_inf: 1 cm}
    expect: {A_ef: 75.959 cm2}
  - {source: Model-computed, given: {<<: *plates, symmetry: y}, expect: {A_ef: 81.012 cm2}}
  - {source: Model-computed, given: {<<: *plates, shape: U, b_f: 20 cm}, expect: {A_ef: 81.012 cm2}}
  - {source: Model-computed, given: {<<: *plates, shape: T}, expect: {A_ef: 89.229 cm2}}
  - {source: Model-computed, given: {<<: *plates, shape: L}, expect: {A_ef: 95.008 cm2}}
  - {source: Model-computed, given: {<<: *plates, shape: 2L}, expect: {A_ef: 90.017 cm2}}
  - {source: Model-computed, given: {<<: *plates, shape: rect_tube}, expect: {A_ef: 69.383 cm2}}
  - {source: Model-computed, given: {shape: round_tube, Q_tube: 0.9, A_g: 100 cm2}, expect: {A_ef: 90 cm2}}
  - {source: Model-computed, given: {shape: round_bar, A_g: 5 cm2}, expect: {A_ef: 5 cm2}}
  - {source: Model-computed, given: {shape: generic, Q_inf: 0.8, A_g: 5 cm2}, expect: {A_ef: 4 cm2}}
  - {source: Model-computed, given: {shape: generic}, expect: {A_ef: not_covered}}
