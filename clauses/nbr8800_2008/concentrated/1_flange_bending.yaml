id: concentrated.flange_bending
clause: 5.7.2
title: Flexão local da mesa
evidence: two_sources
applies: shape == "I"
provides: []
rules:
  F_Rd:
    name: força resistente de cálculo à flexão local da mesa
    cases:
      - when: x_ext >= 10 * t_f_loc
        formula: 6.25 * t_f_loc ^ 2 * f_y / gamma_a1
      - when: x_ext < 10 * t_f_loc
        item: 5.7.2.3
        formula: 0.5 * 6.25 * t_f_loc ^ 2 * f_y / gamma_a1
        jump: Junto à extremidade, a resistência cai à metade.
checks:
  flange_bending:
    title: Flexão local da mesa
    when: not given(stiffener) and given(force_action) and force_action == "pull" and not (given(b_loc) and b_loc < 0.15 * min(b_f_sup, b_f_inf))
    covers: [concentrated]
    demand: F_loc
    capacity: F_Rd
examples:
  - source: Model-computed
    given: {shape: I, t_f_loc: 1.1 cm, f_y: 250 MPa, L: 6 m, concentrated: [{F_loc: 100 kN, x_loc: 11 cm, force_action: pull}]}
    expect: {F_Rd: 171.875 kN, check.flange_bending: pass}
  - source: Model-computed
    given: {shape: I, t_f_loc: 1.1 cm, f_y: 250 MPa, L: 6 m, concentrated: [{F_loc: 100 kN, x_loc: 10 cm, force_action: pull}]}
    expect: {F_Rd: 85.938 kN, check.flange_bending: fail}
  - source: Model-computed
    given: {shape: I, b_f_sup: 20 cm, b_f_inf: 20 cm, concentrated: [{force_action: pull, b_loc: 2 cm}]}
    expect: {check.flange_bending: absent}
