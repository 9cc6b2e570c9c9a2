id: bolts.holes
clause: Tabela 14
title: Furo-padrão
evidence: two_sources
rules:
  d_h:
    name: diâmetro do furo-padrão
    reading: Os furos são do tipo padrão, com a folga da série métrica também nos parafusos em polegadas.
    cases:
      - {when: d_b < 2.4 cm, formula: d_b + 0.2 cm}
      - {when: d_b >= 2.4 cm, formula: d_b + 0.3 cm, jump: A folga é maior nos parafusos grandes.}
examples:
  - {source: Model-computed, given: {d_b: 22 mm}, expect: {d_h: 24 mm}}
  - {source: Model-computed, given: {d_b: 24 mm}, expect: {d_h: 27 mm}}
