id: bending.lateral_symmetric
clause: Tabela D.1
title: Flambagem lateral com torção de perfis I duplamente simétricos e de perfis U
evidence: text
label: FLT
applies: shape == "U" or shape == "I" and symmetry == "double"
provides: [M_Rd_FLT]
rules:
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_y}
  lambda_p: {name: esbeltez de plastificação, formula: 1.76 * sqrt(E / f_y)}
  beta_1: {name: parâmetro auxiliar, item: D.2.8-a, formula: (f_y - sigma_r) * W_x / (E * J)}
  lambda_r:
    name: esbeltez de início do escoamento
    item: D.2.8-a
    formula: 1.38 * C_b * sqrt(I_y * J) / (r_y * J * beta_1) * sqrt(1 + sqrt(1 + 27 * C_w * beta_1 ^ 2 / (C_b ^ 2 * I_y)))
  M_r: {name: momento de início do escoamento, formula: (f_y - sigma_r) * W_x}
  M_cr:
    name: momento de flambagem elástica
    item: D.2.8-a
    formula: C_b * pi ^ 2 * E * I_y / L_b ^ 2 * sqrt(C_w / I_y * (1 + 0.039 * J * L_b ^ 2 / C_w))
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    use: bending.lateral_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
examples:
  - source: CBCA, Uso Fácil, 6.7 (W 410 x 38,8), as recomputed by Calc-W; the manual prints 166.0 kN.m
    given: &w410 {shape: I, symmetry: double, L_b: 3 m, C_b: 1.14, r_y: 2.83 cm, W_x: 640.5 cm3, Z_x: 736.8 cm3, I_y: 404 cm4, J: 11.69 cm4, C_w: 153190 cm6, f_y: 345 MPa}
    expect: {M_Rd_FLT: 165.6 kN.m}
  - source: portico-core, verification of NBR 8800:2024
    given: {<<: *w410, L_b: 2.5 m, C_b: 1.67}
    expect: {M_Rd_FLT: 196.9 kN.m}
