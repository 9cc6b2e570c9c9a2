id: timber.stiffness
clause: 6.4.9
title: Módulo de elasticidade efetivo
evidence: two_sources
provides: [E_ef]
rules:
  E_ef: {name: módulo de elasticidade efetivo, formula: k_mod * E_ser}
examples:
  - source: Silva, lateral buckling, activity
    given: {E_ser: 8500 MPa, k_mod: 0.42}
    expect: {E_ef: 357 kN/cm2}
