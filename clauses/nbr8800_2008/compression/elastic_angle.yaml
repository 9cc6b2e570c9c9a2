id: compression.elastic_angle
clause: E.1.4
title: Flambagem elástica de cantoneira simples conectada por uma aba
evidence: two_sources
requires:
  - test: b / b_menor <= 1.7
    item: E.1.4.4
    evidence: one_source
    not_covered: Com relação entre abas acima de 1,7, a cantoneira deve ser tratada como barra flexocomprimida.
  - test: not one_bolt_in_line
    item: E.1.4.1
    not_covered: O comprimento equivalente exige solda ou ao menos dois parafusos na direção da força.
rules:
  N_e_angle:
    name: força axial de flambagem elástica
    symbol: N_e
    formula: pi ^ 2 * E * I_x1 / L_eq ^ 2
examples:
  - source: Model-computed
    given: {b: 10 cm, b_menor: 10 cm, I_x1: 154 cm4, L_eq: 301.8 cm}
    expect: {N_e_angle: 333.74 kN}
  - {source: Model-computed, given: {b: 18 cm, b_menor: 10 cm}, expect: {N_e_angle: not_covered}}
  - {source: Model-computed, given: {b: 10 cm, b_menor: 10 cm, one_bolt_in_line: true}, expect: {N_e_angle: not_covered}}
