id: forces.b1
clause: D.2.2
title: Amplificação dos momentos pelo efeito local de segunda ordem
evidence: two_sources
provides: [B_1x, B_1y]
rules:
  E_ef:
    name: módulo de elasticidade na análise
    item: 4.9.7.1.2
    cases:
      - when: B_2 <= 1.1 and (not given(frame) or k_EI == 1)
        formula: E
      - when: otherwise
        formula: 0.8 * E
        jump: a structure of medium sway is analysed with reduced stiffness
  N_e1x:
    name: força de flambagem elástica em torno de x, com o comprimento real
    symbol: N_e1_x
    formula: pi ^ 2 * E_ef * I_x / L_x ^ 2
  N_e1y:
    name: força de flambagem elástica em torno de y, com o comprimento real
    symbol: N_e1_y
    formula: pi ^ 2 * E_ef * I_y / L_y ^ 2
  B_1x:
    name: coeficiente de amplificação do momento em torno de x
    symbol: B_1_x
    cases:
      - when: N_d >= 0
        formula: 1
      - when: abs(N_d) < N_e1x
        formula: max(C_mx / (1 - abs(N_d) / N_e1x), 1)
      - when: otherwise
        fail: A compressão atinge a força de flambagem elástica em torno de x, e o momento cresce sem limite.
  B_1y:
    name: coeficiente de amplificação do momento em torno de y
    symbol: B_1_y
    cases:
      - when: N_d >= 0
        formula: 1
      - when: abs(N_d) < N_e1y
        formula: max(C_my / (1 - abs(N_d) / N_e1y), 1)
      - when: otherwise
        fail: A compressão atinge a força de flambagem elástica em torno de y, e o momento cresce sem limite.
examples:
  - {source: Model-computed, given: {N_d: 10 kN}, expect: {B_1x: 1, B_1y: 1}}
  - source: Model-computed
    given: {N_d: -200 kN, I_x: 6057 cm4, I_y: 594 cm4, L: 5 m, B_2: 1}
    expect: {B_1x: 1.0436, B_1y: 1.7435}
  - source: Model-computed
    given: {N_d: -200 kN, I_x: 6057 cm4, I_y: 594 cm4, L: 5 m, B_2: 1.2, C_m: 0.6}
    expect: {B_1x: 1, B_1y: 1.2849}
  - {source: Model-computed, given: {N_d: -200 kN, N_e1x: 200 kN, N_e1y: 100 kN}, expect: {B_1x: fail, B_1y: fail}}
