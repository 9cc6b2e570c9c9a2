id: live.partitions
clause: Tabela 11
title: Paredes divisórias sem posição definida
evidence: text
provides: [p_divisorias]
inputs:
  q_parede:
    within: load
    key: partitions
    name: peso da divisória por unidade de comprimento
    doc: The weight per length of partitions that have no fixed position
    unit: kN/m
    above: 0
tables:
  partitions:
    title: Carga adicional de divisórias
    columns: {weight: kN/m, p: kN/m2}
    headings: {weight: peso da parede até, p: carga adicional}
    match: {weight: up_to}
    rows:
      - [1, 0.5]
      - [2, 0.75]
      - [3, 1.0]
rules:
  p_divisorias:
    name: carga adicional de divisórias
    requires:
      - test: q_parede <= 3 kN/m
        not_covered: Uma parede de mais de 3 kN/m é carga permanente linear, na sua posição real.
    table: partitions
    where: {weight: q_parede}
    column: p
examples:
  - {source: Model-computed, given: {q_parede: 1 kN/m}, expect: {p_divisorias: 0.5 kN/m2}}
  - {source: Model-computed, given: {q_parede: 3.1 kN/m}, expect: {p_divisorias: not_covered}}
