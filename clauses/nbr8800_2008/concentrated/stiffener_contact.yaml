id: concentrated.stiffener_contact
clause: 6.6.2
title: Contato do enrijecedor com a mesa carregada
evidence: one_source
applies: shape == "I"
provides: [A_ea_c]
rules:
  b_f_c:
    name: largura da mesa em contato
    cases:
      - {when: not given(loaded_flange) or force_action == "both", formula: "min(b_f_sup, b_f_inf)"}
      - {when: loaded_flange == "top", formula: b_f_sup}
      - {when: otherwise, formula: b_f_inf}
  A_ea_c:
    name: área do enrijecedor junto à mesa, sem os recortes
    symbol: A_c
    formula: 2 * (min(b_ea, (b_f_c - t_w) / 2) - c_ea) * t_ea
  F_Rd: {name: força resistente de cálculo ao esmagamento, formula: 1.8 * A_ea_c * f_y / gamma_a2}
checks:
  bearing_stiffener_contact:
    title: Esmagamento do enrijecedor de apoio
    when: given(stiffener) and force_action != "pull"
    demand: F_loc
    capacity: F_Rd
examples:
  - source: Model-computed
    given: {shape: I, b_f_sup: 25 cm, b_f_inf: 25 cm, t_w: 0.63 cm, f_y: 250 MPa, concentrated: [{F_loc: 700 kN, stiffener: true, b_ea: 12 cm, t_ea: 9.5 mm, c_ea: 2 cm}]}
    expect: {A_ea_c: 19 cm2, F_Rd: 633.33 kN, check.bearing_stiffener_contact: fail}
  - {source: Model-computed, given: {shape: I, b_f_sup: 21 cm, t_w: 1 cm, concentrated: [{loaded_flange: top, b_ea: 12 cm, t_ea: 1 cm, c_ea: 2 cm}]}, expect: {A_ea_c: 16 cm2}}
  - {source: Model-computed, given: {shape: I, b_f_inf: 15 cm, t_w: 1 cm, concentrated: [{loaded_flange: bottom, b_ea: 12 cm, t_ea: 1 cm, c_ea: 2 cm}]}, expect: {A_ea_c: 10 cm2}}
