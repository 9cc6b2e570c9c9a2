id: tension.spacers
clause: 5.2.8
title: Chapas espaçadoras de barras compostas tracionadas
evidence: unconfirmed
rules:
  l_sp_max_t: {name: maior distância recomendada entre chapas espaçadoras, symbol: l_max, formula: 300 * r_min_1}
checks:
  tension_spacers:
    title: Chapas espaçadoras na tração
    when: N_Sd > 0 and shape == "2L" and given(l_sp)
    recommended: true
    demand: l_sp
    capacity: l_sp_max_t
examples:
  - source: Model-computed
    given: {shape: 2L, r_min_1: 0.74 cm, l_sp: 2.3 m, N_Sd: 10 kN}
    expect: {l_sp_max_t: 222 cm, check.tension_spacers: advisory}
