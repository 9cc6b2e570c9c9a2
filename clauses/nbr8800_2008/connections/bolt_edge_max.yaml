id: bolts.edge_max
clause: 6.3.12
title: Distância máxima de um parafuso às bordas
evidence: two_sources
provides: []
rules:
  e_max:
    name: maior distância admitida à borda
    cases:
      - {when: given(end_plate), formula: "min(12 * t_ch, 15 cm)"}
      - {when: otherwise, formula: "min(12 * t_lig, 15 cm)"}
  e:
    name: maior distância do furo a uma borda
    cases:
      - {when: given(e_lat), formula: "max(e_ext, e_lat)"}
      - {when: otherwise, formula: e_ext}
checks:
  bolt_edge_max:
    title: Distância máxima do furo às bordas
    when: given(bolts) and not given(end_plate) or given(gusset) and given(e_ext)
    detailing: true
    demand: e
    capacity: e_max
examples:
  - {source: Model-computed, given: {bolts: true, t_lig: 4.76 mm, e_ext: 40 mm, e_lat: 60 mm}, expect: {e_max: 57.12 mm, check.bolt_edge_max: fail}}
  - {source: Model-computed, given: {end_plate: end_plate, gusset: true, t_ch: 19 mm, e_ext: 50 mm}, expect: {e_max: 15 cm, check.bolt_edge_max: pass}}
