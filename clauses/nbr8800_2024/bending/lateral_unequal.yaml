id: bending.lateral_unequal
clause: Tabela D.1
title: Flambagem lateral com torção de perfis I com um só eixo de simetria
evidence: one_source
label: FLT
applies: shape == "I" and symmetry != "double"
provides: [M_Rd_FLT]
rules:
  r_yc:
    symbol: r_yTc
    name: raio de giração da mesa comprimida com a parte comprimida da alma
    item: D.2.8-b
    formula: sqrt((t_fc * b_fc ^ 3 + h_c / 2 * t_w ^ 3) / (12 * (b_fc * t_fc + h_c / 2 * t_w)))
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_yc}
  lambda_p: {name: esbeltez de plastificação, formula: 1.76 * sqrt(E / f_y)}
  beta_1: {name: parâmetro auxiliar, item: D.2.8-b, formula: M_r / (E * J)}
  beta_3:
    name: parâmetro de monossimetria
    item: D.2.8-b
    formula: 0.45 * (d - (t_fc + t_ft) / 2) * (2 * alpha_y - 1)
  beta_2: {name: parâmetro auxiliar, item: D.2.8-b, formula: 5.2 * beta_1 * beta_3 / C_b + 1}
  lambda_r:
    name: esbeltez de início do escoamento
    item: D.2.8-b
    formula: 1.38 * C_b * sqrt(I_y * J) / (r_yc * J * beta_1) * sqrt(beta_2 + sqrt(beta_2 ^ 2 + 27 * C_w * beta_1 ^ 2 / (C_b ^ 2 * I_y)))
  M_r: {name: momento de início do escoamento, formula: "min((f_y - sigma_r) * W_xc, f_y * W_xt)"}
  M_cr:
    name: momento de flambagem elástica
    item: D.2.8-b
    formula: C_b * pi ^ 2 * E * I_y / L_b ^ 2 * (beta_3 + sqrt(beta_3 ^ 2 + C_w / I_y * (1 + 0.039 * J * L_b ^ 2 / C_w)))
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    use: bending.lateral_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
examples:
  - source: Calc-W, welded I 600 with flanges of 250 x 16 and 150 x 12.5 mm, the large one compressed
    given: &girder {shape: I, symmetry: y, M_x_Sd: 1 kN.m, L_b: 4 m, d: 60 cm, h: 57.15 cm, t_w: 0.8 cm, b_f_sup: 25 cm, t_f_sup: 1.6 cm, b_f_inf: 15 cm, t_f_inf: 1.25 cm, y_c: 24.1685 cm, W_x_sup: 2448.99 cm3, W_x_inf: 1651.85 cm3, Z_x: 2234.61 cm3, I_y: 2437.33 cm4, J: 53.6526 cm4, C_w: 1032061 cm6, f_y: 345 MPa}
    expect: {M_Rd_FLT: 636.4 kN.m}
  - source: Calc-W, the same with the small flange compressed
    given: {<<: *girder, M_x_Sd: -1 kN.m}
    expect: {M_Rd_FLT: 313.4 kN.m}
