# About y, a closed or solid rectangle is the same section turned on its side.
id: bending.weak_axis
clause: Tabela G.1
title: Caixões, tubos e barras retangulares fletidos em torno de y
evidence: text
label: em torno de y
rules:
  M_y_Rd_wall:
    name: momento resistente à flambagem local da parede comprimida
    symbol: M_y_Rd_FLM
    use: bending.closed_flange.M_Rd_FLM
    with: {b: h, t_f: t_w, d: b_f, I_x: I_y, W_x: W_y, M_pl_x: M_pl_y}
  M_y_Rd_sides:
    name: momento resistente à flambagem local das paredes laterais
    symbol: M_y_Rd_FLA
    use: bending.closed_web.M_Rd_FLA
    with: {lambda_w: b / t_f, W_x: W_y, M_pl_x: M_pl_y}
  M_y_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    use: bending.lateral_rectangular.M_Rd_FLT
    with: {r_y: r_x, W_x: W_y, M_pl_x: M_pl_y, C_b: 1}
    reading: Na flexão em torno de y, a flambagem lateral é verificada com momento uniforme.
examples:
  - source: Model-computed
    given: {shape: box, h: 30 cm, t_w: 1 cm, b: 20 cm, t_f: 1 cm, Z_y: 800 cm3, W_y: 700 cm3, f_y: 250 MPa}
    expect: {M_y_Rd_wall: 18182 kN.cm, M_y_Rd_sides: 18182 kN.cm}
  - source: Model-computed, a 200 x 10 mm flat laid along x
    given: {shape: rectangle, L_b: 2 m, r_x: 0.2887 cm, J: 6.457 cm4, A_g: 20 cm2, W_y: 66.67 cm3, Z_y: 100 cm3, f_y: 250 MPa}
    expect: {M_y_Rd_FLT: 596.51 kN.cm}
