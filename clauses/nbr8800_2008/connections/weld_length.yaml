id: welds.length
clause: 6.2.6.2.3
title: Comprimento mínimo do filete
evidence: two_sources
provides: []
rules:
  l_min: {name: menor comprimento admitido, formula: "max(4 * d_w, 4 cm)"}
  l:
    name: comprimento do menor filete
    cases:
      - {when: given(along) and given(across), formula: "min(min(l_w for along), min(l_t for across))"}
      - {when: given(along), formula: min(l_w for along)}
      - {when: otherwise, formula: min(l_t for across)}
checks:
  weld_length:
    title: Comprimento mínimo do filete
    when: given(welds)
    detailing: true
    demand: l_min
    capacity: l
examples:
  - {source: Model-computed, given: {welds: true, d_w: 12 mm, along: [{l_w: 10 cm}], across: [{l_t: 4.5 cm}]}, expect: {l_min: 4.8 cm, check.weld_length: fail}}
  - {source: Model-computed, given: {welds: true, d_w: 5 mm, along: [{l_w: 10 cm}, {l_w: 4 cm}]}, expect: {l: 4 cm, check.weld_length: pass}}
  - {source: "Pfeil, 6.5.10", given: {welds: true, d_w: 8 mm, across: [{l_t: 11 cm}]}, expect: {check.weld_length: pass}}
