id: welds.leg
clause: 6.2.6.2.1
title: Tamanho mínimo da perna do filete
evidence: one_source
provides: []
tables:
  least_fillets:
    item: Tabela 10
    title: Tamanho mínimo da perna do filete
    columns: {t: mm, d_w_min: mm}
    headings: {t: menor espessura até, d_w_min: perna}
    match: {t: up_to}
    rows:
      - [6.35, 3]
      - [12.5, 5]
      - [19, 6]
      - [any, 8]
rules:
  d_w_min: {name: menor perna admitida, unit: cm, table: least_fillets, where: {t: t_solda}}
checks:
  weld_leg:
    title: Perna mínima do filete
    when: given(welds)
    detailing: true
    demand: d_w_min
    capacity: d_w
examples:
  - {source: Model-computed, given: {welds: true, t_solda: 6.35 mm, d_w: 3 mm}, expect: {d_w_min: 3 mm, check.weld_leg: pass}}
  - {source: Model-computed, given: {welds: true, t_solda: 12.7 mm, d_w: 5 mm}, expect: {d_w_min: 6 mm, check.weld_leg: fail}}
  - {source: Model-computed, given: {t_solda: 25 mm}, expect: {d_w_min: 8 mm}}
