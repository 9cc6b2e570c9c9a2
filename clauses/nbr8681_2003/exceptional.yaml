id: combination.exceptional
clause: 5.1.3.3
title: Combinação última excepcional
evidence: two_sources
applies: combination_type == "exceptional"
rules:
  F_d:
    name: efeito de cálculo
    formula: >
      sum(gamma_g * F_k for actions if role in ("unfavourable", "favourable"))
      + sum(gamma_q * F_k for actions if role == "leading")
      + sum(gamma_q * psi_0ef * F_k for actions if role == "accompanying")
examples:
  - source: Model-computed
    given:
      combination_type: exceptional
      actions:
        - {action_kind: steel_self_weight, role: unfavourable, F_k: 30 kN}
        - {action_kind: exceptional, role: leading, F_k: 60 kN}
        - {action_kind: live, action_use: commercial, role: accompanying, F_k: 60 kN}
    expect: {F_d: 135 kN}
