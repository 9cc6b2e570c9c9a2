id: deflection.limit
clause: 8.2
title: Limites de flecha
evidence: two_sources
applies: force_origin == "effects"
provides: []
inputs:
  n_inst:
    within: deflection
    key: instantaneous_ratio
    name: divisor do vão, para a flecha instantânea
    doc: The span over the instantaneous deflection allowed, from 300 to 500; a cantilever takes half
    item: Tabela 21
    min: 300
    default: 300
  n_fin:
    within: deflection
    key: final_ratio
    name: divisor do vão, para a flecha final
    doc: The span over the final deflection allowed, from 150 to 300; a cantilever takes half
    item: Tabela 21
    min: 150
    default: 150
  n_liq:
    within: deflection
    key: net_ratio
    name: divisor do vão, para a flecha final líquida
    doc: The span over the final deflection allowed after camber, from 250 to 350; a cantilever takes half
    item: Tabela 21
    min: 250
    default: 250
rules:
  delta_inst: {name: flecha instantânea, formula: abs(delta_d)}
  delta_fin:
    name: flecha final, com a fluência
    reading: A flecha de cada ação é a elástica, com o módulo médio e sem a parcela da força cortante.
    formula: delta_d * (1 + phi)
  delta_c_ef:
    name: parte da contraflecha que pode ser descontada
    formula: min(camber, 2 / 3 * max(delta_G, 0))
  delta_liq:
    name: flecha final, descontada a contraflecha
    cases:
      - when: given(camber) and not (given(in_plane) and in_plane)
        formula: abs(delta_fin - delta_c_ef)
      - when: otherwise
        formula: abs(delta_fin)
  L_ref:
    name: comprimento de referência dos limites
    item: Tabela 21
    cases:
      - when: cantilever
        formula: 2 * L_span
      - when: otherwise
        formula: L_span
  delta_lim: {name: flecha-limite final líquida, item: Tabela 21, formula: L_ref / n_liq}
  delta_inst_lim: {name: flecha-limite instantânea, item: Tabela 21, formula: L_ref / n_inst}
  delta_fin_lim: {name: flecha-limite final, item: Tabela 21, formula: L_ref / n_fin}
checks:
  deflection:
    title: Flecha final líquida
    limit_state: service
    when: combination_type == "quasi_permanent"
    demand: delta_liq
    capacity: delta_lim
    conditions:
      - text: A peça não sustenta materiais frágeis, como paredes ou forros de gesso.
        when: finishes == "ordinary"
  deflection_instantaneous:
    title: Flecha instantânea
    limit_state: service
    when: combination_type == "rare"
    demand: delta_inst
    capacity: delta_inst_lim
  deflection_final:
    title: Flecha final, sem descontar a contraflecha
    limit_state: service
    when: combination_type == "quasi_permanent" and (given(camber) or given(n_fin))
    demand: abs(delta_fin)
    capacity: delta_fin_lim
examples:
  - source: Model-computed
    given: {force_origin: effects, combination_type: quasi_permanent, moisture_class: 2, L: 4 m, delta_d: 1 cm}
    expect: {delta_liq: 1.8 cm, delta_lim: 1.6 cm, check.deflection: fail, check.deflection_final: absent}
  - source: Model-computed
    given: {force_origin: effects, combination_type: quasi_permanent, moisture_class: 2, L: 4 m, delta_d: 1 cm, delta_G: 0.6 cm, camber: 1 cm}
    expect: {delta_liq: 1.4 cm, delta_fin_lim: 2.6667 cm, check.deflection: pass, check.deflection_final: pass}
  - source: Model-computed
    given: {force_origin: effects, combination_type: rare, cantilever: true, L: 1.5 m, delta_d: -1.1 cm}
    expect: {delta_inst_lim: 1 cm, check.deflection_instantaneous: fail, check.deflection: absent}
