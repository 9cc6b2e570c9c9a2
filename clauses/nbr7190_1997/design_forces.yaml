id: forces.design
title: Esforços solicitantes de cálculo
provides: [N_Sd, M_x_Sd, M_y_Sd, V_x_Sd, V_y_Sd]
rules:
  N_Sd: {name: força axial solicitante de cálculo, use: N_d, with: {gamma_q1: gamma_q1_ef}}
  M_x_Sd: {name: momento fletor solicitante de cálculo em torno de x, use: M_x_d, with: {gamma_q1: gamma_q1_ef}}
  M_y_Sd: {name: momento fletor solicitante de cálculo em torno de y, use: M_y_d, with: {gamma_q1: gamma_q1_ef}}
  V_x_Sd: {name: força cortante solicitante de cálculo na direção x, use: V_x_d, with: {gamma_q1: gamma_q1_ef}}
  V_y_Sd: {name: força cortante solicitante de cálculo na direção y, use: V_y_d, with: {gamma_q1: gamma_q1_ef}}
examples:
  - source: Model-computed
    given:
      force_origin: effects
      load_class: long
      actions:
        - {action_kind: timber_self_weight, role: unfavourable, N_k: -24 kN, M_x_k: 1 kN.m, M_y_k: 0 kN.m, V_x_k: 0 kN, V_y_k: 2 kN}
        - {action_kind: wind, role: leading, N_k: -5.64 kN, M_x_k: 2 kN.m, M_y_k: 1 kN.m, V_x_k: 2 kN, V_y_k: 4 kN}
    expect: {N_Sd: -37.122 kN, M_x_Sd: 3.4 kN.m, M_y_Sd: 1.05 kN.m, V_x_Sd: 2.1 kN, V_y_Sd: 6.8 kN}
