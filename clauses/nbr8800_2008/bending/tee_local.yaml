id: bending.tee_local
clause: G.2.3
title: Flambagem local de perfis T
evidence: one_source
label: flambagem local
applies: shape == "T"
provides: [M_Rd_local]
rules:
  lambda: {name: esbeltez da mesa, formula: b_f / (2 * t_f)}
  M_Rd_local:
    name: momento resistente à flambagem local
    cases:
      - when: compressed_side == "bottom" or lambda <= 0.38 * sqrt(E / f_y)
        formula: M_pl_x / gamma_a1
        jump: the next range starts from the yield moment of the flange's side, which may be under the plastic moment
      - when: lambda <= 1.0 * sqrt(E / f_y)
        formula: min((1.19 - 0.50 * lambda * sqrt(f_y / E)) * f_y * W_xc, M_pl_x) / gamma_a1
      - when: otherwise
        formula: min(0.69 * E * W_xc / lambda ^ 2, M_pl_x) / gamma_a1
examples:
  - source: Model-computed
    given: &tee {shape: T, compressed_side: top, b_f: 20 cm, t_f: 1 cm, Z_x: 150 cm3, W_xc: 160 cm3, f_y: 250 MPa}
    expect: {M_Rd_local: 3409.1 kN.cm}
  - {source: Model-computed, given: {<<: *tee, b_f: 44 cm}, expect: {M_Rd_local: 2913.1 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, b_f: 70 cm}, expect: {M_Rd_local: 1638.6 kN.cm}}
