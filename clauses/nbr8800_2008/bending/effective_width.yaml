id: bending.effective_width
clause: Tabela G.1
title: Largura efetiva da chapa comprimida pela flexão
evidence: one_source
parameters:
  b: {name: largura da chapa comprimida, unit: cm}
  t: {name: espessura da chapa comprimida, unit: cm}
rules:
  b_ef: {name: largura efetiva, use: local.effective_width.b_ef, with: {b: b, t: t, sigma: f_y}}
examples:
  - {source: Model-computed, given: {shape: box, b: 30 cm, t: 0.5 cm, f_y: 250 MPa}, expect: {b_ef: 22.801 cm}}
