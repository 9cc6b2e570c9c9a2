id: bending.channel_web
clause: Tabela G.1
title: Flambagem local da alma de perfis U fletidos em torno de y
evidence: text
label: FLA, em torno de y
provides: [M_y_Rd_web]
rules:
  lambda: {name: parâmetro de esbeltez, formula: h / t_w}
  lambda_p: {name: esbeltez de plastificação, formula: 1.12 * sqrt(E / f_y)}
  lambda_r: {name: esbeltez de início do escoamento, formula: 1.40 * sqrt(E / f_y)}
  W_ef: {name: módulo resistente elástico efetivo, use: bending.effective_modulus.W_ef, with: {b: h, t: t_w, c: x_c, H: b_f, I: I_y, W: W_y}}
  M_r: {name: momento de início do escoamento, formula: f_y * W_ef}
  M_cr: {name: momento de flambagem elástica, formula: W_ef ^ 2 / W_y * f_y}
  M_y_Rd_web:
    name: momento resistente à flambagem local da alma
    symbol: M_y_Rd_FLA
    use: bending.local_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_y, M_r: M_r, M_cr: M_cr}
examples:
  - source: Model-computed
    given: &channel {shape: U, h: 28 cm, t_w: 0.8 cm, Z_y: 60 cm3, W_y: 30 cm3, W_ef: 30 cm3, f_y: 250 MPa}
    expect: {M_y_Rd_web: 1077.7 kN.cm}
  - {source: Model-computed, given: {<<: *channel, t_w: 0.5 cm, W_ef: 28 cm3}, expect: {M_y_Rd_web: 593.94 kN.cm}}
  - source: Model-computed, a web that is wholly effective
    given: {shape: U, h: 28 cm, t_w: 0.8 cm, W_y: 30 cm3, f_y: 250 MPa}
    expect: {W_ef: 30 cm3}
