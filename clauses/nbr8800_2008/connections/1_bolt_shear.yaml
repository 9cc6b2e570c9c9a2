id: bolts.shear
clause: 6.3.3.2
title: Cisalhamento dos parafusos
evidence: two_sources
rules:
  F_v_Sd:
    name: força de cisalhamento solicitante de cálculo na ligação
    cases:
      - {when: not given(end_plate), use: F_lig_Sd}
      - {when: end_forces == "axial", formula: 0}
      - {when: otherwise, formula: sqrt(V_x_Sd ^ 2 + V_y_Sd ^ 2)}
  F_v_Rd_lig:
    name: força de cisalhamento resistente de cálculo do conjunto de parafusos
    cases:
      - {when: given(l_pega), formula: n_b * n_s * k_pega * F_v_Rd}
      - {when: otherwise, formula: n_b * n_s * F_v_Rd}
checks:
  bolt_shear:
    title: Cisalhamento dos parafusos
    when: given(bolts) and F_v_Sd > 0
    demand: F_v_Sd
    capacity: F_v_Rd_lig
    conditions:
      - Ligação por contato, com furos-padrão e sem chapas de enchimento, centrada no eixo da barra.
      - {when: not given(l_pega), text: "A pega dos parafusos não passa de {l_pega_lim}."}
      - {when: given(end_forces) and end_forces != "all", text: "A ligação transmite {end_forces}."}
    unchecked:
      - {when: not given(gusset), text: A chapa de ligação não foi verificada.}
      - {when: given(gusset), text: "Na chapa de ligação, não foram verificados as seções, o rasgamento, a flambagem e a fixação."}
examples:
  - source: Benvenuti, appendix A
    given: {shape: L, bolts: true, F_v_Rd: 49.148 kN, n_b: 3, s_b: 58.5 mm, N_Sd: 139.115 kN}
    expect: {F_v_Rd_lig: 147.44 kN, check.bolt_shear: pass}
  - source: Benvenuti, appendix A
    given: {shape: 2L, F_v_Rd: 76.79 kN, n_b: 10}
    expect: {F_v_Rd_lig: 1535.8 kN}
  - source: Model-computed
    given: {shape: I, bolts: true, end_plate: end_plate, d_b: 16 mm, n_b: 4, l_pega: 95 mm, F_v_Rd: 50 kN, V_x_Sd: 120 kN, V_y_Sd: -160 kN}
    expect: {F_v_Sd: 200 kN, F_v_Rd_lig: 180 kN, check.bolt_shear: fail}
  - {source: Model-computed, given: {bolts: true, end_plate: end_plate, end_forces: axial}, expect: {check.bolt_shear: absent}}
