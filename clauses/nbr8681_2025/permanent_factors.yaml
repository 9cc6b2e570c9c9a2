id: factors.permanent
clause: Tabelas 1 a 3
title: Coeficientes de ponderação das ações permanentes
evidence: two_sources
tables:
  permanent_separate:
    item: Tabela 1
    title: Ações permanentes, cada uma com seu coeficiente
    columns: {kind: text, normal: number, special: number, exceptional: number, favourable: number, item: text}
    headings: {kind: ação, special: especial ou de construção, exceptional: excepcional, favourable: favorável}
    rows:
      - [steel_self_weight, 1.25, 1.15, 1.10, 1.0, -]
      - [precast_self_weight, 1.30, 1.20, 1.15, 1.0, -]
      - [cast_in_place, 1.35, 1.25, 1.15, 1.0, -]
      - [industrialized, 1.30, 1.20, 1.15, 1.0, -]
      - [industrialized_with_additions, 1.40, 1.30, 1.20, 1.0, -]
      - [general_element, 1.50, 1.40, 1.30, 1.0, -]
      - [equipment, 1.25, 1.15, 1.10, 1.0, -]
      - [indirect, 1.2, 1.2, 0, 0, Tabela 3]
      - [timber_self_weight, 1.30, 1.20, 1.15, 1.0, -]
  permanent_grouped:
    item: Tabela 2
    title: Ações permanentes diretas agrupadas
    columns: {kind: text, normal: number, special: number, exceptional: number}
    headings: {kind: ação, special: especial ou de construção, exceptional: excepcional}
    rows:
      - [any, 1.35, 1.25, 1.15]
rules:
  gamma_g:
    name: coeficiente de ponderação da ação permanente
    cases:
      - when: role == "favourable"
        table: permanent_separate
        where: {kind: action_kind}
        column: favourable
      - when: given(gamma_f)
        formula: gamma_f
      - when: factor_mode == "grouped" and action_kind != "indirect"
        table: permanent_grouped
        where: {kind: action_kind}
        column_by: factor_column
      - when: otherwise
        table: permanent_separate
        where: {kind: action_kind}
        column_by: factor_column
examples:
  - source: Mezzanine lecture, loads on V1
    given: {actions: [{action_kind: industrialized_with_additions, role: unfavourable}]}
    expect: {gamma_g: 1.4}
  - source: Model-computed
    given: {actions: [{action_kind: indirect, role: favourable}]}
    expect: {gamma_g: 0}
  - source: Model-computed
    given: {actions: [{action_kind: equipment, role: unfavourable, gamma_f: 1.3}]}
    expect: {gamma_g: 1.3}
  - source: Model-computed
    given: {factor_mode: grouped, combination_type: special, actions: [{action_kind: equipment, role: unfavourable}]}
    expect: {gamma_g: 1.25}
  - source: Model-computed
    given: {actions: [{action_kind: equipment, role: unfavourable}]}
    expect: {gamma_g: 1.25}
