id: compression.resistance
clause: 7.3
title: Compressão
evidence: unconfirmed
checks:
  compression:
    title: Compressão
    when: N_Sd < 0
    demand: sigma_c_d
    capacity: f_c_d
examples:
  - source: Silva, compression, example 3
    given: {shape: rectangle, A_g: 225 cm2, f_c0_d: 2.0 kN/cm2, N_Sd: -450 kN}
    expect: {check.compression: pass}
  - source: Model-computed
    given: {shape: rectangle, A_g: 225 cm2, f_c0_d: 2.0 kN/cm2, N_Sd: -451 kN}
    expect: {check.compression: fail}
