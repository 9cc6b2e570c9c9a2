id: deflection.brittle
clause: 9.2
title: Flecha nas construções com materiais frágeis
evidence: unconfirmed
applies: force_origin == "effects" and finishes == "brittle"
reading: Com materiais frágeis usa-se a combinação rara, salvo se o projeto indicar a frequente, sempre com o módulo efetivo.
provides: []
rules:
  counted:
    name: a combinação é a que se verifica
    formula: combination_type == "frequent" or combination_type == "rare" and not (given(deflection_combination) and deflection_combination == "frequent")
  delta_lim:
    name: flecha-limite total
    cases:
      - when: cantilever
        formula: L_span / 175
      - when: otherwise
        formula: L_span / 350
  delta_Q:
    name: flecha devida às ações variáveis
    formula: abs(delta_d - delta_G) * E_ser / E_ef
  delta_Q_lim:
    name: flecha-limite das ações variáveis
    cases:
      - when: cantilever
        formula: min(L_span / 150, 15 mm)
      - when: otherwise
        formula: min(L_span / 300, 15 mm)
checks:
  deflection:
    title: Flecha
    limit_state: service
    when: counted
    demand: delta_liq
    capacity: delta_lim
  deflection_variable:
    title: Flecha das ações variáveis
    limit_state: service
    when: counted
    demand: delta_Q
    capacity: delta_Q_lim
examples:
  - source: Model-computed
    given: {force_origin: effects, combination_type: rare, finishes: brittle, material: hardwood C40, k_mod: 0.7, L: 7 m, delta_d: 1.33 cm, delta_G: 0.21 cm}
    expect: {delta_lim: 2 cm, delta_Q: 1.6 cm, delta_Q_lim: 1.5 cm, check.deflection: pass, check.deflection_variable: fail}
  - source: Model-computed
    given: {cantilever: true, L: 105 cm}
    expect: {delta_lim: 0.6 cm, delta_Q_lim: 0.7 cm}
