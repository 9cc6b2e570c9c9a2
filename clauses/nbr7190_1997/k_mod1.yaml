id: modification.duration
clause: 6.4.4
title: Coeficiente de modificação pela duração do carregamento
evidence: one_source
provides: [k_mod1]
tables:
  duration_factor:
    item: Tabela 10
    title: Coeficiente de modificação pela classe de carregamento
    columns: {class: text, solid: number, reconstituted: number}
    headings: {class: classe de carregamento, solid: maciça ou colada, reconstituted: recomposta}
    rows:
      - [permanent, 0.60, 0.30]
      - [long, 0.70, 0.45]
      - [medium, 0.80, 0.65]
      - [short, 0.90, 0.90]
      - [instantaneous, 1.10, 1.10]
rules:
  k_mod1:
    name: coeficiente de modificação pela classe de carregamento
    table: duration_factor
    where: {class: combination_class}
    column_by: product_column
examples:
  - {source: "Silva, tension, example 1", given: {combination_class: medium}, expect: {k_mod1: 0.80}}
  - {source: Model-computed, given: {combination_class: long, product: reconstituted}, expect: {k_mod1: 0.45}}
