id: sway.storey
clause: D.2.3
title: Coeficiente de amplificação do andar
evidence: two_sources
provides: [B_2_andar]
rules:
  R_s:
    name: coeficiente de ajuste
    cases:
      - {when: frame_system == "rigid", formula: 0.85}
      - {when: frame_system == "braced", formula: 1.0, evidence: one_source}
  theta:
    name: índice de estabilidade do andar
    formula: (1 / R_s) * (Delta_h / h_andar) * (N_andar / H_andar)
  B_2_andar:
    name: coeficiente de amplificação do andar
    requires:
      - {test: theta < 1, fail: A carga gravitacional atinge a carga crítica do andar.}
    formula: 1 / (1 - theta)
examples:
  - source: Model-computed
    given: {storeys: [{h_andar: 4 m, Delta_h: 8 mm, N_andar: 3400 kN, H_andar: 100 kN}]}
    expect: {theta: 0.08, B_2_andar: 1.0870}
  - source: Model-computed
    given: {frame_system: braced, storeys: [{h_andar: 4 m, Delta_h: 8 mm, N_andar: 3400 kN, H_andar: 100 kN}]}
    expect: {B_2_andar: 1.0730}
  - source: Model-computed
    given: {storeys: [{h_andar: 4 m, Delta_h: 110 mm, N_andar: 3400 kN, H_andar: 100 kN}]}
    expect: {B_2_andar: fail}
