id: live.point
clause: 6.4
title: Cargas concentradas isoladas
evidence: text
provides: [P_isolada]
inputs:
  point:
    within: load
    name: carga concentrada
    doc: A point load that acts with no other variable action
    choices_from: point_loads.point
tables:
  point_loads:
    title: Cargas concentradas, na posição mais desfavorável
    columns: {point: text, P: kN, item: text, evidence: text, label: text}
    headings: {point: local, P: carga}
    rows:
      - [roof, 1, -, -, "ripa, terça ou banzo superior de cobertura"]
      - [stair_tread, 2.5, Tabela 10, -, degrau isolado]
      - [garage, 12, Tabela 13, one_source, garagem de veículos leves]
rules:
  P_isolada:
    name: carga concentrada
    reading: A carga concentrada é ação variável, ponderada como tal, e soma-se apenas às ações permanentes.
    table: point_loads
    where: {point: point}
    column: P
examples:
  - {source: Model-computed, given: {point: roof}, expect: {P_isolada: 1 kN}}
