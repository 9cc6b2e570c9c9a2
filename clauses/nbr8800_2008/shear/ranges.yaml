id: shear.ranges
clause: 5.4.3.1.1
title: Força cortante resistente de cálculo
evidence: text
parameters:
  lambda: {name: esbeltez da chapa que resiste ao cortante}
  k_v: {name: coeficiente de flambagem por cisalhamento}
  A_w: {name: área efetiva de cisalhamento, unit: cm2}
rules:
  lambda_p: {name: esbeltez de plastificação, formula: 1.10 * sqrt(k_v * E / f_y)}
  lambda_r: {name: esbeltez de início do escoamento, formula: 1.37 * sqrt(k_v * E / f_y)}
  V_pl: {name: força cortante de plastificação, item: 5.4.3.1.2, formula: 0.60 * A_w * f_y}
  V_Rd:
    name: força cortante resistente de cálculo
    cases:
      - when: lambda <= lambda_p
        formula: V_pl / gamma_a1
      - when: lambda_p < lambda <= lambda_r
        formula: lambda_p / lambda * V_pl / gamma_a1
      - when: lambda > lambda_r
        formula: 1.24 * (lambda_p / lambda) ^ 2 * V_pl / gamma_a1
examples:
  - source: Mezzanine lecture
    given: {lambda: 32.13, k_v: 5, A_w: 6.364 cm2, f_y: 34.5 kN/cm2, E: 20500 kN/cm2}
    expect: {lambda_p: 59.95, lambda_r: 74.67, V_pl: 131.73 kN, V_Rd: 119.75 kN}
    note: The source stops at V_pl, leaving gamma_a1 out.
  - {source: Pfeil 6.5.3, given: {lambda: 74, k_v: 5, A_w: 31.5 cm2, f_y: 25 kN/cm2}, expect: {V_Rd: 404 kN}}
  - {source: Pfeil 6.5.11, given: {lambda: 157.5, k_v: 5, A_w: 254 cm2, f_y: 25 kN/cm2}, expect: {V_Rd: 843 kN}, tolerance: 1 %, note: The source rounds 1.24 × 1.10² × 5 to 7.55.}
