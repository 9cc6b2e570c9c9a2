id: timber.product
title: Tipo de madeira
provides: [product_column]
inputs:
  product:
    name: tipo de madeira
    doc: The timber product
    default: sawn
    choices: {sawn: serrada, round: roliça, glulam: lamelada colada, LVL: laminada de lâminas paralelas, reconstituted: recomposta}
    aliases: {serrada: sawn, roliça: round, MLC: glulam, recomposta: reconstituted, recomposed: reconstituted}
rules:
  product_column:
    name: coluna das tabelas de modificação
    labels: {solid: madeira maciça ou colada, reconstituted: madeira recomposta}
    cases:
      - when: product == "reconstituted"
        value: reconstituted
      - when: otherwise
        value: solid
examples:
  - {source: Model-computed, given: {product: LVL}, expect: {product_column: solid}}
  - {source: Model-computed, given: {product: reconstituted}, expect: {product_column: reconstituted}}
