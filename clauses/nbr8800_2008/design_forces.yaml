id: forces.design
clause: D.2.1
title: Esforços solicitantes de cálculo, com os efeitos de segunda ordem
evidence: two_sources
provides: [N_Sd, M_x_Sd, M_y_Sd]
rules:
  sway_split:
    name: as parcelas devidas à translação dos nós foram informadas
    formula: sum(1 for actions if N_lt_k != 0 or M_x_lt_k != 0 or M_y_lt_k != 0) > 0
  N_lt: {name: parcela da força axial devida à translação dos nós, use: F_d, with: {F_k: N_lt_k}}
  M_x_lt: {name: parcela do momento em torno de x devida à translação dos nós, use: F_d, with: {F_k: M_x_lt_k}}
  M_y_lt: {name: parcela do momento em torno de y devida à translação dos nós, use: F_d, with: {F_k: M_y_lt_k}}
  N_Sd:
    name: força axial solicitante de cálculo
    cases:
      - when: force_origin == "design"
        use: N_d
      - when: B_2 == 1
        formula: N_d
      - when: sway_split
        formula: N_d - N_lt + B_2 * N_lt
      - when: otherwise
        formula: B_2 * N_d
        reading: &whole Sem a separação das parcelas com e sem translação dos nós, B₂ multiplica o esforço inteiro.
  M_x_Sd:
    name: momento fletor solicitante de cálculo em torno de x
    cases:
      - when: force_origin == "design"
        use: M_x_d
      - when: sway_split
        formula: B_1x * (M_x_d - M_x_lt) + B_2 * M_x_lt
      - when: M_x_d == 0
        formula: M_x_d
      - when: B_2 == 1
        formula: B_1x * M_x_d
      - when: otherwise
        formula: B_1x * B_2 * M_x_d
        reading: *whole
  M_y_Sd:
    name: momento fletor solicitante de cálculo em torno de y
    cases:
      - when: force_origin == "design"
        use: M_y_d
      - when: sway_split
        formula: B_1y * (M_y_d - M_y_lt) + B_2 * M_y_lt
      - when: M_y_d == 0
        formula: M_y_d
      - when: B_2 == 1
        formula: B_1y * M_y_d
      - when: otherwise
        formula: B_1y * B_2 * M_y_d
        reading: *whole
examples:
  - source: Model-computed
    given: {force_origin: design, N: -20 kN, M_x: 3 kN.m, M_y: 1 kN.m}
    expect: {N_Sd: -20 kN, M_x_Sd: 3 kN.m, M_y_Sd: 1 kN.m}
  - source: Model-computed
    given: {force_origin: effects, sway_split: false, B_2: 1, N_d: -20 kN, M_x_d: 0 kN.m, M_y_d: 0 kN.m}
    expect: {N_Sd: -20 kN, M_x_Sd: 0 kN.m, M_y_Sd: 0 kN.m}
  - source: Model-computed
    given: {force_origin: effects, sway_split: false, B_2: 1, B_1x: 1.1, B_1y: 1.5, M_x_d: 10 kN.m, M_y_d: 2 kN.m}
    expect: {M_x_Sd: 11 kN.m, M_y_Sd: 3 kN.m}
  - source: Model-computed
    given: {force_origin: effects, sway_split: false, B_2: 1.2, B_1x: 1.1, B_1y: 1.5, N_d: -20 kN, M_x_d: 10 kN.m, M_y_d: 2 kN.m}
    expect: {N_Sd: -24 kN, M_x_Sd: 13.2 kN.m, M_y_Sd: 3.6 kN.m}
  - source: Model-computed
    given:
      force_origin: effects
      B_2: 1.2
      B_1x: 1.1
      B_1y: 1.5
      actions:
        - {action_kind: wind, role: leading, N_k: -20 kN, N_lt_k: -5 kN, M_x_k: 10 kN.m, M_x_lt_k: 6 kN.m, M_y_k: 2 kN.m, M_y_lt_k: 1 kN.m}
    expect: {N_Sd: -29.4 kN, M_x_Sd: 16.24 kN.m, M_y_Sd: 3.78 kN.m}
