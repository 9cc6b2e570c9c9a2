id: bolts.edge_table
clause: Tabela 16
title: Distância mínima do centro de um furo-padrão à borda
evidence: two_sources
provides: [e_min, e_min_lat]
tables:
  edge_distances:
    title: Distância mínima do centro do furo à borda
    columns: {d_b: mm, e_min: mm}
    headings: {d_b: diâmetro até, e_min: distância}
    match: {d_b: up_to}
    rows:
      - [12.7, 19]
      - [16, 22]
      - [19.05, 25]
      - [20, 26]
      - [22.225, 28]
      - [24, 30]
      - [25.4, 32]
      - [27, 34]
      - [30, 38]
      - [31.75, 41]
rules:
  e_min_lat:
    name: menor distância admitida à borda
    symbol: e_min
    unit: cm
    cases:
      - {when: d_b <= 3.175 cm, table: edge_distances, where: {d_b: d_b}, column: e_min}
      - {when: d_b > 3.175 cm, formula: 1.25 * d_b, jump: A tabela arredonda para cima.}
  e_min:
    name: menor distância admitida à borda
    cases:
      - {when: given(end_cut), use: e_min_lat, reading: "Nesta edição, a distância mínima não depende de como a borda foi cortada."}
      - {when: otherwise, use: e_min_lat}
examples:
  - {source: Model-computed, given: {d_b: 20 mm, end_cut: sawn}, expect: {e_min: 26 mm}}
  - {source: Model-computed, given: {d_b: 36 mm}, expect: {e_min: 45 mm}}
