id: concentrated.stiffener
clause: 5.7.9.4
title: Enrijecedor de apoio como barra comprimida
evidence: two_sources
applies: shape == "I"
provides: []
rules:
  b_ef:
    name: largura de cada chapa que não flamba localmente
    formula: min(b_ea, 0.56 * t_ea * sqrt(E / f_y))
    reading: De um enrijecedor esbelto só se conta a largura que atende ao limite de flambagem local.
  l_alma:
    name: faixa da alma que trabalha com o enrijecedor
    reading: O enrijecedor é de extremidade quando dista dela menos de meia altura da seção.
    cases:
      - {when: x_ext < d / 2, formula: 12 * t_w}
      - {when: x_ext >= d / 2, formula: 25 * t_w, jump: A faixa é maior nas seções internas.}
  A_ea: {name: área da barra comprimida, formula: 2 * b_ef * t_ea + l_alma * t_w}
  I_ea:
    name: momento de inércia em relação ao plano da alma
    formula: t_ea * (2 * b_ef + t_w) ^ 3 / 12 + (l_alma - t_ea) * t_w ^ 3 / 12
  N_e_ea: {name: força axial de flambagem elástica, formula: pi ^ 2 * E * I_ea / (0.75 * h) ^ 2}
  chi_ea:
    name: fator de redução
    use: chi
    with: {lambda_0: sqrt(A_ea * f_y / N_e_ea)}
    label: enrijecedor de apoio
  F_Rd: {name: força resistente de cálculo do enrijecedor de apoio, formula: chi_ea * A_ea * f_y / gamma_a1}
checks:
  bearing_stiffener:
    title: Enrijecedor de apoio
    when: given(stiffener) and force_action != "pull"
    covers: [concentrated]
    demand: F_loc
    capacity: F_Rd
    conditions:
      - O enrijecedor tem o aço da viga e toda a altura da alma, é soldado a ela e é ajustado ou soldado à mesa carregada.
      - when: not given(flange_restraint) or flange_restraint == "braced"
        text: Salvo onde o projeto diz o contrário, o deslocamento lateral relativo entre as mesas é impedido na seção de cada força.
    unchecked: [As soldas do enrijecedor não foram verificadas.]
examples:
  - source: Pfeil, 6.5.10
    given: {shape: I, d: 50 cm, h: 48.1 cm, t_w: 0.63 cm, f_y: 250 MPa, L: 8 m, concentrated: [{F_loc: 140 kN, x_loc: 2.5 cm, stiffener: true, b_ea: 12 cm, t_ea: 9.5 mm}]}
    expect: {F_Rd: 625 kN, check.bearing_stiffener: pass}
  - source: Model-computed
    given: {shape: I, d: 150 cm, h: 146 cm, t_w: 0.8 cm, f_y: 345 MPa, L: 8 m, concentrated: [{x_loc: 4 m, b_ea: 12 cm, t_ea: 8 mm}]}
    expect: {b_ef: 10.787 cm, A_ea: 33.259 cm2, F_Rd: 1005.1 kN}
