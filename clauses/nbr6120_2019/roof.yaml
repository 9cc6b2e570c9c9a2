id: live.roof
clause: 6.4
title: Sobrecarga em coberturas acessíveis só para manutenção
evidence: two_sources
provides: [p_cobertura]
requires:
  - test: i >= 1 %
    not_covered: A inclinação da cobertura é menor que a mínima, de 1%.
inputs:
  i:
    within: load
    key: roof_slope
    name: inclinação da cobertura
    doc: The slope of a roof reached only for maintenance, with its % sign
    unit: "%"
    min: 0
    # So that a bare 2, meant as 2 %, is refused and not read as 200 %.
    below: 100 %
rules:
  alpha:
    name: fator da inclinação
    cases:
      - when: i <= 2 %
        formula: 1.0
      - when: 2 % < i < 3 %
        formula: 2.0 - 0.5 * i / (1 %)
      - when: i >= 3 %
        formula: 0.5
  p_cobertura:
    name: sobrecarga da cobertura, em projeção horizontal
    unit: kN/m2
    reading: A sobrecarga da cobertura não inclui forros, instalações, isolamento nem painéis solares. Com inclinação abaixo de 5%, o empoçamento deve ser examinado à parte.
    formula: 0.50 kN/m2 * alpha
examples:
  - {source: Model-computed, given: {i: 1.5 %}, expect: {p_cobertura: 0.5 kN/m2}}
  - {source: Model-computed, given: {i: 2.5 %}, expect: {p_cobertura: 0.375 kN/m2}}
  - {source: Model-computed, given: {i: 17.6 %}, expect: {p_cobertura: 0.25 kN/m2}}
  - {source: Model-computed, given: {i: 0.5 %}, expect: {p_cobertura: not_covered}}
