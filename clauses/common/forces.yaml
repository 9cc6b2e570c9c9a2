# A member's forces come as design values, or as the effects of each action, to be combined. Either way they end as
# the first-order N_d, M_x_d and so on, from which each material's edition makes its N_Sd, M_x_Sd and so on.
id: forces.first_order
title: Esforços de cálculo
inputs:
  force_origin:
    from: program
    name: origem dos esforços
    choices: {design: valores de cálculo fornecidos, effects: combinação dos efeitos das ações}
  N: {from: forces, key: N, unit: kN, name: força axial de cálculo informada, doc: "Axial force, positive in tension"}
  M_x: {from: forces, key: Mx, unit: kN.cm, name: "momento fletor de cálculo em torno de x, informado", doc: "Moment about x; positive compresses the top"}
  M_y: {from: forces, key: My, unit: kN.cm, name: "momento fletor de cálculo em torno de y, informado", doc: "Moment about y"}
  V_x: {from: forces, key: Vx, unit: kN, name: "força cortante de cálculo na direção x, informada", doc: "Shear along x, which goes with My"}
  V_y: {from: forces, key: Vy, unit: kN, name: "força cortante de cálculo na direção y, informada", doc: "Shear along y, which goes with Mx"}
  T: {from: forces, key: T, unit: kN.cm, name: momento de torção de cálculo informado, doc: "Torque; no clause checks it, so it is never a pass"}
  N_k: {from: effects, within: actions, key: N, unit: kN, name: força axial característica, doc: "Axial force, positive in tension"}
  M_x_k: {from: effects, within: actions, key: Mx, unit: kN.cm, name: momento fletor característico em torno de x, doc: "Moment about x; positive compresses the top"}
  M_y_k: {from: effects, within: actions, key: My, unit: kN.cm, name: momento fletor característico em torno de y, doc: "Moment about y"}
  V_x_k: {from: effects, within: actions, key: Vx, unit: kN, name: força cortante característica na direção x, doc: "Shear along x, which goes with My"}
  V_y_k: {from: effects, within: actions, key: Vy, unit: kN, name: força cortante característica na direção y, doc: "Shear along y, which goes with Mx"}
  T_k: {from: effects, within: actions, key: T, unit: kN.cm, name: momento de torção característico, doc: "Torque; no clause checks it, so it is never a pass"}
rules:
  N_d:
    name: força axial de cálculo
    cases:
      - when: force_origin == "design"
        formula: N
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: N_k}
  M_x_d:
    name: momento fletor de cálculo em torno de x
    cases:
      - when: force_origin == "design"
        formula: M_x
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: M_x_k}
  M_y_d:
    name: momento fletor de cálculo em torno de y
    cases:
      - when: force_origin == "design"
        formula: M_y
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: M_y_k}
  V_x_d:
    name: força cortante de cálculo na direção x
    cases:
      - when: force_origin == "design"
        formula: V_x
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: V_x_k}
  V_y_d:
    name: força cortante de cálculo na direção y
    cases:
      - when: force_origin == "design"
        formula: V_y
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: V_y_k}
  T_d:
    name: momento de torção de cálculo
    cases:
      - when: force_origin == "design"
        formula: T
      - when: force_origin == "effects"
        use: F_d
        with: {F_k: T_k}
examples:
  - source: Model-computed
    given: {force_origin: design, N: -20 kN, M_x: 3 kN.m, M_y: 1 kN.m, V_x: 2 kN, V_y: 7 kN, T: 0 kN.m}
    expect: {N_d: -20 kN, M_x_d: 3 kN.m, M_y_d: 1 kN.m, V_x_d: 2 kN, V_y_d: 7 kN, T_d: 0 kN.m}
  - source: Model-computed
    given:
      force_origin: effects
      actions:
        - {action_kind: steel_self_weight, role: unfavourable, N_k: -20 kN, M_x_k: 4 kN.m, M_y_k: 2 kN.m, V_x_k: 4 kN, V_y_k: 8 kN, T_k: 1 kN.m}
    expect: {N_d: -25 kN, M_x_d: 5 kN.m, M_y_d: 2.5 kN.m, V_x_d: 5 kN, V_y_d: 10 kN, T_d: 1.25 kN.m}
