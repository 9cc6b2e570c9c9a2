id: bolts.fit
clause: 6.3.11
title: Largura necessária à furação
evidence: two_sources
reading: Os furos devem caber na parte ligada. Onde o projeto não dá a distância entre linhas ou à borda lateral, toma-se a mínima.
provides: []
rules:
  g:
    name: distância entre linhas de parafusos
    cases:
      - {when: given(g_b), formula: g_b}
      - {when: otherwise, formula: s_min}
  e:
    name: distância do furo à borda lateral
    cases:
      - {when: given(e_lat), formula: e_lat}
      - {when: otherwise, formula: e_min_lat}
  b_nec:
    name: largura ocupada pela furação
    cases:
      - {when: part == "web", formula: (m_lin_faixa - 1) * g + d_h}
      - {when: part == "plate", formula: (m_lin_faixa - 1) * g + 2 * e}
      - {when: otherwise, formula: (m_lin_faixa - 1) * g + e + d_h / 2}
  b_livre:
    name: largura livre da parte ligada
    cases:
      - {when: part == "web", formula: h}
      - {when: part == "plate", formula: b_lig}
      - {when: part == "stem", formula: d - t_f}
      - {when: part == "flanges" and shape == "U", formula: b_f - t_w}
      - {when: part == "flanges", formula: (b_f - t_w) / 2}
      - {when: otherwise, formula: b_lig - t}
checks:
  bolt_fit:
    title: Largura necessária à furação
    when: given(bolts) and not given(end_plate) and part != "all"
    detailing: true
    demand: b_nec
    capacity: b_livre
examples:
  - source: Model-computed
    given: {shape: L, fabrication: rolled, b: 63.5 mm, t: 6.35 mm, bolts: true, d_b: 16 mm, d_h: 18 mm, n_lin: 2}
    expect: {b_nec: 74.2 mm, b_livre: 57.15 mm, check.bolt_fit: fail}
  - {source: Model-computed, given: {shape: U, h: 13.5 cm, bolts: true, d_h: 18 mm, n_lin: 2, g_b: 6 cm}, expect: {b_nec: 7.8 cm, check.bolt_fit: pass}}
  - {source: Model-computed, given: {shape: rectangle, b: 1 cm, h: 12 cm, bolts: true, n_lin: 2, g_b: 6 cm, e_lat: 3.5 cm}, expect: {b_nec: 13 cm, check.bolt_fit: fail}}
  - {source: Model-computed, given: {part: stem, d: 15 cm, t_f: 1 cm}, expect: {b_livre: 14 cm}}
  - {source: Model-computed, given: {part: flanges, shape: U, b_f: 6 cm, t_w: 0.6 cm}, expect: {b_livre: 5.4 cm}}
  - {source: Model-computed, given: {part: flanges, shape: I, b_f: 20 cm, t_w: 0.8 cm}, expect: {b_livre: 9.6 cm}}
