id: concentrated.web_buckling
clause: 5.7.6
title: Flambagem da alma por compressão
evidence: two_sources
applies: shape == "I"
provides: []
rules:
  F_Rd:
    name: força resistente de cálculo à flambagem da alma por compressão
    cases:
      - when: x_ext >= d / 2
        formula: 24 * t_w ^ 3 * sqrt(E * f_y) / (h * gamma_a1)
      - when: x_ext < d / 2
        formula: 0.5 * 24 * t_w ^ 3 * sqrt(E * f_y) / (h * gamma_a1)
        jump: Junto à extremidade, a resistência cai à metade.
checks:
  web_buckling:
    title: Flambagem da alma por compressão
    when: not given(stiffener) and given(force_action) and force_action == "both"
    covers: [concentrated]
    demand: F_loc
    capacity: F_Rd
examples:
  - source: Model-computed
    given: {shape: I, d: 40 cm, h: 36 cm, t_w: 0.7 cm, f_y: 250 MPa, L: 6 m, concentrated: [{F_loc: 100 kN, x_loc: 20 cm, force_action: both}]}
    expect: {F_Rd: 146.99 kN, check.web_buckling: pass}
  - source: Model-computed
    given: {shape: I, d: 40 cm, h: 36 cm, t_w: 0.7 cm, f_y: 250 MPa, L: 6 m, concentrated: [{F_loc: 100 kN, x_loc: 19 cm, force_action: both}]}
    expect: {F_Rd: 73.496 kN, check.web_buckling: fail}
