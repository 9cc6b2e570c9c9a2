id: timber.sides
title: Dimensões da seção
provides: [a_x, a_y]
rules:
  a_x:
    name: dimensão da seção na direção x
    cases:
      - when: shape == "rectangle"
        formula: b
      - when: shape == "round_bar"
        formula: D
      - when: otherwise
        not_covered: Em madeira, só são verificadas seções maciças retangulares ou circulares.
  a_y:
    name: dimensão da seção na direção y
    cases:
      - when: shape == "rectangle"
        formula: h
      - when: shape == "round_bar"
        formula: D
      - when: otherwise
        not_covered: Em madeira, só são verificadas seções maciças retangulares ou circulares.
examples:
  - {source: Model-computed, given: {shape: rectangle, b: 6 cm, h: 16 cm}, expect: {a_x: 6 cm, a_y: 16 cm}}
  - {source: Model-computed, given: {shape: round_bar, D: 20 cm}, expect: {a_x: 20 cm, a_y: 20 cm}}
  - {source: Model-computed, given: {shape: I}, expect: {a_x: not_covered, a_y: not_covered}}
