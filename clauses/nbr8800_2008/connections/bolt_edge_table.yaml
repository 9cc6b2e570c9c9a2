id: bolts.edge_table
clause: Tabela 14
title: Distância mínima do centro de um furo-padrão à borda
evidence: one_source
provides: [e_min, e_min_lat]
tables:
  edge_distances:
    title: Distância mínima do centro do furo à borda
    columns: {d_b: mm, sawn: mm, flame: mm, evidence: text}
    headings: {d_b: diâmetro até, sawn: borda serrada ou cortada a tesoura, flame: borda laminada ou cortada a maçarico}
    match: {d_b: up_to}
    rows:
      - [12.7, 22, 19, one_source]
      - [16, 29, 22, one_source]
      - [19.05, 32, 26, one_source]
      - [20, 35, 27, one_source]
      - [22, 38, 29, one_source]
      - [22.225, 38, 29, unconfirmed]
      - [24, 42, 31, one_source]
      - [25.4, 44, 32, one_source]
      - [27, 50, 38, one_source]
      - [28.575, 50, 38, unconfirmed]
      - [30, 53, 39, one_source]
      - [31.75, 57, 42, one_source]
      - [36, 64, 46, one_source]
rules:
  e_min:
    name: menor distância admitida à borda cortada
    unit: cm
    cases:
      - {when: d_b <= 3.6 cm, table: edge_distances, where: {d_b: d_b}, column_by: end_cut}
      - {when: end_cut == "sawn", formula: 1.75 * d_b, evidence: two_sources, jump: A tabela arredonda para cima.}
      - {when: otherwise, formula: 1.25 * d_b, evidence: two_sources, jump: A tabela arredonda para cima.}
  e_min_lat:
    name: menor distância admitida à borda lateral
    unit: cm
    cases:
      - {when: shape == "rectangle" or given(end_plate) or fabrication == "welded", formula: e_min}
      - {when: d_b <= 3.6 cm, table: edge_distances, where: {d_b: d_b}, column: flame}
      - {when: otherwise, formula: 1.25 * d_b, evidence: two_sources, jump: A tabela arredonda para cima.}
examples:
  - {source: "Benvenuti, 5.8.1", given: {d_b: 20 mm, end_cut: flame}, expect: {e_min: 27 mm}}
  - {source: Model-computed, given: {d_b: 5/8 in, shape: L, fabrication: rolled}, expect: {e_min: 29 mm, e_min_lat: 22 mm}}
  - {source: Model-computed, given: {d_b: 40 mm, shape: L, fabrication: rolled}, expect: {e_min: 70 mm, e_min_lat: 50 mm}}
  - {source: Model-computed, given: {d_b: 40 mm, shape: rectangle, end_cut: flame}, expect: {e_min_lat: 50 mm}}
