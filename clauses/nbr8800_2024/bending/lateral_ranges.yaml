# Cb is inside lambda_r in this edition; putting it in the middle range too would count it twice.
id: bending.lateral_ranges
clause: D.2.1
title: Momento resistente à flambagem lateral com torção
evidence: two_sources
parameters:
  lambda: {name: parâmetro de esbeltez}
  lambda_p: {name: esbeltez de plastificação}
  lambda_r: {name: esbeltez de início do escoamento}
  M_pl: {name: momento de plastificação, unit: kN.cm}
  M_r: {name: momento de início do escoamento, unit: kN.cm}
  M_cr: {name: momento de flambagem elástica, unit: kN.cm}
rules:
  M_Rd:
    name: momento resistente de cálculo
    cases:
      - when: lambda <= lambda_p
        formula: M_pl / gamma_a1
      - when: lambda_p < lambda <= lambda_r
        formula: 1 / gamma_a1 * (M_pl - (M_pl - M_r) * (lambda - lambda_p) / (lambda_r - lambda_p))
      - when: lambda > lambda_r
        formula: min(M_cr / gamma_a1, M_pl / gamma_a1)
examples:
  - source: Model-computed
    given: &beam {lambda: 88.5, lambda_p: 49.6, lambda_r: 186, M_pl: 24265 kN.cm, M_r: 15225 kN.cm, f_y: 250 MPa}
    expect: {M_Rd: 19715 kN.cm}
  - {source: Model-computed, given: {<<: *beam, lambda: 200, M_cr: 13500 kN.cm}, expect: {M_Rd: 12273 kN.cm}}
  - {source: Model-computed, given: {<<: *beam, lambda: 40}, expect: {M_Rd: 22059 kN.cm}}
