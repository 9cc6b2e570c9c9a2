id: bending.slender_web_lateral
clause: E.2.2
title: Flambagem lateral com torção de vigas de alma esbelta
evidence: two_sources
label: FLT
provides: [M_Rd_FLT_esb]
rules:
  r_yT:
    name: raio de giração da mesa comprimida com um terço da alma comprimida
    formula: sqrt((t_fc * b_fc ^ 3 + h_c / 6 * t_w ^ 3) / (12 * (b_fc * t_fc + h_c / 6 * t_w)))
  lambda: {name: parâmetro de esbeltez, formula: L_b / r_yT}
  lambda_p: {name: esbeltez de plastificação, formula: 1.10 * sqrt(E / f_y)}
  lambda_r: {name: esbeltez de início do escoamento, formula: pi * sqrt(C_b * E / (0.7 * f_y))}
  M_Rd_FLT_esb:
    name: momento resistente à flambagem lateral com torção
    symbol: M_Rd_FLT
    cases:
      - when: lambda <= lambda_p
        formula: M_y_esb / gamma_a1
      - when: lambda_p < lambda <= lambda_r
        formula: (1 - 0.3 * (lambda - lambda_p) / (lambda_r - lambda_p)) * M_y_esb / gamma_a1
      - when: lambda > lambda_r
        formula: min(C_b * k_pg * pi ^ 2 * E * W_xc / lambda ^ 2, M_y_esb) / gamma_a1
examples:
  - source: Model-computed
    given: &girder {b_fc: 35 cm, t_fc: 1.25 cm, h_c: 107.5 cm, t_w: 0.63 cm, W_xc: 5885 cm3, k_pg: 0.99, M_y_esb: 145654 kN.cm, L_b: 2 m, f_y: 250 MPa}
    expect: {r_yT: 9.0082 cm, M_Rd_FLT_esb: 132413 kN.cm}
  - {source: Model-computed, given: {<<: *girder, L_b: 6 m, C_b: 1.1}, expect: {M_Rd_FLT_esb: 114856 kN.cm}}
  - {source: Model-computed, given: {<<: *girder, L_b: 12 m}, expect: {M_Rd_FLT_esb: 58939 kN.cm}}
