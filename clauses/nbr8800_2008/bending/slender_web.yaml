id: bending.slender_web
clause: H.2
title: Momento resistente de vigas de alma esbelta
evidence: two_sources
provides: [k_pg, M_y_esb, M_Rd_slender]
requires:
  - test: a_r <= 10
    item: H.1.3
    not_covered: A área da alma comprimida é grande demais em relação à da mesa comprimida.
  - test: h / t_w <= 260
    item: H.1.3
    not_covered: A esbeltez da alma passa de 260.
  - test: h / t_w <= lambda_lim
    item: H.1.3
    not_covered: A alma é esbelta demais para impedir que a mesa comprimida flambe no plano dela.
rules:
  a_r: {name: relação entre as áreas da alma e da mesa comprimida, formula: h_c * t_w / (b_fc * t_fc)}
  lambda_lim:
    name: maior esbeltez permitida para a alma
    item: H.1.3
    cases:
      - when: given(stiffeners) and stiffened and a_st / h <= 1.5
        formula: 11.7 * sqrt(E / f_y)
        jump: close stiffeners have a limit of their own
      - when: otherwise
        formula: 0.42 * E / f_y
  k_pg:
    name: fator de redução pela flambagem da alma
    formula: min(1 - a_r / (1200 + 300 * a_r) * (h_c / t_w - 5.70 * sqrt(E / f_y)), 1)
  M_y_esb: {name: momento de escoamento da mesa comprimida, symbol: M_y, formula: k_pg * f_y * W_xc}
  M_Rd_EMT: {name: momento resistente ao escoamento da mesa tracionada, item: H.2.1, formula: W_xt * f_y / gamma_a1}
  M_Rd_slender:
    name: menor momento resistente da viga de alma esbelta
    formula: min(M_Rd_EMT, M_Rd_FLT_esb, M_Rd_FLM_esb)
examples:
  - source: Pfeil 6.5.6
    given: &girder {h: 88.1 cm, h_c: 82.5 cm, t_w: 0.5 cm, b_fc: 20 cm, t_fc: 0.95 cm, W_xc: 2223 cm3, W_xt: 1962.5 cm3, L_b: 0 m, f_y: 25 kN/cm2}
    expect: {k_pg: 0.99557, M_Rd_slender: 446.0 kN.m}
    note: The source rounds k_pg to 1.0; the figure here is model-computed.
  - {source: Model-computed, given: {<<: *girder, t_fc: 0.2 cm}, expect: {M_Rd_slender: not_covered}}
  - {source: Model-computed, given: {<<: *girder, h: 135 cm}, expect: {M_Rd_slender: not_covered}}
  - {source: Model-computed, given: {<<: *girder, h: 125 cm, f_y: 35 kN/cm2}, expect: {M_Rd_slender: not_covered}}
  - {source: Model-computed, given: {<<: *girder, stiffeners: true, stiffened: true, a_st: 1 m}, expect: {lambda_lim: 330.93}}
