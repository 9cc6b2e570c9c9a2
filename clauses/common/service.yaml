# Deflections come as an effect of each action, typed by the user or found by a beam's analysis. Each material's
# edition adds its own fields to `deflection`, and checks delta_d on the service combinations that it names.
id: service.deflection
title: Flecha em serviço
inputs:
  delta_k:
    from: effects
    within: actions
    key: delta
    name: flecha característica
    doc: Deflection, positive downward
    unit: cm
  L_span:
    key: span
    symbol: L_vão
    name: comprimento do vão ou do balanço
    doc: The span, or the cantilever's length, that the deflection is held against
    unit: cm
    above: 0
    default: L
  cantilever:
    type: flag
    name: trecho em balanço
    doc: The deflection is that of a cantilever
    default: false
  deflection:
    name: verificação da flecha
    doc: How the deflection is limited
    fields:
      camber: {symbol: δ_c, name: contraflecha, doc: Camber, unit: cm, min: 0}
  # A beam on a slope bends both ways, and each plane is checked on its own span.
  in_plane:
    from: program
    type: flag
    name: flecha no plano da cobertura ou do fechamento
  from_beam:
    from: program
    type: flag
    name: análise da viga a partir das cargas
provides: [delta_d, delta_G]
rules:
  delta_d:
    symbol: δ_ser
    name: flecha na combinação de serviço
    cases:
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: delta_k}
      - when: force_origin == "design"
        not_covered: Não há flecha a verificar; ela vem de uma viga (beam) ou do efeito delta de cada ação (effects).
  delta_G:
    name: flecha das ações permanentes
    formula: sum(delta_k for actions if role == "unfavourable")
demands:
  deflection_data:
    title: Flecha pedida sem que haja deslocamento calculado ou informado
    limit_state: service
    when: given(deflection) and force_origin == "design"
examples:
  - source: Pfeil, 6.5.4
    given:
      force_origin: effects
      combination_type: quasi_permanent
      actions:
        - {action_kind: general_element, role: unfavourable, delta_k: 2.090 cm}
        - {action_kind: live, action_use: residential, role: accompanying, delta_k: 1.512 cm}
    expect: {delta_d: 2.54 cm, delta_G: 2.09 cm}
  - {source: Model-computed, given: {force_origin: design}, expect: {delta_d: not_covered}}
