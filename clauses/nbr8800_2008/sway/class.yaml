id: sway.class
clause: 4.9.4
title: Classificação quanto à sensibilidade a deslocamentos laterais
evidence: two_sources
provides: [deslocabilidade, rho_desl, rho_desl_lim]
rules:
  rho_andar:
    name: relação entre os deslocamentos de segunda e de primeira ordem
    cases:
      - when: given(Delta_1a) or given(Delta_2a)
        formula: Delta_2a / Delta_1a
      - when: otherwise
        item: 4.9.4.6
        formula: B_2_andar
        jump: Os dois caminhos partem de dados diferentes.
  rho_desl:
    name: maior relação entre os deslocamentos de segunda e de primeira ordem
    symbol: rho_max
    requires:
      - test: given(storeys)
        invalid: the frame has no storeys
        remedy: list them under 'storeys'.
      - test: min(rho_andar for storeys) > 0
        invalid: a storey's two displacements are not in the same direction
        remedy: give 'first_order' and 'second_order' with one sign.
    formula: max(rho_andar for storeys)
  rho_desl_lim: {name: limite da média deslocabilidade, symbol: rho_lim, formula: 1.4}
  deslocabilidade:
    name: classe da estrutura
    labels: {small: pequena deslocabilidade, medium: média deslocabilidade, large: grande deslocabilidade}
    cases:
      - {when: rho_desl <= 1.1, value: small}
      - {when: 1.1 < rho_desl <= rho_desl_lim, value: medium}
      - {when: rho_desl > rho_desl_lim, value: large}
results:
  sway_ratio: {value: rho_desl, when: given(frame)}
  sway_class: {value: deslocabilidade, when: given(frame)}
examples:
  - source: Benvenuti, table 21, combinations 5 and 3
    given: {storeys: [{Delta_1a: 43.4 mm, Delta_2a: 44.1 mm}, {Delta_1a: 18.7 mm, Delta_2a: 18.5 mm}]}
    expect: {rho_desl: 1.016, deslocabilidade: small}
  - source: Model-computed
    given: {storeys: [{Delta_1a: -10 mm, Delta_2a: -10.5 mm}, {h_andar: 4 m, Delta_h: 16 mm, N_andar: 3400 kN, H_andar: 100 kN}]}
    expect: {rho_desl: 1.1905, deslocabilidade: medium}
  - {source: Model-computed, given: {storeys: [{Delta_1a: 10 mm, Delta_2a: 14.1 mm}]}, expect: {deslocabilidade: large}}
  - {source: Model-computed, given: {storeys: [{Delta_1a: 10 mm, Delta_2a: -15 mm}]}, expect: {rho_desl: invalid}}
