id: factors.column
title: Coluna das tabelas de coeficientes
rules:
  factor_column:
    name: coluna das tabelas de coeficientes
    labels: {normal: combinações normais, special: combinações especiais ou de construção, exceptional: combinações excepcionais}
    cases:
      - when: combination_type == "normal"
        value: normal
      - when: combination_type in ("special", "construction")
        value: special
      - when: combination_type == "exceptional"
        value: exceptional
      - when: otherwise
        not_covered: Uma combinação de serviço não serve para verificar um estado-limite último.
examples:
  - {source: Model-computed, given: {combination_type: normal}, expect: {factor_column: normal}}
  - {source: Model-computed, given: {combination_type: construction}, expect: {factor_column: special}}
  - {source: Model-computed, given: {combination_type: exceptional}, expect: {factor_column: exceptional}}
  - {source: Model-computed, given: {combination_type: rare}, expect: {factor_column: not_covered}}
