id: welds.base
clause: "6.5"
title: Resistência do metal-base junto às soldas
evidence: two_sources
reading: >-
  O metal-base é verificado na espessura da peça, ao longo de cada filete: a cisalhamento nos longitudinais e a tração nos
  transversais, com o menor entre escoamento e ruptura.
provides: [F_MB_Rd]
rules:
  l_MB:
    name: comprimento equivalente do metal-base, com 0,60 nos trechos cisalhados
    item: 6.5.5
    formula: 0.60 * sum(l_w for along) + sum(l_t for across)
  F_MB_Rd:
    name: força resistente de cálculo do metal-base da barra
    requires:
      - test: part in ("all", "slot") or sum(1 for across if l_t > b_lig) == 0
        invalid: a fillet under 'across' is longer than the connected part is wide
        remedy: list each fillet on its own, or correct 'connected'.
    formula: l_MB * t_lig * min(f_y / gamma_a1, f_u / gamma_a2)
  n_faces:
    name: número de faces soldadas da chapa de ligação
    cases:
      - {when: shape == "2L" or part == "slot", formula: 2}
      - {when: otherwise, formula: 1}
  F_MB_Rd_ch:
    name: força resistente de cálculo do metal-base da chapa de ligação
    formula: l_MB * (t_ch / n_faces) * min(f_y_ch / gamma_a1, f_u_ch / gamma_a2)
checks:
  weld_base:
    title: Metal-base da barra
    when: given(welds) and N_Sd != 0 and (part != "all" or given(along))
    demand: F_w_Sd
    capacity: F_MB_Rd
    conditions: [Não há dois filetes em faces opostas de um mesmo trecho da barra.]
  gusset_weld_base:
    title: Metal-base da chapa de ligação
    when: given(welds) and given(gusset) and N_Sd != 0
    demand: F_w_Sd
    capacity: F_MB_Rd_ch
examples:
  - source: Model-computed
    given: {shape: L, b: 76.2 mm, t: 6.35 mm, welds: true, along: [{l_w: 14 cm}, {l_w: 6 cm}], across: [{l_t: 7.6 cm}], f_y: 250 MPa, f_u: 400 MPa, N_Sd: 150 kN, t_ch: 8 mm}
    expect: {F_MB_Rd: 282.86 kN, F_MB_Rd_ch: 356.36 kN, check.weld_base: pass}
  - source: Model-computed
    given: {shape: 2L, welds: true, along: [{l_w: 10 cm}, {l_w: 10 cm}, {l_w: 10 cm}, {l_w: 10 cm}], f_y: 250 MPa, f_u: 400 MPa, N_Sd: 220 kN, gusset: true, t_ch: 8 mm}
    expect: {F_MB_Rd_ch: 218.18 kN, check.gusset_weld_base: fail}
