id: compression.spacers
clause: 5.3.6.1
title: Ligações intermediárias de barras compostas comprimidas
evidence: one_source
applies: shape == "2L"
rules:
  l_max:
    name: maior distância permitida entre as ligações
    formula: 3 / 4 * lambda_max * r_min_1
checks:
  spacers:
    title: Distância entre chapas espaçadoras
    when: N_Sd < 0 and given(l_sp)
    demand: l_sp
    capacity: l_max
    conditions: [Há ao menos duas ligações intermediárias igualmente espaçadas.]
examples:
  - source: Model-computed
    given: {shape: 2L, N_Sd: -100 kN, lambda_max: 80, r_min_1: 1.5 cm, l_sp: 65 cm}
    expect: {l_max: 90 cm, check.spacers: pass}
