id: bolts.interaction
clause: 6.3.3.4
title: Tração e cisalhamento combinados nos parafusos
evidence: two_sources
provides: []
rules:
  eta_b: {name: interação entre tração e cisalhamento, formula: (N_Sd / F_t_Rd_lig) ^ 2 + (F_v_Sd / F_v_Rd_lig) ^ 2}
checks:
  bolt_interaction:
    title: Tração e cisalhamento nos parafusos
    when: given(end_plate) and N_Sd > 0 and F_v_Sd > 0
    demand: eta_b
    capacity: 1
examples:
  - source: Model-computed
    given: {end_plate: end_plate, N_Sd: 400 kN, F_t_Rd_lig: 500 kN, F_v_Sd: 210 kN, F_v_Rd_lig: 300 kN}
    expect: {eta_b: 1.13, check.bolt_interaction: fail}
