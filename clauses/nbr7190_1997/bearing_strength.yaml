id: bearing.strength
clause: 7.2
title: Resistência à compressão normal às fibras
evidence: unconfirmed
provides: [f_c90_d]
rules:
  f_c90_d:
    name: resistência de cálculo à compressão normal às fibras
    formula: 0.25 * f_c0_d * alpha_n
examples:
  - source: Silva, tension, example 2
    given: {f_c0_d: 0.8 kN/cm2, alpha_n: 1}
    expect: {f_c90_d: 0.2 kN/cm2}
