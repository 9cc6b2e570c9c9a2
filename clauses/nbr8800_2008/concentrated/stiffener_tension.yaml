id: concentrated.stiffener_tension
clause: 6.5.3
title: Enrijecedor tracionado
evidence: two_sources
applies: shape == "I"
reading: O enrijecedor recebe toda a força de tração, na sua seção junto à mesa, sem ajuda da alma.
provides: []
rules:
  F_Rd: {name: força de tração resistente de cálculo do enrijecedor, formula: "A_ea_c * min(f_y / gamma_a1, f_u / gamma_a2)"}
checks:
  bearing_stiffener:
    title: Enrijecedor de apoio
    when: given(stiffener) and force_action == "pull"
    covers: [concentrated]
    demand: F_loc
    capacity: F_Rd
    conditions: [O enrijecedor tem o aço da viga e é soldado à alma e à mesa carregada.]
    unchecked: [As soldas do enrijecedor não foram verificadas.]
examples:
  - source: Model-computed
    given: {shape: I, A_ea_c: 19 cm2, f_y: 250 MPa, f_u: 400 MPa, concentrated: [{F_loc: 440 kN, stiffener: true, force_action: pull}]}
    expect: {F_Rd: 431.82 kN, check.bearing_stiffener: fail}
