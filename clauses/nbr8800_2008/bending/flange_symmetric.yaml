id: bending.flange_symmetric
clause: Tabela G.1
title: Flambagem local da mesa de perfis I duplamente simétricos e de perfis U
evidence: text
label: FLM
applies: shape == "U" or shape == "I" and symmetry == "double"
provides: [M_Rd_FLM, M_y_Rd_FLM]
rules:
  lambda:
    name: parâmetro de esbeltez
    cases:
      - {when: shape == "U", formula: b_f / t_f}
      - {when: otherwise, formula: b_f / (2 * t_f)}
  M_Rd_FLM:
    name: momento resistente à flambagem local da mesa
    use: bending.flange.M_Rd
    with: {lambda: lambda, M_pl: M_pl_x, W_c: W_x}
  M_y_Rd_FLM:
    name: momento resistente à flambagem local da mesa
    use: bending.flange.M_Rd
    with: {lambda: lambda, M_pl: M_pl_y, W_c: W_y}
    label: FLM, em torno de y
examples:
  - source: Mezzanine lecture
    given: {shape: I, symmetry: double, fabrication: rolled, b_f: 100 mm, t_f: 4.9 mm, Z_x: 96.4 cm3, W_x: 85.8 cm3, Z_y: 25.5 cm3, W_y: 16.4 cm3, f_y: 34.5 kN/cm2, E: 20500 kN/cm2}
    expect: {M_Rd_FLM: 2951 kN.cm, M_y_Rd_FLM: 772.03 kN.cm}
    note: The figure about y is model-computed.
  - {source: Model-computed, given: {shape: U, b_f: 6 cm, t_f: 1 cm}, expect: {lambda: 6}}
