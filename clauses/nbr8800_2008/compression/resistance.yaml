id: compression.resistance
clause: 5.3.2
title: Força axial de compressão resistente de cálculo
evidence: two_sources
rules:
  N_c_Rd:
    name: força axial de compressão resistente de cálculo
    formula: chi * Q * A_g * f_y / gamma_a1
examples:
  - source: Column exercises, 2
    given: {chi: 0.726, Q: 1, A_g: 42.1 cm2, f_y: 25 kN/cm2}
    expect: {N_c_Rd: 694 kN}
