id: tension.effective_area
clause: 5.2.3
title: Área líquida efetiva
evidence: two_sources
rules:
  A_e: {name: área líquida efetiva, formula: C_t * A_n}
examples:
  - {source: "Benvenuti, C.2", given: {A_n: 129.713 cm2, C_t: 0.8973}, expect: {A_e: 116.397 cm2}}
