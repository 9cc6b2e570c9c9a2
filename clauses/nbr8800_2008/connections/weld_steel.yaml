id: welds.steel
clause: Tabela A.4
title: Resistência do metal da solda
evidence: two_sources
tables:
  electrodes:
    title: Resistência à tração do metal da solda
    columns: {electrode: text, f_w: MPa}
    headings: {electrode: eletrodo, f_w: resistência}
    rows:
      - [E60, 415]
      - [E70, 485]
      - [E80, 550]
rules:
  f_w: {name: resistência à tração do metal da solda, unit: kN/cm2, table: electrodes, where: {electrode: weld_electrode}}
examples:
  - {source: "Pfeil, 6.5.10", given: {weld_electrode: E60}, expect: {f_w: 41.5 kN/cm2}}
