id: bending.web
clause: Tabela G.1
title: Flambagem local da alma de perfis I e U
evidence: text
label: FLA
applies: shape in ("I", "U")
provides: [M_Rd_FLA]
requires: [{test: lambda_w <= lambda_wr, not_covered: Uma alma esbelta só é abrangida em perfis I soldados.}]
rules:
  M_r: {name: momento de início do escoamento, formula: f_y * W_x}
  lambda_p:
    name: esbeltez de plastificação
    cases:
      - when: shape == "I" and symmetry != "double"
        formula: min(h_c / h_p * sqrt(E / f_y) / (0.54 * M_pl_x / M_r - 0.09) ^ 2, lambda_wr)
      - when: otherwise
        formula: 3.76 * sqrt(E / f_y)
  # The third range is never reached: a slender web has clauses of its own.
  M_Rd_FLA:
    name: momento resistente à flambagem local da alma
    use: bending.local_ranges.M_Rd
    with: {lambda: lambda_w, lambda_p: lambda_p, lambda_r: lambda_wr, M_pl: M_pl_x, M_r: M_r, M_cr: M_r}
examples:
  - source: Mezzanine lecture
    given: {shape: I, symmetry: double, lambda_w: 32.13, Z_x: 96.4 cm3, f_y: 34.5 kN/cm2, E: 20500 kN/cm2}
    expect: {lambda_p: 91.65, M_Rd_FLA: 3023 kN.cm}
  - source: Model-computed, the girder of Pfeil 6.5.11
    given: {shape: I, symmetry: y, h_c: 177.6 cm, h_p: 140 cm, t_w: 1.27 cm, Z_x: 58108.9 cm3, W_x: 48168 cm3, f_y: 25 kN/cm2}
    expect: {lambda_p: 113.83, M_Rd_FLA: 1196638 kN.cm}
  - {source: Model-computed, given: {shape: U, lambda_w: 170, f_y: 25 kN/cm2}, expect: {M_Rd_FLA: not_covered}}
