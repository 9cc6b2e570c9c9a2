id: tension.net_area
clause: 5.2.4
title: Área líquida
evidence: two_sources
provides: [A_n, d_e]
rules:
  folga:
    name: acréscimo ao diâmetro do furo
    symbol: Delta_d
    item: 5.2.4.1
    unit: cm
    cases:
      - {when: not drilled, formula: 0.2 cm}
      - {when: drilled, formula: 0, evidence: one_source}
  d_e: {name: largura descontada por furo, item: 5.2.4.1, formula: d_h + folga}
  A_n_i:
    name: área líquida na linha de ruptura
    item: 5.2.4.1
    requires:
      - test: given(d_furo) or given(bolts)
        invalid: a path of 'holes' has no diameter
        remedy: give its 'd'.
      - test: sum(1 for staggers) < n_furos
        invalid: a path of 'holes' has too many diagonal steps
        remedy: list at most one fewer 'staggers' than its 'count'.
    cases:
      - when: given(staggers)
        evidence: one_source
        formula: A_g - n_furos * (d_furo + folga) * t_furo + sum(t_furo * s_diag ^ 2 / (4 * g_diag) for staggers)
      - when: otherwise
        formula: A_g - n_furos * (d_furo + folga) * t_furo
  A_n_furos:
    name: área líquida na pior linha de ruptura
    item: 5.2.4.1
    formula: min(min(A_n_i for holes), A_g - max((d_furo + folga) * t_furo for holes))
    reading: Vale a menor das linhas de ruptura informadas, que desconta ao menos um furo inteiro.
  A_n_lig: {name: área líquida na ligação parafusada, item: 5.2.4.1, formula: A_g - n_lin * d_e * t_furado}
  A_n:
    name: área líquida
    item: 5.2.4.1
    requires:
      - test: not (given(A_n_adot) and given(holes))
        invalid: the net area is given twice
        remedy: keep either 'An' or 'holes'.
      - test: not given(A_n_adot) or A_n_adot <= A_g
        invalid: the net area is larger than the gross area
        remedy: correct 'An'.
    cases:
      - when: given(A_n_adot)
        formula: A_n_adot
      - when: given(welds) and part == "slot" and (given(holes) or not given(gusset))
        not_covered: O tubo com chapa concêntrica tem rasgos. Falta a área líquida (An) ou, se não houver furos, a chapa (gusset).
      - when: given(welds) and part == "slot"
        formula: A_g - 2 * (t_ch + 0.2 cm) * t_max_secao
        reading: Descontam-se do tubo dois rasgos, cada um 2 mm mais largo que a chapa de ligação.
      - when: given(holes) and given(bolts) and not given(end_plate) and sum(1 for holes if given(staggers)) == 0
        formula: min(A_n_furos, A_n_lig)
      - when: given(holes)
        use: A_n_furos
      - when: given(bolts) and not given(end_plate)
        use: A_n_lig
      - when: otherwise
        item: 5.2.4.2
        evidence: one_source
        formula: A_n_adot
examples:
  - source: Benvenuti, C.2
    given: {shape: 2L, A_g: 147.62 cm2, t: 1.905 cm, bolts: true, d_h: 21.5 mm, n_lin: 2}
    expect: {d_e: 2.35 cm, A_n: 129.713 cm2}
  - source: Model-computed
    given:
      A_g: 56 cm2
      holes:
        - {n_furos: 2, d_furo: 21.5 mm, t_furo: 2 cm}
        - {n_furos: 3, d_furo: 21.5 mm, t_furo: 2 cm, staggers: [{s_diag: 5 cm, g_diag: 7.5 cm}, {s_diag: 5 cm, g_diag: 7.5 cm}]}
    expect: {A_n_i: 46.6 cm2, A_n: 45.233 cm2}
  - source: Model-computed
    given: {A_g: 56 cm2, drilled: true, holes: [{n_furos: 2, d_furo: 21.5 mm, t_furo: 2 cm}]}
    expect: {A_n: 47.4 cm2}
  - source: Model-computed
    given: {shape: round_tube, A_g: 20 cm2, t: 0.5 cm, welds: true, part: slot, gusset: true, t_ch: 1 cm}
    expect: {A_n: 18.8 cm2}
  - {source: Model-computed, given: {A_g: 20 cm2}, expect: {A_n: 20 cm2}}
  - {source: Model-computed, given: {A_g: 20 cm2, A_n_adot: 18 cm2}, expect: {A_n: 18 cm2}}
  - {source: Model-computed, given: {A_g: 20 cm2, A_n_adot: 21 cm2}, expect: {A_n: invalid}}
  - {source: Model-computed, given: {welds: true, part: slot}, expect: {A_n: not_covered}}
  - source: Model-computed
    given: {shape: L, A_g: 30 cm2, t: 1 cm, bolts: true, d_h: 18 mm, n_lin: 2, holes: [{n_furos: 1}]}
    expect: {A_n_furos: 28 cm2, A_n: 26 cm2}
