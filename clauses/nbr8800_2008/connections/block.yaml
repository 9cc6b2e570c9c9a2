id: connection.block
clause: 6.5.6
title: Colapso por rasgamento de um bloco
evidence: two_sources
parameters:
  n_v: {name: número de planos de cisalhamento do bloco, type: integer}
  b_nt: {name: largura líquida tracionada, unit: cm}
rules:
  A_gv: {name: área bruta sujeita a cisalhamento, formula: n_v * (e_ext + l_b) * t_furado}
  A_nv: {name: área líquida sujeita a cisalhamento, formula: A_gv - n_v * (n_fil - 0.5) * d_e * t_furado}
  A_nt: {name: área líquida sujeita a tração, formula: b_nt * t_furado}
  C_ts:
    name: coeficiente de distribuição da tensão de tração
    formula: 1.0
    reading: Na extremidade de uma barra sob força axial, a tensão de tração no bloco é tomada como uniforme.
  F_r_Rd:
    name: força resistente de cálculo ao colapso por rasgamento
    requires:
      - {test: A_nv > 0 and A_nt >= 0, fail: "Os furos se sobrepõem, ou cortam a borda."}
    formula: (min(0.60 * f_u * A_nv, 0.60 * f_y * A_gv) + C_ts * f_u * A_nt) / gamma_a2
examples:
  - source: Model-computed
    given: {n_v: 1, b_nt: 3 cm, e_ext: 4 cm, l_b: 12 cm, n_fil: 3, d_e: 2 cm, t_furado: 0.8 cm, f_y: 250 MPa, f_u: 400 MPa}
    expect: {A_gv: 12.8 cm2, A_nv: 8.8 cm2, A_nt: 2.4 cm2, F_r_Rd: 213.33 kN}
