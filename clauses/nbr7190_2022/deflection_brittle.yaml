id: deflection.brittle
clause: 8.2
title: Flecha nas construções com materiais frágeis
evidence: two_sources
applies: force_origin == "effects" and finishes == "brittle"
provides: []
rules:
  delta_Q:
    name: flecha instantânea devida às ações variáveis
    formula: abs(delta_d - delta_G)
  delta_Q_lim:
    name: flecha-limite das ações variáveis
    cases:
      - when: cantilever
        evidence: one_source
        formula: min(L_span / 250, 15 mm)
      - when: otherwise
        formula: min(L_span / 500, 15 mm)
checks:
  deflection_variable:
    title: Flecha das ações variáveis
    limit_state: service
    when: combination_type == "rare"
    demand: delta_Q
    capacity: delta_Q_lim
examples:
  - source: Model-computed
    given: {force_origin: effects, combination_type: rare, finishes: brittle, L: 8 m, delta_d: 2.55 cm, delta_G: 1 cm}
    expect: {delta_Q: 1.55 cm, delta_Q_lim: 1.5 cm, check.deflection_variable: fail}
  - {source: Model-computed, given: {cantilever: true, L: 2 m}, expect: {delta_Q_lim: 0.8 cm}}
