id: timber.creep
clause: 8.1
title: Coeficiente de fluência
evidence: two_sources
provides: [phi]
tables:
  creep:
    item: Tabela 20
    title: Coeficiente de fluência
    columns: {class: text, solid: number, reconstituted: number}
    headings: {class: classe de umidade, solid: maciça ou colada, reconstituted: OSB estrutural}
    rows:
      - [1, 0.6, 1.5]
      - [2, 0.8, 2.25]
      - [3, 0.8, 2.25]
      - [4, 2.0, -]
rules:
  phi:
    name: coeficiente de fluência
    cases:
      - when: given(moisture_class)
        table: creep
        where: {class: moisture_class}
        column_by: product_column
      - when: otherwise
        reading: Sem classe de umidade informada, adota-se o maior coeficiente de fluência.
        table: creep
        where: {class: '"4"'}
        column_by: product_column
examples:
  - {source: Model-computed, given: {moisture_class: 3}, expect: {phi: 0.8}}
  - {source: Model-computed, expect: {phi: 2.0}}
  - {source: Model-computed, given: {moisture_class: 4, product: reconstituted}, expect: {phi: not_covered}}
