id: bending.solid
clause: G.2
title: Momento resistente de barras circulares, e de retangulares em torno do eixo de menor inércia
evidence: unconfirmed
rules:
  M_x_Rd_pl: {name: momento resistente à plastificação em torno de x, formula: M_pl_x / gamma_a1}
  M_y_Rd_pl: {name: momento resistente à plastificação em torno de y, formula: M_pl_y / gamma_a1}
examples:
  - {source: Model-computed, given: {Z_x: 11 cm3, Z_y: 22 cm3, f_y: 250 MPa}, expect: {M_x_Rd_pl: 250 kN.cm, M_y_Rd_pl: 500 kN.cm}}
