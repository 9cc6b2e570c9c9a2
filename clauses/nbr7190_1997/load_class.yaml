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
    choices: {permanent: permanente, long: longa duração, medium: média duração, short: curta duração, instantaneous: instantânea}
    aliases: {permanente: permanent, longa: long, média: medium, curta: short, instantânea: instantaneous}
rules:
  leading_class:
    name: duração da ação variável principal
    labels: {permanent: permanente, long: longa duração, medium: média duração, short: curta duração, instantaneous: instantânea}
    cases:
      - when: sum(1 for actions if role == "leading" and (given(duration) or action_kind == "wind")) == 0
        value: long
      - when: sum(1 for actions if role == "leading" and given(duration)) == 0
        formula: load_class
      - when: sum(1 for actions if role == "leading" and duration == "permanent") > 0
        value: permanent
      - when: sum(1 for actions if role == "leading" and duration == "long") > 0
        value: long
      - when: sum(1 for actions if role == "leading" and duration == "medium") > 0
        value: medium
      - when: sum(1 for actions if role == "leading" and duration == "short") > 0
        value: short
      - when: otherwise
        value: instantaneous
  # The longer of the member's class and the leading action's.
  combination_class:
    name: classe de carregamento da combinação
    cases:
      - when: force_origin == "design" or load_class == "permanent" or load_class == leading_class
        formula: load_class
      - when: leading_class == "instantaneous" or leading_class == "short" and load_class != "instantaneous" or leading_class == "medium" and load_class == "long"
        formula: load_class
      - when: otherwise
        reading: >
          Uma classe mais curta que a de longa duração só vale nas combinações em que a ação principal é o vento ou
          declara essa duração. Entre a classe do elemento e a da ação principal, adota-se a mais longa.
        formula: leading_class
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
    given: {force_origin: effects, load_class: long, actions: [{action_kind: live, duration: permanent, role: leading}]}
    expect: {combination_class: permanent}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: wind, duration: long, role: leading}]}
    expect: {combination_class: long}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: live, duration: medium, role: leading}]}
    expect: {combination_class: medium}
  - source: Model-computed
    given: {force_origin: effects, load_class: medium, actions: [{action_kind: live, duration: short, role: leading}]}
    expect: {combination_class: medium}
  - source: Model-computed
    given: {force_origin: effects, load_class: short, actions: [{action_kind: live, duration: instantaneous, role: leading}]}
    expect: {combination_class: short}
