id: connection.block_shear
clause: 6.5.6
title: Colapso por rasgamento
evidence: two_sources
provides: [block_known, F_r_Rd]
rules:
  block_known:
    name: a furação foi informada por inteiro
    symbol: furacao
    formula: part != "all" and (part == "web" or given(e_lat)) and (m_lin_faixa == 1 or given(g_b))
  b_nt_int:
    name: largura líquida entre as linhas extremas de uma faixa
    unit: cm
    cases:
      - {when: m_lin_faixa > 1, formula: (m_lin_faixa - 1) * (g_b - d_e)}
      - {when: otherwise, formula: 0}
  F_r_Rd_borda:
    name: resistência do bloco que sai pela borda lateral
    use: connection.block.F_r_Rd
    with: {n_v: n_lados, b_nt: n_lados * (b_nt_int + e_lat - d_e / 2)}
    label: bloco de borda
  F_r_Rd_int:
    name: resistência do bloco entre as linhas de parafusos
    use: connection.block.F_r_Rd
    with: {n_v: 2 * n_lados, b_nt: n_lados * b_nt_int}
    label: bloco interno
  F_r_Rd_ext:
    name: resistência dos dois blocos de borda de uma chapa
    use: connection.block.F_r_Rd
    with: {n_v: 2, b_nt: (m_lin_faixa - 2) * (g_b - d_e) + 2 * e_lat - d_e}
    label: blocos das duas bordas
  F_r_Rd:
    name: força resistente de cálculo ao colapso por rasgamento
    cases:
      - {when: part == "web", formula: F_r_Rd_int}
      - {when: part == "plate" and m_lin_faixa > 1, formula: "min(F_r_Rd_borda, F_r_Rd_int, F_r_Rd_ext)"}
      - {when: otherwise, formula: "min(F_r_Rd_borda, F_r_Rd_int)"}
checks:
  block_shear:
    title: Colapso por rasgamento
    when: given(bolts) and not given(end_plate) and N_Sd > 0 and block_known
    demand: N_Sd
    capacity: F_r_Rd
examples:
  - source: Model-computed
    given: {shape: L, t: 8 mm, bolts: true, d_e: 2 cm, n_b: 3, s_b: 6 cm, e_ext: 4 cm, e_lat: 4 cm, f_y: 250 MPa, f_u: 400 MPa, N_Sd: 220 kN}
    expect: {F_r_Rd: 213.33 kN, check.block_shear: fail}
  - source: Model-computed
    given: {shape: U, t_w: 5 mm, d_e: 2 cm, n_b: 6, n_lin: 2, s_b: 6 cm, g_b: 6 cm, e_ext: 4 cm, f_y: 250 MPa, f_u: 400 MPa}
    expect: {F_r_Rd: 237.04 kN}
  - source: Model-computed
    given: {shape: rectangle, b: 1 cm, h: 20 cm, d_e: 2 cm, n_b: 2, n_lin: 2, g_b: 14 cm, e_ext: 4 cm, e_lat: 3 cm, f_y: 250 MPa, f_u: 400 MPa}
    expect: {F_r_Rd_borda: 459.26 kN, F_r_Rd_int: 444.44 kN, F_r_Rd: 207.41 kN}
  - {source: Model-computed, given: {shape: L, bolts: true, N_Sd: 220 kN}, expect: {check.block_shear: absent}}
