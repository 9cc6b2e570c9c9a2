id: wind.statistical
clause: 5.4
title: Fator estatístico
evidence: two_sources
provides: [S_3]
inputs:
  group:
    from: project
    within: wind
    name: grupo da edificação
    doc: "1 needed after a storm; 2 homes, hotels, busy commerce and industry; 3 industry of low occupancy; 4 cladding; 5 temporary"
    meaning: groups of NBR 6123:1988, where homes are 2 and industry of low occupancy is 3
    choices_from: statistical_factor.group
tables:
  statistical_factor:
    item: Tabela 3
    title: Valores mínimos do fator estatístico
    columns: {group: text, S_3: number, label: text}
    headings: {group: grupo, S_3: S₃}
    rows:
      - [1, 1.10, 1 (necessária após uma tempestade)]
      - [2, 1.00, "2 (residências, hotéis, comércio e indústria de alta ocupação)"]
      - [3, 0.95, "3 (indústria de baixa ocupação, depósitos e silos)"]
      - [4, 0.88, 4 (vedações)]
      - [5, 0.83, 5 (temporária ou em construção)]
rules:
  S_3: {name: fator estatístico, table: statistical_factor, where: {group: group}}
examples:
  - {source: "Benvenuti (2023), wind on the shed", given: {group: 3}, expect: {S_3: 0.95}}
