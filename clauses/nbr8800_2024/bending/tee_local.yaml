id: bending.tee_local
clause: D.2.3
title: Flambagem local de perfis T
evidence: one_source
label: flambagem local
applies: shape == "T"
provides: [M_Rd_local]
rules:
  lambda_f: {name: esbeltez da mesa, formula: b_f / (2 * t_f)}
  lambda_p: {name: esbeltez de plastificação da mesa, formula: 0.38 * sqrt(E / f_y)}
  lambda_r: {name: esbeltez de início do escoamento da mesa, formula: 0.83 * sqrt(E / (0.7 * f_y))}
  M_r: {name: momento de início do escoamento, formula: "min(0.7 * f_y * W_xc, f_y * W_xt)"}
  M_cr:
    name: momento de flambagem elástica da mesa
    formula: min(0.7 * E * W_xc / lambda_f ^ 2, M_r)
    reading: Depois do limite de esbeltez, o momento da mesa do perfil T não passa do de início do escoamento.
  lambda: {name: esbeltez da alma, formula: d / t_w}
  M_Rd_local:
    name: momento resistente à flambagem local
    cases:
      - when: compressed_side == "top"
        use: bending.local_ranges.M_Rd
        with: {lambda: lambda_f, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl_x, M_r: M_r, M_cr: M_cr}
      - when: lambda <= 0.84 * sqrt(E / f_y)
        formula: f_y * W_x / gamma_a1
      - when: lambda <= 1.52 * sqrt(E / f_y)
        formula: (1.43 - 0.515 * lambda * sqrt(f_y / E)) * f_y * W_x / gamma_a1
      - when: otherwise
        formula: 1.52 * E * W_x / lambda ^ 2 / gamma_a1
examples:
  - source: Model-computed
    given: &tee {shape: T, compressed_side: top, b_f: 40 cm, t_f: 1 cm, d: 20 cm, t_w: 1 cm, Z_x: 150 cm3, W_xc: 160 cm3, W_xt: 85 cm3, W_x: 85 cm3, f_y: 250 MPa}
    expect: {M_Rd_local: 2619.6 kN.cm}
  - {source: Model-computed, given: {<<: *tee, b_f: 80 cm}, expect: {M_Rd_local: 1272.7 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom}, expect: {M_Rd_local: 1931.8 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom, d: 35 cm}, expect: {M_Rd_local: 1531.4 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom, d: 50 cm}, expect: {M_Rd_local: 939.64 kN.cm}}
