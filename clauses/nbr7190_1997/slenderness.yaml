id: column.slenderness
clause: 7.5
title: Índice de esbeltez
evidence: unconfirmed
provides: [lambda_x, lambda_y]
requires:
  - test: shape in ("rectangle", "round_bar")
    not_covered: Em madeira, só são verificadas seções maciças retangulares ou circulares.
rules:
  lambda_x: {name: índice de esbeltez em torno de x, formula: L_0x / r_x}
  lambda_y: {name: índice de esbeltez em torno de y, formula: L_0y / r_y}
  lambda: {name: maior índice de esbeltez, formula: "max(lambda_x, lambda_y)"}
checks:
  slenderness:
    title: Esbeltez
    when: N_Sd < 0
    demand: lambda
    capacity: 140
examples:
  - source: Silva, compression, example 3
    given: {shape: rectangle, L: 1.5 m, r_x: 4.33 cm, r_y: 4.33 cm, N_Sd: -450 kN}
    expect: {lambda: 34.64, check.slenderness: pass}
  - source: Model-computed
    given: {shape: rectangle, L: 3 m, r_x: 4 cm, r_y: 2 cm, N_Sd: -1 kN}
    expect: {lambda: 150, check.slenderness: fail}
