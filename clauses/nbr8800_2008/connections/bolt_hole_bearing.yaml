id: bolts.hole_bearing
clause: 6.3.3.3
title: Pressão de contato e rasgamento em um furo
evidence: two_sources
parameters:
  e_furo: {symbol: e, name: distância do centro do furo à borda, unit: cm}
  t_parede: {symbol: t, name: espessura da parede do furo, unit: cm}
  f_u_parede: {symbol: f_u, name: resistência à ruptura do aço da parede do furo, unit: kN/cm2}
rules:
  l_f:
    name: menor distância livre na direção da força
    reading: Como os parafusos recebem partes iguais da força, o furo mais fraco governa.
    cases:
      - {when: given(end_plate) and given(g_b) and n_fil > 1, formula: "min(e_furo - d_h / 2, s_b - d_h, g_b - d_h)"}
      - {when: given(end_plate) and given(g_b), formula: "min(e_furo - d_h / 2, g_b - d_h)"}
      - {when: n_fil > 1, formula: "min(e_furo - d_h / 2, s_b - d_h)"}
      - {when: otherwise, formula: e_furo - d_h / 2}
  F_c_Rd:
    name: força resistente de cálculo à pressão de contato, por furo
    requires:
      - {test: l_f > 0, fail: "Os furos se sobrepõem, ou cortam a borda."}
    cases:
      - when: hole_deformation == "limited"
        formula: min(1.2 * l_f, 2.4 * d_b) * t_parede * f_u_parede / gamma_a2
      - when: hole_deformation == "free"
        formula: min(1.5 * l_f, 3.0 * d_b) * t_parede * f_u_parede / gamma_a2
examples:
  - source: Benvenuti, 5.8.1
    given: {l_f: 27 mm, d_b: 20 mm, t_parede: 20 mm, f_u_parede: 400 MPa, f_y: 250 MPa}
    expect: {F_c_Rd: 192.000 kN}
  - source: Benvenuti, 5.8.1
    given: {l_f: 50 mm, d_b: 20 mm, t_parede: 20 mm, f_u_parede: 400 MPa, f_y: 250 MPa}
    expect: {F_c_Rd: 284.444 kN}
  - source: Model-computed
    given: {hole_deformation: free, n_b: 1, e_furo: 41 mm, d_h: 22 mm, d_b: 20 mm, t_parede: 9 mm, f_u_parede: 400 MPa, f_y: 250 MPa}
    expect: {l_f: 3 cm, F_c_Rd: 120 kN}
  - {source: Model-computed, given: {n_b: 2, s_b: 20 mm, e_furo: 40 mm, d_h: 22 mm}, expect: {F_c_Rd: fail}}
  - {source: Model-computed, given: {end_plate: end_plate, n_b: 4, n_lin: 2, s_b: 80 mm, g_b: 50 mm, e_furo: 45 mm, d_h: 22 mm}, expect: {l_f: 2.8 cm}}
  - {source: Model-computed, given: {end_plate: end_plate, n_b: 2, n_lin: 2, g_b: 70 mm, e_furo: 45 mm, d_h: 22 mm}, expect: {l_f: 3.4 cm}}
