id: wind.pressure
title: Pressão efetiva
parameters:
  C_e: {name: coeficiente externo}
  cpi: {name: coeficiente de pressão interna}
rules:
  Delta_p: {symbol: Δp, name: pressão efetiva, unit: kN/m2, formula: (C_e - cpi) * q}
  w: {name: carga linear em um pórtico interno, unit: kN/m, formula: (C_e - cpi) * q * s}
examples:
  - source: CBCA, Galpões para usos gerais, at second hand
    given: {C_e: -0.4, cpi: 0.2, q: 639.54 N/m2, s: 6 m}
    expect: {w: -2.30 kN/m}
  - {source: Model-computed, given: {C_e: 0.7, cpi: -0.3, q: 0.68 kN/m2}, expect: {Delta_p: 0.68 kN/m2}}
