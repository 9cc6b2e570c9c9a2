id: local.effective_width
clause: 5.3.4.2
title: Largura efetiva de chapas comprimidas
evidence: two_sources
parameters:
  b: {name: largura da chapa, unit: cm}
  t: {name: espessura da chapa, unit: cm}
  bt_lim: {name: limite da relação entre largura e espessura, symbol: (b/t)_lim}
  chi: {name: fator de redução}
  plate:
    name: tipo de chapa
    choices: {supported: apoiada nas duas bordas, tube_wall: parede de tubo retangular, free_edge: com uma borda livre}
tables:
  imperfection_factors:
    item: Tabela 5
    title: Coeficientes da largura efetiva
    columns: {plate: text, c_1: number, c_2: number, label: text}
    headings: {plate: chapa, c_1: c₁, c_2: c₂}
    rows:
      - [supported, 0.18, 1.31, chapa apoiada nas duas bordas]
      - [tube_wall, 0.20, 1.38, parede de tubo retangular]
      - [free_edge, 0.22, 1.49, chapa com uma borda livre]
rules:
  c_1: {name: coeficiente de imperfeição, table: imperfection_factors, where: {plate: plate}}
  c_2: {name: coeficiente da tensão de flambagem local, table: imperfection_factors, where: {plate: plate}}
  sigma_el: {name: tensão de flambagem local elástica, formula: (c_2 * bt_lim / (b / t)) ^ 2 * f_y}
  b_ef:
    name: largura efetiva
    cases:
      - when: b / t <= bt_lim / sqrt(chi)
        formula: b
      - when: b / t > bt_lim / sqrt(chi)
        formula: min(b * (1 - c_1 * sqrt(sigma_el / (chi * f_y))) * sqrt(sigma_el / (chi * f_y)), b)
examples:
  - source: CBCA, Uso Fácil, 6.3, as reported by Calc-W
    given: {plate: supported, b: 468 mm, t: 9.5 mm, bt_lim: 35.87, chi: 0.9857, f_y: 345 MPa}
    expect: {b_ef: 372 mm}
  - {source: Model-computed, given: {plate: free_edge, b: 10 cm, t: 0.5 cm, bt_lim: 12.73, chi: 0.3, f_y: 250 MPa}, expect: {b_ef: 10 cm}}
  - source: Model-computed
    given: {plate: free_edge, b: 10 cm, t: 0.5 cm, bt_lim: 12.73, chi: 1, f_y: 250 MPa}
    expect: {b_ef: 7.5051 cm}
