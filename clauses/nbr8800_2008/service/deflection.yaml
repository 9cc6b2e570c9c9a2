id: service.beam_deflection
clause: Anexo C
title: Flecha de vigas
evidence: text
inputs:
  deflection_limit:
    within: deflection
    key: limit
    name: linha da tabela de deslocamentos
    doc: The row of the table of largest displacements. A purlin or a girt is checked on both of its rows
    choices_from: displacement_limits.limit
  deflection_combination:
    within: deflection
    key: combination
    name: combinação de serviço para a flecha
    doc: The service combination, where the table names none
    choices: {quasi_permanent: quase permanente, frequent: frequente, rare: rara}
    default: rare
    reading: Onde a tabela não indica a combinação de serviço e o projeto não a escolhe, usa-se a rara, a mais severa.
  deflection_masonry:
    within: deflection
    key: masonry
    type: flag
    name: alvenaria solidarizada à viga
    doc: A masonry wall is tied to the beam, above or below it
    default: false
provides: [E_ser, service_type, delta_ef, delta_up, delta_x, delta_lim, delta_lim_up, delta_lim_x]
rules:
  E_ser: {name: módulo de elasticidade para as flechas, formula: E}
  service_type:
    symbol: combinação
    name: combinação de serviço verificada
    cases:
      - when: deflection_limit in ("purlin", "purlin_uplift", "girt", "runway_light", "runway_heavy", "runway_mill", "runway_lateral", "runway_lateral_mill")
        item: Tabela C.1
        value: rare
      - when: otherwise
        formula: deflection_combination
  delta_Q:
    name: flecha da ação variável principal, com seu valor característico
    item: Tabela C.1
    formula: sum(delta_k for actions if role == "leading")
  delta_up:
    symbol: δ_suc
    name: flecha para cima, sob a ação variável apenas
    item: Tabela C.1
    formula: max(-delta_Q, 0)
  delta_ef:
    name: flecha a limitar
    reading: A flecha é a de flexão apenas, e cada vão ou balanço é verificado com o seu próprio comprimento.
    cases:
      - when: deflection_limit == "girt"
        formula: abs(delta_Q)
      - when: deflection_limit == "purlin_uplift"
        formula: delta_up
      - when: given(camber) and delta_d > 0 and delta_G > 0
        item: C.3.2
        evidence: one_source
        formula: max(delta_d - min(camber, delta_G), 0)
      - when: deflection_limit == "purlin"
        formula: max(delta_d, 0)
      - when: otherwise
        formula: abs(delta_d)
  delta_x:
    name: flecha no plano da cobertura ou do fechamento
    reading: Em viga inclinada, cada plano principal é verificado à parte; no plano da cobertura, entre as linhas de tirantes.
    formula: abs(delta_d)
  delta_lim:
    name: flecha máxima
    use: service.limits.delta_lim
    with: {row: deflection_limit, length: L_span, overhang: cantilever, masonry: deflection_masonry}
  row_up:
    symbol: linha
    name: linha da tabela de deslocamentos, para a sucção
    cases:
      - when: deflection_limit == "purlin"
        value: purlin_uplift
      - when: otherwise
        formula: deflection_limit
  delta_lim_up:
    symbol: δ_lim_suc
    name: flecha máxima sob sucção
    use: service.limits.delta_lim
    with: {row: row_up, length: L_span, overhang: cantilever, masonry: deflection_masonry}
    label: sucção
  row_x:
    symbol: linha
    name: linha da tabela de deslocamentos
    cases:
      - when: deflection_limit == "girt"
        value: girt_in_plane
      - when: deflection_limit == "purlin_uplift"
        value: purlin
      - when: otherwise
        formula: deflection_limit
  delta_lim_x:
    name: flecha máxima no plano da cobertura ou do fechamento
    use: service.limits.delta_lim
    with: {row: row_x, length: L_span, overhang: cantilever, masonry: deflection_masonry}
    label: no plano
examples:
  - source: Pfeil, 6.5.4
    given: {deflection_limit: floor_beam, deflection_combination: quasi_permanent, delta_d: 2.54 cm, L_span: 7.5 m}
    expect: {service_type: quasi_permanent, delta_ef: 2.54 cm, delta_lim: 2.14 cm, delta_lim_x: 2.14 cm, E_ser: 200 GPa}
  - source: Model-computed
    given: {deflection_limit: floor_beam, delta_d: 2.54 cm, delta_G: 2.09 cm, camber: 30 mm}
    expect: {service_type: rare, delta_ef: 0.45 cm}
  - source: Model-computed
    given: {deflection_limit: purlin, deflection_combination: frequent, delta_d: -2 cm, delta_Q: -3 cm, L_span: 6 m}
    expect: {service_type: rare, delta_ef: 0 cm, delta_up: 3 cm, delta_x: 2 cm, delta_lim: 3.333 cm, delta_lim_up: 5 cm}
  - source: Model-computed
    given: {deflection_limit: purlin_uplift, delta_Q: -3 cm, L_span: 3.6 m}
    expect: {delta_ef: 3 cm, delta_lim: 3 cm, delta_lim_up: 3 cm, delta_lim_x: 2 cm}
  - source: Model-computed
    given:
      deflection_limit: girt
      L_span: 3.6 m
      actions: [{role: unfavourable, delta_k: 5 mm}, {role: leading, delta_k: -20 mm}]
    expect: {delta_ef: 20 mm, delta_lim: 3 cm, delta_lim_x: 2 cm}
