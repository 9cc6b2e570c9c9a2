id: bending.effective_modulus
clause: Tabela G.1
title: Módulo resistente com a chapa comprimida reduzida à largura efetiva
evidence: one_source
reading: Só a chapa comprimida é reduzida à largura efetiva, e o centroide se desloca com isso.
parameters:
  b: {name: largura da chapa comprimida, unit: cm}
  t: {name: espessura da chapa comprimida, unit: cm}
  c: {name: distância do centroide à face comprimida, unit: cm}
  H: {name: dimensão da seção no plano da flexão, unit: cm}
  I: {name: momento de inércia, unit: cm4}
  W: {name: módulo resistente elástico, unit: cm3}
rules:
  b_ef: {name: largura efetiva, use: bending.effective_width.b_ef, with: {b: b, t: t}}
  A_p: {name: área perdida, formula: (b - b_ef) * t}
  e: {name: deslocamento do centroide, formula: A_p * (c - t / 2) / (A_g - A_p)}
  I_ef: {name: momento de inércia efetivo, formula: I - A_p * (t ^ 2 / 12 + (c - t / 2) ^ 2) - (A_g - A_p) * e ^ 2}
  W_ef:
    name: módulo resistente elástico efetivo
    cases:
      - {when: A_p == 0, formula: W}
      - {when: otherwise, formula: "min(I_ef / max(c + e, H - c - e), W)"}
examples:
  - source: Model-computed
    given: &box {b: 30 cm, b_ef: 20 cm, t: 1 cm, c: 20 cm, H: 40 cm, I: 34000 cm4, W: 1700 cm3, A_g: 140 cm2}
    expect: {W_ef: 1390.9 cm3}
  - {source: Model-computed, given: {<<: *box, b_ef: 30 cm}, expect: {W_ef: 1700 cm3}}
