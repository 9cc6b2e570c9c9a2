id: wind.zones
clause: 6.1
title: Extensão das zonas de pressão
evidence: one_source
applies: given(building)
provides: []
rules:
  x_0: {name: "extensão das zonas A1, B1 e EG, com vento a 0°", unit: m, formula: "min(max(b / 3, a / 4), 2 * h)"}
  x_90: {name: "extensão das zonas C1 e D1, com vento a 90°", unit: m, formula: "min(b / 2, 2 * h)"}
  x_loc: {name: largura da faixa de alta sucção das paredes, unit: m, formula: "min(0.2 * b, h)"}
  y_loc: {name: largura das faixas de alta sucção do telhado, unit: m, formula: "min(h, 0.15 * b)"}
results: {x_0: x_0, x_90: x_90, strip_walls: x_loc, strip_roof: y_loc}
examples:
  - {source: "Gonçalves and others, 3.3.1, at second hand", given: {a: 40 m, b: 20 m, h: 8 m}, expect: {x_0: 10 m}}
  - {source: "CBCA, Galpões para usos gerais, at second hand", given: {a: 54 m, b: 15 m, h: 6 m}, expect: {x_0: 12 m}}
  - {source: Model-computed, given: {b: 20 m, h: 3.5 m}, expect: {x_90: 7 m, x_loc: 3.5 m, y_loc: 3 m}}
