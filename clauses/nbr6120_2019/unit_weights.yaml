id: weight.materials
clause: 5.3
title: Peso específico dos materiais
evidence: text
provides: [p_camada, q_barra]
inputs:
  substance:
    within: load
    key: material
    name: material
    doc: A material by its unit weight; needs a thickness or an area
    choices_from: unit_weights.material
tables:
  unit_weights:
    item: Tabela 1
    title: Peso específico aparente; onde há uma faixa, o valor médio
    columns: {material: text, gamma: kN/m3, evidence: text, label: text}
    headings: {gamma: γ}
    rows:
      - [reinforced_concrete, 25, -, concreto armado]
      - [plain_concrete, 24, -, concreto simples]
      - [steel, 77.8, -, aço]
      - [aluminium, 28, -, alumínio]
      - [cement_lime_mortar, 19, -, "argamassa de cal, cimento e areia"]
      - [cement_mortar, 21, -, argamassa de cimento e areia]
      - [gypsum_mortar, 15, -, argamassa de gesso]
      - [solid_brick, 18, -, tijolo cerâmico maciço]
      - [clay_floor_tile, 18, -, lajota cerâmica]
      - [clay_block_hollow_webs, 12, -, bloco cerâmico estrutural de paredes vazadas]
      - [clay_block_solid_webs, 14, -, bloco cerâmico estrutural de paredes maciças]
      - [concrete_block, 14, -, bloco vazado estrutural de concreto]
      - [aerated_block, 5.5, -, bloco de concreto celular]
      - [porcelain_tile, 23, -, porcelanato]
      - [granite, 28.5, -, granito]
      - [marble, 28, -, mármore]
      - [pine, 5, -, pinho]
      - [cedar, 5, -, cedro]
      - [softwood_C20, 5, -, conífera C20]
      - [softwood_C25, 5.5, -, conífera C25]
      - [softwood_C30, 6, -, conífera C30]
      - [hardwood_C20, 6.5, -, dicotiledônea C20]
      - [hardwood_C30, 8, -, dicotiledônea C30]
      - [hardwood_C40, 9.5, -, dicotiledônea C40]
      - [hardwood_C60, 10, -, dicotiledônea C60]
      - [OSB, 7, two_sources, painel OSB]
      - [MDF, 8, two_sources, painel MDF]
rules:
  gamma: {name: peso específico, table: unit_weights, where: {material: substance}}
  p_camada: {name: peso da camada, unit: kN/m2, formula: gamma * e}
  q_barra: {name: peso por unidade de comprimento, unit: kN/m, formula: gamma * A}
examples:
  - {source: Model-computed, given: {substance: cement_lime_mortar, e: 3 cm}, expect: {p_camada: 0.57 kN/m2}}
  - {source: Model-computed, given: {substance: steel, A: 100 cm2}, expect: {q_barra: 0.778 kN/m}}
