id: combination.special
clause: 5.1.3
title: Combinação última especial ou de construção
evidence: unconfirmed
applies: combination_type in ("special", "construction")
reading: Cada ação variável conserva o seu próprio coeficiente, como na NBR 8800, embora a expressão de 2003 traga um só para todas.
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
