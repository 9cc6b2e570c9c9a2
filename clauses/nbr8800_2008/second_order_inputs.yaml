id: forces.second_order_inputs
title: Dados para a amplificação dos esforços
inputs:
  C_m: {key: Cm, name: coeficiente de equivalência de momentos, doc: "Equivalent moment factor in B1, about both axes", min: 0.2, max: 1, default: 1}
  C_mx: {key: Cmx, name: coeficiente de equivalência de momentos em torno de x, doc: Cm about x alone, min: 0.2, max: 1, default: C_m}
  C_my: {key: Cmy, name: coeficiente de equivalência de momentos em torno de y, doc: Cm about y alone, min: 0.2, max: 1, default: C_m}
  N_lt_k: {from: effects, within: actions, key: N_lt, unit: kN, name: parcela característica da força axial devida à translação, doc: The part of N that sway causes}
  M_x_lt_k: {from: effects, within: actions, key: Mx_lt, unit: kN.cm, name: parcela característica do momento em x devida à translação, doc: The part of Mx that sway causes}
  M_y_lt_k: {from: effects, within: actions, key: My_lt, unit: kN.cm, name: parcela característica do momento em y devida à translação, doc: The part of My that sway causes}
