id: actions.inputs
title: Ações do projeto
inputs:
  actions:
    from: project
    type: list
    named: true
    name: ações
    doc: The project's actions, each under the name that effects and loads use
    fields:
      action_kind:
        key: kind
        name: tipo da ação
        doc: What the action is, which sets its factors
        choices:
          steel_self_weight: peso próprio de estrutura metálica
          precast_self_weight: peso próprio de estrutura pré-moldada
          timber_self_weight: peso próprio de estrutura de madeira
          cast_in_place: peso próprio de estrutura moldada no local
          industrialized: elementos industrializados
          industrialized_with_additions: elementos industrializados com adições no local
          general_element: elementos construtivos em geral
          equipment: equipamentos
          indirect: ação permanente indireta
          live: sobrecarga
          wind: vento
          temperature: variação de temperatura
          truncated: ação variável truncada
          exceptional: ação excepcional
      action_use:
        key: use
        name: uso da edificação
        doc: The occupancy of a live or truncated action, which sets its ψ
        choices_from: psi.use
        aliases: {office: commercial, library: storage, archive: storage, workshop: storage, garage: storage}
      gamma_f:
        key: gamma
        name: coeficiente de ponderação informado no projeto
        doc: Replaces the unfavourable factor, in every ultimate combination
        min: 1
      action_group:
        key: group
        type: text
        name: grupo de ações que se excluem
        doc: Variable actions that share a group never act together
      action_situation:
        key: combination
        name: situação em que a ação atua
        doc: Makes a variable action lead special or construction combinations, and keeps it out of the normal ones
        choices: {special: especial, construction: de construção}
      action_brief:
        key: brief
        type: flag
        name: ação principal de atuação muito breve
        doc: When it leads a special, construction or exceptional combination, the other actions take ψ2 for ψ0
        default: false
      role:
        from: program
        name: papel da ação na combinação
        choices:
          unfavourable: permanente desfavorável
          favourable: permanente favorável
          leading: variável principal
          accompanying: variável secundária
          absent: ausente
  combinations:
    from: project
    name: opções de combinação
    doc: How the actions are combined
    fields:
      ordinary_type:
        key: type
        name: tipo das combinações últimas
        doc: The type of the ultimate combinations of ordinary actions
        choices: {normal: normal, special: especial, construction: de construção}
        default: normal
      factor_mode:
        key: factors
        name: modo de ponderar as ações
        doc: Whether each action has its own factor, or all take the grouped ones
        choices: {separate: cada ação com seu coeficiente, grouped: ações agrupadas}
        default: separate
  combination_type:
    from: forces
    key: combination
    name: tipo da combinação
    doc: The type of combination that a set of design forces comes from
    default: normal
    choices:
      normal: normal
      special: especial
      construction: de construção
      exceptional: excepcional
      quasi_permanent: quase permanente
      frequent: frequente
      rare: rara
