# Lastro enumerates combinations from these three rules.
id: actions.classification
title: Classificação das ações
rules:
  nature:
    name: natureza da ação
    labels: {permanent: permanente, variable: variável ou excepcional}
    cases:
      - when: action_kind in ("live", "wind", "temperature", "truncated", "exceptional")
        value: variable
      - when: given(action_group) or given(action_situation)
        not_covered: Uma ação permanente atua sempre, e não admite as chaves group e combination.
      - when: otherwise
        value: permanent
  leads_in:
    name: tipo das combinações últimas em que a ação é principal
    cases:
      - when: action_kind == "exceptional"
        value: exceptional
      - when: given(action_situation)
        formula: action_situation
      - when: otherwise
        formula: ordinary_type
  exclusive_kind:
    name: as ações deste tipo se excluem
    formula: action_kind == "wind"
examples:
  - source: Model-computed
    given: {actions: [{action_kind: wind}]}
    expect: {nature: variable, leads_in: normal, exclusive_kind: true}
  - source: Model-computed
    given: {actions: [{action_kind: equipment}]}
    expect: {nature: permanent, exclusive_kind: false}
  - source: Model-computed
    given: {actions: [{action_kind: equipment, action_group: A}]}
    expect: {nature: not_covered}
  - source: Model-computed
    given: {actions: [{action_kind: exceptional}]}
    expect: {leads_in: exceptional}
  - source: Model-computed
    given: {actions: [{action_kind: live, action_situation: construction}]}
    expect: {leads_in: construction}
