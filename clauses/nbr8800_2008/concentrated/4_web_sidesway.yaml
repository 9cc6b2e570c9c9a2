id: concentrated.web_sidesway
clause: 5.7.5
title: Flambagem lateral da alma
evidence: two_sources
applies: shape == "I"
provides: [sidesway_possible, rho_alma, rho_alma_lim]
rules:
  rho_alma:
    name: relação entre a esbeltez da alma e a da mesa
    symbol: rho
    formula: (h / t_w) / (l_loc / min(b_f_sup, b_f_inf))
  rho_alma_lim:
    name: relação acima da qual a alma não flamba lateralmente
    symbol: rho_lim
    cases:
      - {when: flange_restraint == "rotation", formula: 2.30}
      - {when: otherwise, formula: 1.70}
  sidesway_possible:
    name: a alma pode flambar lateralmente
    symbol: flamba
    item: 5.7.5.3
    formula: rho_alma <= rho_alma_lim
  M_r: {name: momento de início do escoamento, evidence: one_source, formula: W_x * f_y}
  C_r:
    name: coeficiente de rigidez
    reading: O momento na seção da força é tomado como o momento solicitante de cálculo da barra.
    cases:
      - {when: abs(M_x_Sd) < M_r, formula: 32 * E}
      - {when: abs(M_x_Sd) >= M_r, formula: 16 * E, jump: O coeficiente cai à metade quando a seção escoa.}
  F_Rd:
    name: força resistente de cálculo à flambagem lateral da alma
    cases:
      - when: flange_restraint == "rotation"
        formula: C_r * t_w ^ 3 * min(t_f_sup, t_f_inf) / (gamma_a1 * h ^ 2) * (0.94 + 0.37 * rho_alma ^ 3)
      - when: otherwise
        formula: C_r * t_w ^ 3 * min(t_f_sup, t_f_inf) / (gamma_a1 * h ^ 2) * (0.37 * rho_alma ^ 3)
checks:
  web_sidesway:
    title: Flambagem lateral da alma
    when: >-
      given(flange_restraint) and (flange_restraint == "none" or flange_restraint == "rotation" and not given(stiffener))
      and force_action != "pull" and sidesway_possible
    reading: O enrijecedor só dispensa esta verificação se a rotação da mesa carregada for impedida.
    demand: F_loc
    capacity: F_Rd
examples:
  - source: Model-computed
    given: {shape: I, h: 36 cm, t_w: 0.6 cm, b_f_sup: 14 cm, b_f_inf: 14 cm, t_f_sup: 1 cm, t_f_inf: 1 cm, W_x: 700 cm3, f_y: 250 MPa, L: 6 m, M_x_Sd: 100 kN.m, concentrated: [{F_loc: 100 kN, flange_restraint: none}]}
    expect: {rho_alma: 1.4, F_Rd: 98.451 kN, check.web_sidesway: fail}
  - source: Model-computed
    given: {shape: I, h: 36 cm, t_w: 0.6 cm, b_f_sup: 14 cm, b_f_inf: 14 cm, t_f_sup: 1 cm, t_f_inf: 1 cm, W_x: 700 cm3, f_y: 250 MPa, L: 6 m, M_x_Sd: -175 kN.m, concentrated: [{F_loc: 90 kN, flange_restraint: rotation}]}
    expect: {F_Rd: 94.801 kN, check.web_sidesway: pass}
  - {source: "Pfeil, 6.3.6", given: {shape: I, rho_alma: 1.71, concentrated: [{flange_restraint: none}]}, expect: {check.web_sidesway: absent}}
