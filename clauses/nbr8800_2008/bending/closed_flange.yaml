id: bending.closed_flange
clause: Tabela G.1
title: Flambagem local da mesa de caixões e tubos retangulares
evidence: text
label: FLM
applies: shape in ("box", "rect_tube")
provides: [M_Rd_FLM]
rules:
  lambda: {name: parâmetro de esbeltez, formula: b / t_f}
  lambda_p: {name: esbeltez de plastificação, formula: 1.12 * sqrt(E / f_y)}
  lambda_r: {name: esbeltez de início do escoamento, formula: 1.40 * sqrt(E / f_y)}
  W_ef: {name: módulo resistente elástico efetivo, use: bending.effective_modulus.W_ef, with: {b: b, t: t_f, c: d / 2, H: d, I: I_x, W: W_x}}
  M_r: {name: momento de início do escoamento, formula: f_y * W_ef}
  M_cr: {name: momento de flambagem elástica, formula: W_ef ^ 2 / W_x * f_y}
  M_Rd_FLM:
    name: momento resistente à flambagem local da mesa
    use: bending.local_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
examples:
  - source: Model-computed
    given: &box {shape: box, b: 35 cm, t_f: 1 cm, Z_x: 2000 cm3, W_x: 1700 cm3, f_y: 250 MPa}
    expect: {M_Rd_FLM: 42595 kN.cm}
  - {source: Model-computed, given: {<<: *box, b: 60 cm, W_ef: 1500 cm3}, expect: {M_Rd_FLM: 30080 kN.cm}}
