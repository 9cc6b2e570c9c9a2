id: compression.resistance
clause: 5.3.2
title: Força axial de compressão resistente de cálculo
evidence: text
rules:
  N_c_Rd:
    name: força axial de compressão resistente de cálculo
    formula: chi * A_ef * f_y / gamma_a1
examples:
  - source: CBCA, Uso Fácil, 6.3 (welded I 500 x 350 x 16 x 9.5), as reported by Calc-W
    given: {shape: I, symmetry: double, fabrication: welded, L: 120 cm, A_g: 156.46 cm2, h: 46.8 cm, t_w: 0.95 cm, b_f: 35 cm, t_f: 1.6 cm, I_x: 73730 cm4, I_y: 11437 cm4, r_x: 21.71 cm, r_y: 8.55 cm, x_0: 0 cm, y_0: 0 cm, J: 108.9 cm4, C_w: 6697800 cm6, f_y: 345 MPa}
    expect: {N_c_Rd: 4555 kN}
