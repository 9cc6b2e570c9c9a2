id: concentrated.web_yielding
clause: 5.7.3
title: Escoamento local da alma
evidence: two_sources
applies: shape == "I"
provides: []
rules:
  F_Rd:
    name: força resistente de cálculo ao escoamento local da alma
    cases:
      - when: x_ext > d
        formula: 1.10 * (5 * k_loc + l_n) * f_y * t_w / gamma_a1
      - when: x_ext <= d
        formula: 1.10 * (2.5 * k_loc + l_n) * f_y * t_w / gamma_a1
        jump: Junto à extremidade, a força só se espalha para um lado.
checks:
  web_yielding:
    title: Escoamento local da alma
    when: not given(stiffener)
    covers: [concentrated]
    demand: F_loc
    capacity: F_Rd
    conditions:
      - {when: x_ext <= d, text: "Na extremidade sem enrijecedor, a viga é impedida de girar em torno do seu eixo, ou tem a alma ligada a outra peça."}
      - {when: fabrication == "rolled" and given(d_w_loc), text: "O perfil é laminado: vale o seu raio de concordância, e não o filete informado."}
    unchecked:
      - {when: fabrication == "welded" and force_action == "pull", text: A solda entre a mesa e a alma não foi verificada à tração.}
      - {when: force_action == "both", text: O cisalhamento do painel da alma não foi verificado.}
examples:
  - source: Pfeil, 6.5.9
    given: {shape: I, fabrication: rolled, k_f: 2.76 cm, d: 53.3 cm, t_w: 1.02 cm, f_y: 250 MPa, L: 5 m, concentrated: [{F_loc: 429 kN, l_n: 10 cm, x_loc: 5 cm}]}
    expect: {F_Rd: 431 kN, check.web_yielding: pass}
  - source: Pfeil, 6.5.10
    given: {shape: I, k_loc: 1.45 cm, d: 50 cm, t_w: 0.63 cm, f_y: 250 MPa, L: 8 m, concentrated: [{F_loc: 140 kN, l_n: 5 cm, x_loc: 2.5 cm}]}
    expect: {F_Rd: 136 kN, check.web_yielding: fail}
  - source: Model-computed
    given: {shape: I, k_loc: 2.3 cm, d: 40.3 cm, t_w: 0.7 cm, f_y: 250 MPa, L: 6 m, concentrated: [{l_n: 15 cm, x_loc: 3 m}]}
    expect: {F_Rd: 463.75 kN}
