id: bending.effective_width
clause: D.2.8-d
title: Largura efetiva da chapa comprimida pela flexão
evidence: one_source
parameters:
  b: {name: largura da chapa comprimida, unit: cm}
  t: {name: espessura da chapa comprimida, unit: cm}
rules:
  b_ef: {name: largura efetiva, use: local.effective_width.b_ef, with: {b: b, t: t, bt_lim: bt_lim_w, chi: 1, plate: wall}}
examples:
  - {source: Model-computed, given: {shape: box, b: 30 cm, t: 0.5 cm, f_y: 250 MPa}, expect: {b_ef: 23.032 cm}}
