id: bending.local_ranges
clause: G.2.2
title: Momento resistente à flambagem local da mesa ou da alma
evidence: text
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
        formula: M_cr / gamma_a1
examples:
  - source: Mezzanine lecture, FLM
    given: &joist {lambda: 10.2, lambda_p: 9.26, lambda_r: 24.18, M_pl: 3325.8 kN.cm, M_r: 2072 kN.cm, f_y: 345 MPa}
    expect: {M_Rd: 2951 kN.cm}
  - {source: "Mezzanine lecture, FLA", given: {<<: *joist, lambda: 32.13, lambda_p: 91.65, lambda_r: 138.9}, expect: {M_Rd: 3023 kN.cm}}
  - {source: Model-computed, given: {<<: *joist, lambda: 30, M_cr: 1348.5 kN.cm}, expect: {M_Rd: 1225.9 kN.cm}}
