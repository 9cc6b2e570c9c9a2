id: bending.lateral_symmetric
clause: Tabela G.1
title: Flambagem lateral com torção de perfis I duplamente simétricos e de perfis U
evidence: text
label: FLT
applies: shape == "U" or shape == "I" and symmetry == "double"
provides: [M_Rd_FLT]
rules:
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_y}
  lambda_p: {name: esbeltez de plastificação, formula: 1.76 * sqrt(E / f_y)}
  beta_1: {name: parâmetro auxiliar, evidence: two_sources, formula: (f_y - sigma_r) * W_x / (E * J)}
  lambda_r:
    name: esbeltez de início do escoamento
    evidence: two_sources
    formula: 1.38 * sqrt(I_y * J) / (r_y * J * beta_1) * sqrt(1 + sqrt(1 + 27 * C_w * beta_1 ^ 2 / I_y))
  M_r: {name: momento de início do escoamento, formula: (f_y - sigma_r) * W_x}
  M_cr:
    name: momento de flambagem elástica
    evidence: two_sources
    formula: C_b * pi ^ 2 * E * I_y / L_b ^ 2 * sqrt(C_w / I_y * (1 + 0.039 * J * L_b ^ 2 / C_w))
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    use: bending.lateral_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
examples:
  - source: Pfeil 6.5.7, with the E = 205 GPa that its Mcr uses
    given: &vs400 {shape: I, symmetry: double, L_b: 8 m, C_b: 1.55, r_y: 4.52 cm, W_x: 870 cm3, Z_x: 970.6 cm3, I_y: 1267 cm4, J: 14.6 cm4, C_w: 483188 cm6, f_y: 25 kN/cm2, E: 205 GPa}
    expect: {M_cr: 16058 kN.cm, M_Rd_FLT: 14598 kN.cm}
  - source: Pfeil 6.5.8
    given: {<<: *vs400, L_b: 4 m, C_b: 1.67, E: 200 GPa}
    expect: {beta_1: 0.0521 1/cm, lambda_r: 137.83, M_r: 15225 kN.cm, M_Rd_FLT: 220.5 kN.m}
    note: The source prints 617 cm for the limiting length, where its own figures give 623 cm; lambda_r here is model-computed.
