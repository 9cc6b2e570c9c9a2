id: compression.angle_bolts
title: Parafusos da cantoneira comprimida
rules:
  one_bolt_in_line:
    name: há um só parafuso na direção da força
    symbol: parafuso_único
    formula: given(bolts) and not given(end_plate) and n_fil < 2
examples:
  - {source: "Benvenuti, appendix A", given: {bolts: true, n_b: 3}, expect: {one_bolt_in_line: false}}
  - {source: Model-computed, given: {bolts: true, n_b: 2, n_lin: 2}, expect: {one_bolt_in_line: true}}
  - {source: Model-computed, given: {L: 1 m}, expect: {one_bolt_in_line: false}}
