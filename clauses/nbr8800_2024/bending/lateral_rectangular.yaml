id: bending.lateral_rectangular
clause: Tabela D.1
title: Flambagem lateral com torção de caixões, tubos retangulares e barras retangulares
evidence: one_source
label: FLT
applies: shape in ("box", "rect_tube", "rectangle")
provides: [M_Rd_FLT]
rules:
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_y}
  lambda_p: {name: esbeltez de plastificação, formula: 0.13 * E / M_pl_x * sqrt(J * A_g)}
  M_r:
    name: momento de início do escoamento
    cases:
      - {when: shape == "rectangle", formula: f_y * W_x}
      - {when: otherwise, formula: (f_y - sigma_r) * W_x}
  lambda_r: {name: esbeltez de início do escoamento, formula: 2.00 * C_b * E / M_r * sqrt(J * A_g)}
  M_cr: {name: momento de flambagem elástica, formula: 2.00 * C_b * E / lambda * sqrt(J * A_g)}
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    use: bending.lateral_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
examples:
  - source: Model-computed, a 200 x 10 mm flat
    given: {shape: rectangle, L_b: 2 m, C_b: 1.2, r_y: 0.2887 cm, J: 6.457 cm4, A_g: 20 cm2, W_x: 66.67 cm3, Z_x: 100 cm3, f_y: 250 MPa}
    expect: {M_Rd_FLT: 715.81 kN.cm}
  - source: Model-computed
    given: {shape: rect_tube, L_b: 10 m, C_b: 1.2, r_y: 4.2 cm, J: 1200 cm4, A_g: 28 cm2, W_x: 146 cm3, Z_x: 181 cm3, f_y: 350 MPa}
    expect: {M_Rd_FLT: 5587.8 kN.cm}
