id: combination.special
clause: 5.1.3.2
title: Combinação última especial ou de construção
evidence: two_sources
applies: combination_type in ("special", "construction")
rules:
  F_d:
    name: efeito de cálculo
    formula: >
      sum(gamma_g * F_k for actions if role in ("unfavourable", "favourable"))
      + sum(gamma_q1 * F_k for actions if role == "leading")
      + sum(gamma_q * psi_0ef * F_k for actions if role == "accompanying")
examples:
  - source: Model-computed
    given:
      combination_type: construction
      actions:
        - {action_kind: steel_self_weight, role: unfavourable, F_k: 30 kN}
        - {action_kind: live, action_use: roof, role: leading, F_k: 60 kN}
        - {action_kind: live, action_use: commercial, role: accompanying, F_k: 60 kN}
    expect: {F_d: 167.1 kN}
