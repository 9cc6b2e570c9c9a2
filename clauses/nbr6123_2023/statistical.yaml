id: wind.statistical
clause: 5.4
title: Fator estatístico
evidence: text
provides: [S_3]
inputs:
  group:
    from: project
    within: wind
    name: grupo da edificação
    doc: "1 needed after a storm, or holding dangerous goods; 2 crowds; 3 homes, hotels, commerce and industry; 4 nobody in or near it; 5 temporary"
    meaning: groups of NBR 6123:2023, where crowds are 2 and homes and all industry are 3
    choices_from: statistical_factor.group
tables:
  statistical_factor:
    item: Tabela 4
    title: Valores mínimos do fator estatístico
    columns: {group: text, S_3: number, label: text}
    headings: {group: grupo, S_3: S₃}
    rows:
      - [1, 1.11, "1 (necessária após uma tempestade, ou com produtos perigosos)"]
      - [2, 1.06, 2 (com aglomeração de pessoas)]
      - [3, 1.00, "3 (residências, hotéis, comércio e indústria)"]
      - [4, 0.95, 4 (sem ocupação humana nem circulação de pessoas no entorno)]
      - [5, 0.83, 5 (temporária ou em construção)]
rules:
  S_3: {name: fator estatístico, table: statistical_factor, where: {group: group}}
examples:
  - {source: Model-computed, given: {group: 3}, expect: {S_3: 1}}
  - {source: Model-computed, given: {group: 2}, expect: {S_3: 1.06}}
