id: modification.factor
clause: 6.4.4
title: Coeficiente de modificação
evidence: one_source
provides: [k_mod]
inputs:
  k_mod_inf:
    key: k_mod
    symbol: k_mod_adot
    name: coeficiente de modificação informado
    doc: Replaces the modification factor, in every combination
    min: 0.1
    max: 1.1
  grade:
    name: categoria da madeira
    doc: 1 needs both visual and mechanical grading of every piece
    choices: {"1": primeira categoria, "2": segunda categoria}
    default: 2
    item: 10.6
    evidence: text
tables:
  moisture_factor:
    item: Tabela 11
    title: Coeficiente de modificação pela classe de umidade
    columns: {class: text, solid: number, reconstituted: number}
    headings: {class: classe de umidade, solid: maciça ou colada, reconstituted: recomposta}
    rows:
      - [1, 1.0, 1.0]
      - [2, 1.0, 1.0]
      - [3, 0.8, 0.9]
      - [4, 0.8, 0.9]
rules:
  k_mod2:
    name: coeficiente de modificação pela classe de umidade
    table: moisture_factor
    where: {class: moisture_class}
    column_by: product_column
  k_mod3:
    name: coeficiente de modificação pela categoria da madeira
    cases:
      - when: product == "glulam"
        reading: A peça de madeira laminada colada é reta.
        formula: 1.0
      - when: wood_group == "hardwood" and grade == "1"
        formula: 1.0
      - when: otherwise
        formula: 0.8
  k_mod:
    name: coeficiente de modificação
    cases:
      - when: given(k_mod_inf)
        formula: k_mod_inf
      - when: otherwise
        formula: k_mod1 * k_mod2 * k_mod3
examples:
  - source: Silva, tension, example 1
    given: {force_origin: design, material: hardwood C30, load_class: medium, moisture_class: 3, grade: 2}
    expect: {k_mod: 0.512}
  - source: Silva, tension, activity
    given: {force_origin: design, material: hardwood C30, load_class: permanent, moisture_class: 3, grade: 1}
    expect: {k_mod: 0.48}
  - source: Model-computed
    given: {force_origin: design, material: softwood C20, load_class: long, moisture_class: 1, grade: 1}
    expect: {k_mod: 0.56}
  - source: Model-computed
    given: {force_origin: design, material: softwood C30, product: glulam, load_class: long, moisture_class: 2}
    expect: {k_mod: 0.70}
  - {source: Model-computed, given: {k_mod_inf: 0.42}, expect: {k_mod: 0.42}}
