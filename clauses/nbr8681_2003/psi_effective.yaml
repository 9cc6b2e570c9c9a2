id: factors.psi_effective
clause: 5.1.3
title: Fator de combinação efetivo
evidence: two_sources
rules:
  psi_0ef:
    name: fator de combinação efetivo
    symbol: psi_0_ef
    cases:
      - when: sum(1 for actions if role == "leading" and action_brief) > 0
        use: psi_2
      - when: otherwise
        use: psi_0
examples:
  - source: Model-computed
    given: {actions: [{action_kind: wind, role: accompanying}, {action_kind: exceptional, role: leading, action_brief: true}]}
    expect: {psi_0ef: 0}
  - source: Model-computed
    given: {actions: [{action_kind: wind, role: accompanying}, {action_kind: exceptional, role: leading}]}
    expect: {psi_0ef: 0.6}
