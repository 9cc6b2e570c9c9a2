id: forces.shear
clause: D.2.4
title: Força cortante solicitante de cálculo, sem amplificação
evidence: one_source
rules:
  V_x_Sd: {name: força cortante solicitante de cálculo na direção x, use: V_x_d}
  V_y_Sd: {name: força cortante solicitante de cálculo na direção y, use: V_y_d}
examples:
  - source: Mezzanine lecture, loads on V1
    given:
      force_origin: effects
      actions:
        - {action_kind: steel_self_weight, role: unfavourable, V_x_k: 0 kN, V_y_k: 0.45 kN}
        - {action_kind: industrialized_with_additions, role: unfavourable, V_x_k: 0 kN, V_y_k: 0.72 kN}
        - {action_kind: cast_in_place, role: unfavourable, V_x_k: 0 kN, V_y_k: 0.855 kN}
        - {action_kind: live, role: leading, V_x_k: 0 kN, V_y_k: 3 kN}
    expect: {V_x_Sd: 0 kN, V_y_Sd: 7.22 kN}
