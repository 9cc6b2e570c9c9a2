id: bolts.spacing_max
clause: 6.3.10
title: Espaçamento máximo entre furos
evidence: two_sources
provides: []
rules:
  s_max:
    name: maior distância admitida entre centros de furos
    cases:
      - {when: not bare_steel, formula: "min(24 * t_menor, 30 cm)"}
      - {when: bare_steel, formula: "min(14 * t_menor, 18 cm)"}
  s:
    name: maior distância entre centros de furos
    cases:
      - {when: n_fil > 1 and given(g_b), formula: "max(s_b, g_b)"}
      - {when: n_fil > 1, formula: s_b}
      - {when: otherwise, formula: g_b}
checks:
  bolt_spacing_max:
    title: Espaçamento máximo entre furos
    when: given(bolts) and (n_fil > 1 or given(g_b)) and (given(gusset) or not given(end_plate))
    detailing: true
    demand: s
    capacity: s_max
    conditions:
      - {when: not given(gusset), text: "A chapa de ligação tem ao menos {t_menor} de espessura."}
examples:
  - {source: Model-computed, given: {bolts: true, n_b: 3, s_b: 200 mm, t_menor: 8 mm}, expect: {s_max: 192 mm, check.bolt_spacing_max: fail}}
  - {source: Model-computed, given: {bolts: true, n_b: 4, n_lin: 2, s_b: 80 mm, g_b: 190 mm, t_menor: 19 mm, bare_steel: true}, expect: {s_max: 18 cm, s: 19 cm}}
  - {source: Model-computed, given: {bolts: true, n_b: 2, n_lin: 2, g_b: 100 mm, t_menor: 19 mm}, expect: {s_max: 30 cm, check.bolt_spacing_max: pass}}
