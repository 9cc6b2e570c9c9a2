id: tension.shear_lag
clause: 5.2.5
title: Coeficiente de redução da área líquida
evidence: two_sources
provides: [C_t, lacks_connection]
rules:
  lacks_connection:
    name: a ruptura depende de uma ligação não informada
    symbol: sem_dados
    formula: >-
      not (given(C_t_adot) or given(bolts) or given(welds)) and shape != "round_bar"
      and (given(connected_part) and connected_part != "all" or not given(connected_part) and shape in ("L", "2L", "U", "T", "generic"))
  C_t:
    name: coeficiente de redução da área líquida
    requires:
      - test: not lacks_connection
        not_covered: A ruptura depende da ligação, que não foi informada. Dê os parafusos (bolts), as soldas (welds) ou Ct.
      - test: given(C_t_adot) or not (given(bolts) and given(welds)) or given(end_plate)
        not_covered: Com parafusos e soldas na mesma barra, Ct deve ser informado.
    cases:
      - when: given(C_t_adot) or not (given(connected_part) or given(bolts) or given(welds))
        formula: C_t_adot
      - when: part == "all" or part == "plate" and (given(bolts) or not given(welds) or sum(l_t for across) >= b_lig)
        item: 5.2.5-a
        formula: 1.00
        jump: Só com toda a largura soldada a força chega à chapa inteira.
      - when: given(welds) and not given(along)
        item: 5.2.5-b
        evidence: one_source
        formula: A_c / A_g
      - when: part == "plate"
        use: C_t_chapa
      - when: part == "slot"
        use: C_t_tubo
      - when: otherwise
        use: C_t_aberta
examples:
  - {source: Model-computed, given: {shape: I}, expect: {C_t: 1}}
  - {source: Model-computed, given: {shape: U}, expect: {C_t: not_covered}}
  - {source: Model-computed, given: {shape: I, connected_part: web}, expect: {C_t: not_covered}}
  - {source: Model-computed, given: {shape: U, connected_part: all}, expect: {C_t: 1}}
  - {source: Model-computed, given: {shape: rectangle, connected_part: all}, expect: {C_t: 1}}
  - source: Model-computed
    given: {shape: L, A_g: 15.48 cm2, b: 10.16 cm, t: 0.794 cm, welds: true, across: [{l_t: 10.16 cm}]}
    expect: {C_t: 0.5211}
  - source: Model-computed
    given: {shape: rectangle, b_lig: 10 cm, welds: true, along: [{l_w: 16 cm}], C_t_chapa: 0.87}
    expect: {C_t: 0.87}
  - source: Model-computed
    given: {shape: round_tube, welds: true, along: [{l_w: 16 cm}], C_t_tubo: 0.8}
    expect: {C_t: 0.8}
  - source: Benvenuti, C.2
    given: {shape: 2L, bolts: true, x_c: 5.79 cm, n_b: 10, n_lin: 2, s_b: 141 mm, A_c: 77.42 cm2, A_g: 147.62 cm2}
    expect: {C_t: 0.897}
