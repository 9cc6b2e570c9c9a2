id: compression.elastic_angle
clause: 5.3.5.4
title: Flambagem elástica de cantoneira simples conectada por uma aba
evidence: two_sources
provides: [N_e_angle]
requires:
  - test: b / b_menor <= 1.7
    item: 5.3.5.4.5
    not_covered: Com relação entre abas acima de 1,7, a cantoneira deve ser tratada como barra flexocomprimida.
  - test: not one_bolt_in_line
    item: 5.3.5.4.1
    not_covered: O comprimento equivalente exige solda ou ao menos dois parafusos na direção da força.
  - test: L_eq / r_x1 <= 200
    item: 5.3.5.4.5
    not_covered: Com esbeltez equivalente acima de 200, a cantoneira deve ser tratada como barra flexocomprimida.
rules:
  N_e_angle:
    name: força axial de flambagem elástica
    symbol: N_e
    cases:
      - when: b / t <= 0.71 * sqrt(E / f_y)
        formula: pi ^ 2 * E * I_x1 / L_eq ^ 2
      - when: b / t > 0.71 * sqrt(E / f_y)
        item: 5.3.5.4.4
        formula: min(pi ^ 2 * E * I_x1 / L_eq ^ 2, N_e_concentric)
        jump: flexural-torsional buckling is only checked past this limit
examples:
  - source: Model-computed
    given: &angle {b: 10 cm, b_menor: 10 cm, t: 8 mm, r_x1: 3.15 cm, I_x1: 154 cm4, L_eq: 301.8 cm, f_y: 250 MPa}
    expect: {N_e_angle: 333.74 kN}
  - {source: Model-computed, given: {<<: *angle, t: 4 mm, N_e_concentric: 120 kN}, expect: {N_e_angle: 120 kN}}
  - {source: Model-computed, given: {<<: *angle, b: 18 cm}, expect: {N_e_angle: not_covered}}
  - {source: Model-computed, given: {<<: *angle, one_bolt_in_line: true}, expect: {N_e_angle: not_covered}}
  - {source: Model-computed, given: {<<: *angle, L_eq: 7 m}, expect: {N_e_angle: not_covered}}
