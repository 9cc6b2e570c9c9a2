id: bending.closed_web
clause: D.2.7
title: Flambagem local das almas de caixões e tubos retangulares
evidence: one_source
label: FLA
applies: shape in ("box", "rect_tube")
provides: [M_Rd_FLA]
requires: [{test: lambda_w <= lambda_wr, not_covered: Caixões e tubos de alma esbelta não são abrangidos.}]
rules:
  lambda_p: {name: esbeltez de plastificação, formula: 2.42 * sqrt(E / f_y)}
  M_r: {name: momento de início do escoamento, formula: f_y * W_x}
  # The third range is never reached.
  M_Rd_FLA:
    name: momento resistente à flambagem local da alma
    use: bending.local_ranges.M_Rd
    with: {lambda: lambda_w, lambda_p: lambda_p, lambda_r: lambda_wr, M_pl: M_pl_x, M_r: M_r, M_cr: M_r}
examples:
  - source: Model-computed
    given: &box {shape: box, h: 60 cm, t_w: 1 cm, Z_x: 2000 cm3, W_x: 1700 cm3, f_y: 250 MPa}
    expect: {M_Rd_FLA: 45455 kN.cm}
  - {source: Model-computed, given: {<<: *box, h: 90 cm}, expect: {M_Rd_FLA: 43871 kN.cm}}
  - {source: Model-computed, given: {<<: *box, h: 170 cm}, expect: {M_Rd_FLA: not_covered}}
