id: bolts.holes
clause: Tabela 12
title: Furo-padrão
evidence: two_sources
rules:
  d_h:
    name: diâmetro do furo-padrão
    formula: d_b + 0.15 cm
    reading: Os furos são do tipo padrão, com a folga da série métrica também nos parafusos em polegadas.
examples:
  - {source: "Benvenuti, C.2", given: {d_b: 20 mm}, expect: {d_h: 21.5 mm}}
