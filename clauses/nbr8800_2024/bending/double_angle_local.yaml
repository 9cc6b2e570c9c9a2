id: bending.double_angle_local
clause: D.2.4
title: Flambagem local da aba comprimida de duas cantoneiras formando um T
evidence: one_source
label: flambagem local
applies: shape == "2L"
provides: [M_Rd_local]
reading: As duas cantoneiras são tratadas como ligadas por chapas espaçadoras, mesmo se estiverem em contato.
rules:
  lambda:
    name: esbeltez da aba comprimida
    cases:
      - {when: compressed_side == "top", formula: b_f / (2 * t)}
      - {when: compressed_side == "bottom", formula: d / t}
  M_Rd_local:
    name: momento resistente à flambagem local
    cases:
      - when: lambda <= 0.54 * sqrt(E / f_y)
        formula: 1.5 * f_y * W_xc / gamma_a1
      - when: 0.54 * sqrt(E / f_y) < lambda <= 0.91 * sqrt(E / f_y)
        formula: (2.43 - 1.72 * lambda * sqrt(f_y / E)) * f_y * W_xc / gamma_a1
      - when: lambda > 0.91 * sqrt(E / f_y)
        formula: 0.7 * E * W_xc / lambda ^ 2 / gamma_a1
        jump: the rounded coefficients differ by just over 2% at the boundary
examples:
  - source: Model-computed
    given: &pair {shape: 2L, compressed_side: top, b_f: 20 cm, d: 20 cm, t: 1 cm, W_xc: 100 cm3, f_y: 250 MPa}
    expect: {M_Rd_local: 3409.1 kN.cm}
  - {source: Model-computed, given: {<<: *pair, compressed_side: bottom}, expect: {M_Rd_local: 2758.6 kN.cm}}
  - {source: Model-computed, given: {<<: *pair, b_f: 60 cm}, expect: {M_Rd_local: 1414.1 kN.cm}}
