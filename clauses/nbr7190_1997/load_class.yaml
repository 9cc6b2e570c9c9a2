id: timber.load_class
clause: 5.1
title: Classe de carregamento
evidence: unconfirmed
provides: [combination_class]
inputs:
  load_class:
    name: classe de carregamento do elemento
    doc: The load-duration class
    choices: {permanent: permanente, long: longa duração, medium: média duração, short: curta duração, instantaneous: instantânea}
    aliases: {permanente: permanent, longa: long, média: medium, curta: short, instantânea: instantaneous}
  duration:
    from: project
    within: actions
    name: duração acumulada da ação
    doc: For timber, the load-duration class of the combinations that this action leads
    choices: {long: longa duração, medium: média duração, short: curta duração, instantaneous: instantânea}
    aliases: {longa: long, média: medium, curta: short, instantânea: instantaneous}
rules:
  action_class:
    name: duração da ação
    cases:
      - when: given(duration)
        formula: duration
      - when: action_kind == "wind"
        formula: load_class
      - when: otherwise
        value: long
  brief_enough:
    name: a ação dura o que a classe do elemento admite, ou menos
    formula: >
      action_class == load_class or action_class == "instantaneous" or action_class == "short" and load_class == "medium"
  n_breve:
    name: número de ações principais a que se aplica a classe do elemento
    formula: sum(1 for actions if role == "leading" and brief_enough)
  combination_class:
    name: classe de carregamento da combinação
    cases:
      - when: load_class in ("permanent", "long") or force_origin == "design" or n_breve > 0
        formula: load_class
      - when: otherwise
        reading: Uma classe mais curta que a de longa duração só vale nas combinações em que a ação principal é o vento ou declara essa duração.
        value: long
examples:
  - source: Model-computed
    given: {force_origin: design, load_class: short}
    expect: {combination_class: short}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: live, role: leading}, {action_kind: wind, role: accompanying}]}
    expect: {combination_class: long}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: wind, role: leading}]}
    expect: {combination_class: short}
  - source: Model-computed
    given: {force_origin: effects, load_class: permanent, actions: [{action_kind: wind, role: leading}]}
    expect: {combination_class: permanent}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: wind, duration: long, role: leading}]}
    expect: {combination_class: long}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: live, duration: medium, role: leading}]}
    expect: {combination_class: long}
  - source: Model-computed
    given: {force_origin: effects, load_class: medium, actions: [{action_kind: live, duration: short, role: leading}]}
    expect: {combination_class: medium}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: live, duration: instantaneous, role: leading}]}
    expect: {combination_class: short}
  - source: Model-computed
    given: {force_origin: effects, load_class: instantaneous, actions: [{action_kind: wind, role: leading}]}
    expect: {combination_class: instantaneous}
