id: combination.rare
clause: 5.1.5.4
title: Combinação rara de serviço
evidence: two_sources
applies: combination_type == "rare"
rules:
  F_d:
    name: efeito em serviço
    formula: >
      sum(F_k for actions if role == "unfavourable")
      + sum(F_k for actions if role == "leading")
      + sum(psi_1 * F_k for actions if role == "accompanying")
examples:
  - source: Model-computed
    given:
      combination_type: rare
      actions:
        - {action_kind: steel_self_weight, role: unfavourable, F_k: 30 kN}
        - {action_kind: live, action_use: roof, role: leading, F_k: 60 kN}
        - {action_kind: live, action_use: commercial, role: accompanying, F_k: 60 kN}
    expect: {F_d: 126 kN}
