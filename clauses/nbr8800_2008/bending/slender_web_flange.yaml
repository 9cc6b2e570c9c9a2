id: bending.slender_web_flange
clause: H.2.3
title: Flambagem local da mesa de vigas de alma esbelta
evidence: two_sources
label: FLM
provides: [M_Rd_FLM_esb]
rules:
  lambda: {name: parâmetro de esbeltez, formula: b_fc / (2 * t_fc)}
  lambda_p: {name: esbeltez de plastificação, formula: 0.38 * sqrt(E / f_y)}
  lambda_r: {name: esbeltez de início do escoamento, formula: 0.95 * sqrt(k_c * E / (0.7 * f_y))}
  M_Rd_FLM_esb:
    name: momento resistente à flambagem local da mesa
    symbol: M_Rd_FLM
    cases:
      - when: lambda <= lambda_p
        formula: M_y_esb / gamma_a1
      - when: lambda_p < lambda <= lambda_r
        formula: (1 - 0.3 * (lambda - lambda_p) / (lambda_r - lambda_p)) * M_y_esb / gamma_a1
      - when: lambda > lambda_r
        formula: 0.90 * k_pg * E * k_c * W_xc / lambda ^ 2 / gamma_a1
examples:
  - source: Model-computed
    given: &girder {b_fc: 20 cm, t_fc: 1.25 cm, k_c: 0.35, W_xc: 5885 cm3, k_pg: 0.99, M_y_esb: 145654 kN.cm, f_y: 250 MPa}
    expect: {M_Rd_FLM_esb: 132413 kN.cm}
  - {source: Model-computed, given: {<<: *girder, b_fc: 35 cm}, expect: {M_Rd_FLM_esb: 116758 kN.cm}}
  - {source: Model-computed, given: {<<: *girder, b_fc: 60 cm}, expect: {M_Rd_FLM_esb: 57930 kN.cm}}
