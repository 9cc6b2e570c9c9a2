id: service.checks
clause: Tabela B.1
title: Estado-limite de deslocamentos excessivos
evidence: two_sources
provides: []
demands:
  deflection_limit:
    title: Flecha informada sem a chave deflection, que diz qual é o seu limite
    limit_state: service
    when: not given(deflection) and not given(from_beam) and force_origin == "effects" and delta_d != 0
checks:
  deflection:
    title: Flecha
    limit_state: service
    when: given(deflection) and combination_type == service_type and not (given(in_plane) and in_plane)
    demand: delta_ef
    capacity: delta_lim
    conditions:
      - {text: "A viga é fabricada com contraflecha de {camber}.", when: given(camber)}
      - &unseen
        text: &as_before O limite, cuja linha não foi vista na tabela de 2024, continua sendo o da edição de 2008.
        when: not deflection_limit in ("roof_beam", "floor_beam", "column_beam", "shed_top", "building_top", "storey_drift")
    unchecked:
      - {text: O empoçamento não foi verificado., when: 'deflection_limit in ("purlin", "roof_beam")'}
      - {text: As vibrações do piso não foram verificadas., when: deflection_limit == "floor_beam"}
  deflection_uplift:
    title: Flecha sob sucção
    limit_state: service
    when: given(deflection) and deflection_limit == "purlin" and combination_type == service_type and not (given(in_plane) and in_plane) and delta_up > 0
    demand: delta_up
    capacity: delta_lim_up
    conditions: [*unseen]
  deflection_in_plane:
    title: Flecha no plano da cobertura ou do fechamento
    limit_state: service
    when: given(deflection) and given(in_plane) and in_plane and combination_type == service_type
    demand: delta_x
    capacity: delta_lim_x
    conditions: [*unseen]
  displacement:
    title: Deslocamento informado
    limit_state: service
    demand: delta_inf
    capacity: delta_lim_inf
    conditions:
      - O deslocamento vem da análise do projetista, na combinação de serviço adequada.
      - text: *as_before
        when: not displacement_limit in ("roof_beam", "floor_beam", "column_beam", "shed_top", "building_top", "storey_drift")
examples:
  - source: Model-computed
    given: {deflection: true, deflection_limit: floor_beam, combination_type: rare, delta_d: 2.54 cm, L_span: 7.5 m}
    expect: {check.deflection: fail, check.deflection_uplift: absent, check.deflection_in_plane: absent}
  - source: Model-computed
    given: {deflection: true, deflection_limit: purlin, combination_type: rare, delta_up: 0.43 cm, L_span: 8 m}
    expect: {check.deflection_uplift: pass}
  - source: Model-computed
    given: {deflection: true, deflection_limit: girt, combination_type: rare, in_plane: true, delta_d: 2.1 cm, L_span: 3.6 m}
    expect: {check.deflection: absent, check.deflection_in_plane: fail}
  - source: Model-computed
    given: {displacements: [{displacement_limit: shed_top, displacement_value: 22.9 mm, displacement_length: 7 m}]}
    expect: {check.displacement: pass}
