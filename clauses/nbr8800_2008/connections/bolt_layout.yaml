# Geometry only. A side is a strip of the connected part that ends in a free edge: a leg, a stem, or half a flange.
id: bolts.layout
title: Disposição dos parafusos
rules:
  n_fil:
    name: número de parafusos em cada linha
    requires:
      - test: n_b / n_lin == floor(n_b / n_lin)
        invalid: the bolts do not share out equally among the lines
        remedy: make 'count' a multiple of 'lines'.
      - test: not given(connected_part) or connected_part != "all" or shape == "rectangle" or given(end_plate) or n_lin > 1
        invalid: one line of bolts cannot connect all of the section
        remedy: count in 'lines' those of the whole section, or correct 'connected'.
    formula: n_b / n_lin
  l_b:
    name: distância do primeiro ao último parafuso da linha
    symbol: l_par
    unit: cm
    cases:
      - {when: n_fil > 1, formula: (n_fil - 1) * s_b}
      - {when: otherwise, formula: 0}
  n_lados:
    name: número de faixas com parafusos
    symbol: n_f
    cases:
      - {when: part == "flanges" and shape == "I", formula: 4}
      - {when: part == "flanges", formula: 2}
      - {when: otherwise, formula: 1}
  m_lin_faixa:
    name: número de linhas em cada faixa
    symbol: m
    requires:
      - test: n_lin / n_lados == floor(n_lin / n_lados)
        invalid: the lines of bolts do not share out equally among the flanges
        remedy: count in 'lines' those of the whole section, a multiple of 4 in an I and of 2 in a U or a T.
    formula: n_lin / n_lados
examples:
  - {source: "Benvenuti, C.2", given: {shape: 2L, n_b: 10, n_lin: 2, s_b: 141 mm}, expect: {n_fil: 5, l_b: 56.4 cm, m_lin_faixa: 2}}
  - {source: Model-computed, given: {shape: I, connected_part: flanges, n_b: 4, n_lin: 4}, expect: {l_b: 0 cm, m_lin_faixa: 1}}
  - {source: Model-computed, given: {shape: U, connected_part: flanges, n_b: 4, n_lin: 3}, expect: {l_b: invalid, m_lin_faixa: invalid}}
