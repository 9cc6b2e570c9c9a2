id: timber.wind
clause: 5.2.1
title: Vento como ação variável principal
evidence: one_source
provides: [gamma_q1_ef]
rules:
  gamma_q1_ef:
    name: coeficiente da ação variável principal, em peça de madeira
    cases:
      - when: action_kind == "wind" and combination_type == "normal" and given(load_class) and load_class in ("permanent", "long")
        reading: >
          A redução do vento a 75% representa a maior resistência da madeira a cargas breves. Por isso só é usada nas
          combinações normais, com classe de carregamento permanente ou de longa duração, e não vale para peças metálicas.
        formula: 0.75 * gamma_q
      - when: otherwise
        use: gamma_q
examples:
  - source: Model-computed
    given: {load_class: long, actions: [{action_kind: wind}]}
    expect: {gamma_q1_ef: 1.05}
  - source: Model-computed
    given: {load_class: short, actions: [{action_kind: wind}]}
    expect: {gamma_q1_ef: 1.4}
  - source: Model-computed
    given: {load_class: long, actions: [{action_kind: live}]}
    expect: {gamma_q1_ef: 1.5}
