id: bending.tee_lateral
clause: D.2.3
title: Flambagem lateral com torção de perfis T e de duas cantoneiras formando um T
evidence: one_source
label: FLT
applies: shape in ("T", "2L")
provides: [M_Rd_FLT]
reading: Nas expressões do perfil T em que o lado do módulo elástico não pôde ser confirmado, usa-se o menor dos dois.
rules:
  B:
    name: parâmetro de monossimetria
    cases:
      - {when: compressed_side == "top", formula: 2.3 * d / L_b * sqrt(I_y / J)}
      - {when: compressed_side == "bottom", formula: -2.3 * d / L_b * sqrt(I_y / J)}
  M_cr: {name: momento de flambagem elástica, formula: 1.95 * E * sqrt(I_y * J) / L_b * (B + sqrt(1 + B ^ 2))}
  M_r: {name: momento de início do escoamento, formula: f_y * W_x}
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_y}
  lambda_p: {name: esbeltez de plastificação, formula: 1.76 * sqrt(E / f_y)}
  lambda_r:
    name: esbeltez de início do escoamento
    formula: 1.95 * E * sqrt(I_y * J) / (r_y * f_y * W_x) * sqrt(2.36 * f_y * d * W_x / (E * J) + 1)
  q:
    name: razão entre os momentos de escoamento e de flambagem
    cases:
      - {when: L_b == 0, formula: 0, jump: "with the stem's tip compressed, the elastic moment stays finite as the length vanishes"}
      - {when: otherwise, formula: M_r / M_cr}
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    cases:
      - when: compressed_side == "top"
        use: bending.lateral_ranges.M_Rd
        with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
      - when: q <= 1
        formula: min((1.92 - 1.17 * sqrt(q)) * M_r, 1.5 * M_r) / gamma_a1
      - when: otherwise
        formula: (0.92 - 0.17 / q) * M_cr / gamma_a1
examples:
  - source: Model-computed
    given: &tee {shape: T, compressed_side: top, L_b: 4 m, d: 15 cm, I_y: 96 cm4, r_y: 2.2 cm, J: 6.4 cm4, Z_x: 104 cm3, W_x: 58 cm3, f_y: 250 MPa}
    expect: {M_Rd_FLT: 1916.8 kN.cm}
  - source: Model-computed
    given: {<<: *tee, compressed_side: bottom}
    expect: {M_Rd_FLT: 1123.3 kN.cm}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom, L_b: 12 m}, expect: {M_Rd_FLT: 547.52 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom, L_b: 0 m}, expect: {M_Rd_FLT: 1977.3 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, L_b: 12 m}, expect: {M_Rd_FLT: 818.42 kN.cm}}
