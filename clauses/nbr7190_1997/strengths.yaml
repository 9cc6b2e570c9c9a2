id: strength.design
clause: 7.2
title: Resistências de cálculo
evidence: unconfirmed
provides: [f_c0_d, f_t0_d, f_m0_d, f_v0_d]
rules:
  f_c0_d:
    name: resistência de cálculo à compressão paralela às fibras
    formula: k_mod * f_c0_k / gamma_wc
  f_t0_d:
    name: resistência de cálculo à tração paralela às fibras
    reading: A resistência à tração é tomada igual à de compressão, e a flexão é verificada com esse mesmo valor nas duas bordas.
    formula: f_c0_d
  f_m0_d:
    name: resistência de cálculo à flexão, com fibras paralelas ao eixo
    formula: min(f_c0_d, f_t0_d)
  f_v0_d:
    name: resistência de cálculo ao cisalhamento
    formula: k_mod * f_v_k / gamma_wv
examples:
  - source: Silva, tension, example 1
    given: {material: hardwood C30, k_mod: 0.512}
    expect: {f_c0_d: 10.97 MPa, f_t0_d: 1.097 kN/cm2}
  - source: Silva, oblique bending, example 3
    given: {material: hardwood C40, k_mod: 0.56}
    expect: {f_m0_d: 16.0 MPa, f_v0_d: 1.87 MPa}
