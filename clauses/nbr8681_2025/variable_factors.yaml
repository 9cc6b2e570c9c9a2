id: factors.variable
clause: Tabelas 4 e 5
title: Coeficientes de ponderação das ações variáveis
evidence: two_sources
tables:
  variable_separate:
    item: Tabela 4
    title: Ações variáveis, cada uma com seu coeficiente
    columns: {kind: text, normal: number, special: number, exceptional: number, item: text, evidence: text}
    headings: {kind: ação, special: especial ou de construção, exceptional: excepcional}
    rows:
      - [truncated, 1.2, 1.1, 1.0, -, -]
      - [temperature, 1.2, 1.0, 1.0, -, -]
      - [wind, 1.4, 1.2, 1.0, -, -]
      - [live, 1.5, 1.3, 1.0, -, -]
      - [exceptional, -, -, 1.0, 5.1.4.3, one_source]
  variable_grouped:
    item: Tabela 5
    title: Ações variáveis agrupadas
    columns: {kind: text, normal: number, special: number, exceptional: number}
    headings: {kind: ação, special: especial ou de construção, exceptional: excepcional}
    rows:
      - [any, 1.5, 1.3, 1.0]
rules:
  gamma_q:
    name: coeficiente de ponderação da ação variável
    cases:
      - when: given(gamma_f)
        formula: gamma_f
      - when: factor_mode == "grouped" and action_kind != "exceptional"
        reading: Com ações agrupadas, a temperatura e as ações truncadas também recebem o coeficiente do grupo, o que fica a favor da segurança.
        table: variable_grouped
        where: {kind: action_kind}
        column_by: factor_column
      - when: otherwise
        table: variable_separate
        where: {kind: action_kind}
        column_by: factor_column
  # A rule of its own, so that a material's edition can bind it, as timber does for wind.
  gamma_q1:
    name: coeficiente de ponderação da ação variável principal
    use: gamma_q
examples:
  - source: Mezzanine lecture, loads on V1
    given: {actions: [{action_kind: live}]}
    expect: {gamma_q: 1.5, gamma_q1: 1.5}
  - source: Model-computed
    given: {actions: [{action_kind: live, gamma_f: 1.4}]}
    expect: {gamma_q: 1.4}
  - source: Model-computed
    given: {factor_mode: grouped, actions: [{action_kind: wind}]}
    expect: {gamma_q: 1.5}
  - source: Model-computed
    given: {combination_type: exceptional, actions: [{action_kind: exceptional}]}
    expect: {gamma_q: 1}
