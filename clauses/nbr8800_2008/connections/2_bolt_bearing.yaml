id: bolts.bearing
clause: 6.3.3.3
title: Pressão de contato em furos
evidence: two_sources
provides: [F_c_Rd_lig, F_c_Rd_lig_ch]
rules:
  F_c_Rd:
    name: força resistente de cálculo à pressão de contato, por parafuso
    requires:
      - test: not shape in ("box", "rect_tube", "round_tube")
        not_covered: Parafusos que atravessam uma seção fechada não são cobertos.
    use: bolts.hole_bearing.F_c_Rd
    with: {e_furo: e_ext, t_parede: n_pecas * t_lig, f_u_parede: f_u}
  F_c_Rd_lig: {name: força resistente de cálculo à pressão de contato na barra, formula: n_b * F_c_Rd}
  e_ch_min:
    name: distância do furo à borda da chapa de ligação
    symbol: e
    cases:
      - {when: given(end_plate) and given(e_lat), formula: "min(e_ch, e_lat)"}
      - {when: otherwise, formula: e_ch}
  F_c_Rd_ch:
    name: força resistente de cálculo à pressão de contato na chapa, por parafuso
    use: bolts.hole_bearing.F_c_Rd
    with: {e_furo: e_ch_min, t_parede: t_ch, f_u_parede: f_u_ch}
    label: chapa de ligação
  F_c_Rd_lig_ch: {name: força resistente de cálculo à pressão de contato na chapa de ligação, formula: n_b * F_c_Rd_ch}
checks:
  bolt_bearing:
    title: Pressão de contato nos furos da barra
    when: given(bolts) and not given(end_plate) and F_v_Sd > 0
    demand: F_v_Sd
    capacity: F_c_Rd_lig
    unchecked:
      - when: not block_known
        text: O colapso por rasgamento não foi verificado, por falta de dados da furação (edge, gauge).
  gusset_bearing:
    title: Pressão de contato nos furos da chapa de ligação
    when: given(bolts) and given(gusset) and F_v_Sd > 0
    demand: F_v_Sd
    capacity: F_c_Rd_lig_ch
examples:
  - {source: Model-computed, given: {end_plate: end_plate, e_ext: 5 cm, e_lat: 4 cm}, expect: {e_ch_min: 4 cm}}
  - source: Model-computed
    given: {shape: L, t: 7.94 mm, bolts: true, d_b: 16 mm, d_h: 17.5 mm, n_b: 3, s_b: 58.5 mm, e_ext: 40 mm, f_y: 250 MPa, f_u: 400 MPa, N_Sd: 139.115 kN, gusset: true, t_ch: 4 mm}
    expect: {F_c_Rd_lig: 264.67 kN, check.bolt_bearing: pass, F_c_Rd_lig_ch: 133.33 kN, check.gusset_bearing: fail}
  - {source: Model-computed, given: {shape: rect_tube}, expect: {F_c_Rd: not_covered}}
