id: weight.walls
clause: 5.4
title: Peso de alvenarias
evidence: text
provides: [p_parede]
inputs:
  wall:
    within: load
    name: tipo de alvenaria
    doc: A masonry wall; needs the blocks' thickness and its height
    choices_from: walls.wall
  e_rev:
    within: load
    key: render
    name: espessura do revestimento em cada face
    doc: The render on each face of a wall
    unit: cm
    min: 0
    max: 2 cm
    default: 2 cm
tables:
  walls:
    item: Tabela 2
    title: Peso por área de parede
    columns: {wall: text, thickness: cm, render: cm, p: kN/m2, label: text}
    headings: {wall: alvenaria, thickness: espessura do bloco, render: revestimento por face, p: peso}
    match: {thickness: up_to, render: up_to}
    rows:
      - [clay_block, 9, 0, 0.7, bloco cerâmico de vedação]
      - [clay_block, 9, 1, 1.1, bloco cerâmico de vedação]
      - [clay_block, 9, 2, 1.6, bloco cerâmico de vedação]
      - [clay_block, 11.5, 0, 0.9, bloco cerâmico de vedação]
      - [clay_block, 11.5, 1, 1.3, bloco cerâmico de vedação]
      - [clay_block, 11.5, 2, 1.7, bloco cerâmico de vedação]
      - [clay_block, 14, 0, 1.1, bloco cerâmico de vedação]
      - [clay_block, 14, 1, 1.5, bloco cerâmico de vedação]
      - [clay_block, 14, 2, 1.9, bloco cerâmico de vedação]
      - [clay_block, 19, 0, 1.4, bloco cerâmico de vedação]
      - [clay_block, 19, 1, 1.8, bloco cerâmico de vedação]
      - [clay_block, 19, 2, 2.3, bloco cerâmico de vedação]
      - [concrete_block, 9, 0, 1.1, bloco de concreto de vedação]
      - [concrete_block, 9, 1, 1.5, bloco de concreto de vedação]
      - [concrete_block, 9, 2, 1.9, bloco de concreto de vedação]
      - [concrete_block, 11.5, 0, 1.3, bloco de concreto de vedação]
      - [concrete_block, 11.5, 1, 1.7, bloco de concreto de vedação]
      - [concrete_block, 11.5, 2, 2.1, bloco de concreto de vedação]
      - [concrete_block, 14, 0, 1.4, bloco de concreto de vedação]
      - [concrete_block, 14, 1, 1.8, bloco de concreto de vedação]
      - [concrete_block, 14, 2, 2.2, bloco de concreto de vedação]
      - [concrete_block, 19, 0, 1.8, bloco de concreto de vedação]
      - [concrete_block, 19, 1, 2.2, bloco de concreto de vedação]
      - [concrete_block, 19, 2, 2.6, bloco de concreto de vedação]
      - [structural_concrete_block, 14, 0, 2.0, bloco de concreto estrutural]
      - [structural_concrete_block, 14, 1, 2.3, bloco de concreto estrutural]
      - [structural_concrete_block, 14, 2, 2.7, bloco de concreto estrutural]
      - [structural_concrete_block, 19, 0, 2.7, bloco de concreto estrutural]
      - [structural_concrete_block, 19, 1, 3.0, bloco de concreto estrutural]
      - [structural_concrete_block, 19, 2, 3.4, bloco de concreto estrutural]
      - [solid_brick, 9, 0, 1.6, tijolo cerâmico maciço]
      - [solid_brick, 9, 1, 2.0, tijolo cerâmico maciço]
      - [solid_brick, 9, 2, 2.4, tijolo cerâmico maciço]
      - [solid_brick, 11.5, 0, 2.1, tijolo cerâmico maciço]
      - [solid_brick, 11.5, 1, 2.5, tijolo cerâmico maciço]
      - [solid_brick, 11.5, 2, 2.9, tijolo cerâmico maciço]
      - [solid_brick, 14, 0, 2.5, tijolo cerâmico maciço]
      - [solid_brick, 14, 1, 2.9, tijolo cerâmico maciço]
      - [solid_brick, 14, 2, 3.3, tijolo cerâmico maciço]
      - [solid_brick, 19, 0, 3.4, tijolo cerâmico maciço]
      - [solid_brick, 19, 1, 3.8, tijolo cerâmico maciço]
      - [solid_brick, 19, 2, 4.2, tijolo cerâmico maciço]
rules:
  p_parede:
    name: peso por unidade de área da parede
    reading: Uma espessura que não consta da tabela toma a linha da espessura seguinte.
    table: walls
    where: {wall: wall, thickness: e, render: e_rev}
    column: p
examples:
  - {source: Model-computed, given: {wall: concrete_block, e: 14 cm, e_rev: 1 cm}, expect: {p_parede: 1.8 kN/m2}}
  - {source: Model-computed, given: {wall: solid_brick, e: 10 cm}, expect: {p_parede: 2.9 kN/m2}}
  - {source: Model-computed, given: {wall: solid_brick, e: 24 cm}, expect: {p_parede: not_covered}}
