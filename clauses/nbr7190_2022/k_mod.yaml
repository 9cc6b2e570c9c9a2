id: modification.factor
clause: 5.8.4
title: Coeficiente de modificação
evidence: two_sources
provides: [k_mod]
inputs:
  k_mod_inf:
    key: k_mod
    symbol: k_mod_adot
    name: coeficiente de modificação informado
    doc: Replaces the modification factor, in every combination
    min: 0.1
    max: 1.1
tables:
  moisture_factor:
    item: Tabela 5
    title: Coeficiente de modificação pela classe de umidade
    columns: {class: text, solid: number, reconstituted: number}
    headings: {class: classe de umidade, solid: maciça ou colada, reconstituted: recomposta}
    rows:
      - [1, 1.00, 1.00]
      - [2, 0.90, 0.95]
      - [3, 0.80, 0.93]
      - [4, 0.70, 0.90]
rules:
  k_mod2:
    name: coeficiente de modificação pela classe de umidade
    table: moisture_factor
    where: {class: moisture_class}
    column_by: product_column
  k_mod:
    name: coeficiente de modificação
    cases:
      - when: given(k_mod_inf)
        formula: k_mod_inf
      - when: product == "glulam"
        reading: >
          A madeira lamelada colada tem ainda um fator para emendas, curvatura e temperatura, cujos valores não foram
          consultados. Ele é tomado igual a 1; se for menor, o projeto deve informar k_mod.
        formula: k_mod1 * k_mod2
      - when: otherwise
        formula: k_mod1 * k_mod2
examples:
  - source: Guedes (UESPI, 2025), column, at second hand
    given: {force_origin: design, load_class: permanent, moisture_class: 2}
    expect: {k_mod: 0.54}
  - source: Model-computed
    given: {force_origin: design, product: glulam, load_class: long, moisture_class: 3}
    expect: {k_mod: 0.56}
  - {source: Model-computed, given: {k_mod_inf: 0.532}, expect: {k_mod: 0.532}}
