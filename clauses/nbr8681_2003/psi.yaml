id: factors.psi
clause: Tabela 6
title: Fatores de combinação e de redução das ações variáveis
evidence: two_sources
rules:
  psi_0:
    name: fator de combinação
    cases:
      - when: action_kind == "live" or action_kind == "truncated" and given(action_use)
        table: psi
        where: {use: action_use}
      - when: otherwise
        table: psi
        where: {kind: action_kind}
  psi_1:
    name: fator de redução para o valor frequente
    cases:
      - when: action_kind == "live" or action_kind == "truncated" and given(action_use)
        table: psi
        where: {use: action_use}
      - when: otherwise
        table: psi
        where: {kind: action_kind}
  psi_2:
    name: fator de redução para o valor quase permanente
    cases:
      - when: action_kind == "live" or action_kind == "truncated" and given(action_use)
        table: psi
        where: {use: action_use}
      - when: otherwise
        table: psi
        where: {kind: action_kind}
examples:
  - source: Model-computed
    given: {actions: [{action_kind: live, action_use: roof}]}
    expect: {psi_0: 0.8, psi_1: 0.7, psi_2: 0.6}
  - source: Model-computed
    given: {actions: [{action_kind: wind}]}
    expect: {psi_0: 0.6, psi_1: 0.3, psi_2: 0}
