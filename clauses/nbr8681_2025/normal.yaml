id: combination.normal
clause: 5.1.3.1
title: Combinação última normal
evidence: two_sources
applies: combination_type == "normal"
rules:
  F_d:
    name: efeito de cálculo
    formula: >
      sum(gamma_g * F_k for actions if role in ("unfavourable", "favourable"))
      + sum(gamma_q1 * F_k for actions if role == "leading")
      + sum(gamma_q * psi_0 * F_k for actions if role == "accompanying")
examples:
  - source: Fakury, Silva and Caldas, 4.4.1, bar AF, quoted at second hand
    given:
      actions:
        - {action_kind: steel_self_weight, role: unfavourable, F_k: 30 kN}
        - {action_kind: live, action_use: commercial, role: leading, F_k: 60 kN}
        - {action_kind: live, action_use: roof, role: accompanying, F_k: 60 kN}
    expect: {F_d: 199.50 kN}
  - source: Fakury, Silva and Caldas, 4.4.1, bar AF, quoted at second hand
    given:
      actions:
        - {action_kind: steel_self_weight, role: favourable, F_k: 30 kN}
        - {action_kind: wind, role: leading, F_k: -93.87 kN}
    expect: {F_d: -101.42 kN}
