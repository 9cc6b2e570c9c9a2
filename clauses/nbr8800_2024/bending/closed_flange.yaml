id: bending.closed_flange
clause: D.2.7
title: Flambagem local da mesa de caixões e tubos retangulares
evidence: two_sources
label: FLM
applies: shape in ("box", "rect_tube")
provides: [M_Rd_FLM]
rules:
  lambda: {name: parâmetro de esbeltez, formula: b / t_f}
  lambda_p: {name: esbeltez de plastificação, formula: 1.12 * sqrt(E / f_y)}
  lambda_r:
    name: esbeltez de início do escoamento
    cases:
      - {when: shape == "rect_tube", formula: 1.40 * sqrt(E / f_y)}
      - {when: otherwise, formula: 1.49 * sqrt(E / f_y), evidence: one_source}
  W_ef: {name: módulo resistente elástico efetivo, use: bending.effective_modulus.W_ef, with: {b: b, t: t_f, c: d / 2, H: d, I: I_x, W: W_x}}
  M_Rd_FLM:
    name: momento resistente à flambagem local da mesa
    cases:
      - when: lambda <= lambda_p
        formula: M_pl_x / gamma_a1
      - when: lambda_p < lambda <= lambda_r
        formula: min(M_pl_x - (M_pl_x - f_y * W_x) * (3.57 * lambda * sqrt(f_y / E) - 4.0), M_pl_x) / gamma_a1
      - when: lambda > lambda_r
        formula: f_y * W_ef / gamma_a1
        jump: for a box the straight line runs on past the yield moment, up to its own limit
examples:
  - source: Model-computed
    given: &box {shape: box, b: 35 cm, t_f: 1 cm, Z_x: 2000 cm3, W_x: 1700 cm3, f_y: 250 MPa}
    expect: {M_Rd_FLM: 42607 kN.cm}
  - {source: Model-computed, given: {<<: *box, b: 30 cm}, expect: {M_Rd_FLM: 45455 kN.cm}}
  - {source: Model-computed, given: {<<: *box, shape: rect_tube, b: 60 cm, W_ef: 1500 cm3}, expect: {M_Rd_FLM: 34091 kN.cm}}
