id: bending.lateral_unequal
clause: Tabela G.1
title: Flambagem lateral com torção de perfis I com um só eixo de simetria
evidence: text
label: FLT
applies: shape == "I" and symmetry != "double"
provides: [M_Rd_FLT]
rules:
  r_yc:
    name: raio de giração da mesa comprimida com a parte comprimida da alma
    evidence: two_sources
    formula: sqrt((t_fc * b_fc ^ 3 + h_c / 2 * t_w ^ 3) / (12 * (b_fc * t_fc + h_c / 2 * t_w)))
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_yc}
  lambda_p: {name: esbeltez de plastificação, formula: 1.76 * sqrt(E / f_y)}
  beta_1: {name: parâmetro auxiliar, evidence: two_sources, formula: (f_y - sigma_r) * W_xc / (E * J)}
  beta_3:
    name: parâmetro de monossimetria
    evidence: two_sources
    formula: 0.45 * (d - (t_fc + t_ft) / 2) * (alpha_y - 1) / (alpha_y + 1)
  beta_2: {name: parâmetro auxiliar, evidence: two_sources, formula: 5.2 * beta_1 * beta_3 + 1}
  lambda_r:
    name: esbeltez de início do escoamento
    evidence: two_sources
    formula: 1.38 * sqrt(I_y * J) / (r_yc * J * beta_1) * sqrt(beta_2 + sqrt(beta_2 ^ 2 + 27 * C_w * beta_1 ^ 2 / I_y))
  M_r: {name: momento de início do escoamento, formula: "min((f_y - sigma_r) * W_xc, f_y * W_xt)"}
  M_cr:
    name: momento de flambagem elástica
    evidence: two_sources
    formula: C_b * pi ^ 2 * E * I_y / L_b ^ 2 * (beta_3 + sqrt(beta_3 ^ 2 + C_w / I_y * (1 + 0.039 * J * L_b ^ 2 / C_w)))
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    use: bending.lateral_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
examples:
  - source: Pfeil 6.5.11
    given: &girder {shape: I, symmetry: y, L_b: 11 m, d: 207.6 cm, b_fc: 60 cm, t_fc: 4.44 cm, t_ft: 3.17 cm, t_w: 1.27 cm, h_c: 177.6 cm, alpha_y: 1.4, W_xc: 59007 cm3, W_xt: 48168 cm3, Z_x: 58108.9 cm3, I_y: 136980 cm4, J: 2524 cm4, C_w: 1382801000 cm6, f_y: 25 kN/cm2}
    expect: {beta_2: 2.63, M_r: 10326 kN.m, M_Rd_FLT: 11923 kN.m}
  - source: Model-computed, the same girder with no brace
    given: {<<: *girder, L_b: 22 m}
    expect: {M_Rd_FLT: 6743.8 kN.m}
