id: bending.double_angle_local
clause: G.2
title: Flambagem local da aba comprimida de duas cantoneiras formando um T
evidence: unconfirmed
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
        formula: 0.71 * E * W_xc / lambda ^ 2 / gamma_a1
examples:
  - source: Model-computed
    given: &pair {shape: 2L, compressed_side: top, b_f: 20 cm, d: 20 cm, t: 1 cm, W_xc: 100 cm3, f_y: 250 MPa}
    expect: {M_Rd_local: 3409.1 kN.cm}
  - {source: Model-computed, given: {<<: *pair, compressed_side: bottom}, expect: {M_Rd_local: 2758.6 kN.cm}}
  - {source: Model-computed, given: {<<: *pair, b_f: 60 cm}, expect: {M_Rd_local: 1434.3 kN.cm}}
