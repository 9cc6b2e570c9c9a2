id: welds.long
clause: 6.2.2.2-d
title: Comprimento efetivo de filetes longitudinais
evidence: one_source
rules:
  l_w_ef:
    name: comprimento efetivo do filete longitudinal
    cases:
      - {when: l_w <= 100 * d_w, formula: l_w}
      - {when: 100 * d_w < l_w <= 300 * d_w, formula: (1.2 - 0.002 * l_w / d_w) * l_w}
      - {when: l_w > 300 * d_w, formula: 180 * d_w}
examples:
  - {source: Model-computed, given: {d_w: 8 mm, along: [{l_w: 11 cm}]}, expect: {l_w_ef: 11 cm}}
  - {source: Model-computed, given: {d_w: 5 mm, along: [{l_w: 100 cm}]}, expect: {l_w_ef: 80 cm}}
  - {source: Model-computed, given: {d_w: 5 mm, along: [{l_w: 200 cm}]}, expect: {l_w_ef: 90 cm}}
