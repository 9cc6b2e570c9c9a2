id: tension.effective_area
clause: 5.2.3
title: Área líquida efetiva
evidence: two_sources
rules:
  A_e:
    name: área líquida efetiva
    requires:
      - {test: A_n > 0, fail: Os furos consomem toda a seção.}
    formula: C_t * A_n
examples:
  - {source: "Benvenuti, C.2", given: {A_n: 129.713 cm2, C_t: 0.8973}, expect: {A_e: 116.397 cm2}}
  - {source: Model-computed, given: {A_g: 4 cm2, holes: [{n_furos: 2, d_furo: 2 cm, t_furo: 1 cm}]}, expect: {A_e: fail}}
