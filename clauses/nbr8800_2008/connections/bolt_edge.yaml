id: bolts.edge
clause: 6.3.11
title: Distância mínima de um furo às bordas
evidence: two_sources
reading: A distância tabelada é exigida sempre; não se usa a permissão de reduzi-la quando a pressão de contato é atendida.
checks:
  bolt_end:
    title: Distância mínima do furo à extremidade
    when: given(bolts) and not given(end_plate) or given(e_ext)
    detailing: true
    demand: e_min
    capacity: e_ext
    conditions:
      - when: not given(e_lat) and not given(end_plate) and part != "web"
        text: O centro dos furos dista ao menos {e_min_lat} da borda lateral.
  bolt_edge:
    title: Distância mínima do furo à borda lateral
    when: given(e_lat)
    detailing: true
    demand: e_min_lat
    capacity: e_lat
  gusset_end:
    title: Distância mínima do furo à borda da chapa de ligação
    when: given(bolts) and given(e_ch)
    detailing: true
    demand: e_min
    capacity: e_ch
examples:
  - source: Model-computed
    given: {shape: L, fabrication: rolled, bolts: true, d_b: 20 mm, e_ext: 25 mm, e_lat: 27 mm, e_ch: 35 mm}
    expect: {check.bolt_end: fail, check.bolt_edge: pass, check.gusset_end: pass}
