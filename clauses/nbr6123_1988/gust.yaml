id: wind.gust_factor
clause: 5.3.3
title: Fator de rajada
evidence: two_sources
provides: [F_r]
tables:
  gust_factor:
    item: Tabela 1
    title: Fator de rajada
    columns: {class: text, F_r: number}
    headings: {class: classe, F_r: Fr}
    rows:
      - [A, 1.00]
      - [B, 0.98]
      - [C, 0.95]
rules:
  F_r: {name: fator de rajada, table: gust_factor, where: {class: size_class}}
examples:
  - {source: Model-computed, given: {size_class: B}, expect: {F_r: 0.98}}
