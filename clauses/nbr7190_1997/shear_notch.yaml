id: shear.notch
clause: 7.4
title: Cisalhamento em viga entalhada
evidence: unconfirmed
provides: []
applies: given(h_1)
requires:
  - test: shape == "rectangle"
    not_covered: Só são verificados entalhes em seção retangular.
  - test: h_1 <= h
    invalid: the depth left at the notch is more than the section's
    remedy: correct 'h1'.
  - test: h_1 > 0.75 * h
    not_covered: O entalhe deixa 75% da altura ou menos, e exige parafusos verticais ou mísula, que não são verificados.
inputs:
  h_1: {key: h1, name: altura que resta no entalhe, doc: The depth left where the beam is notched at a support, unit: cm, above: 0}
rules:
  tau_d:
    name: tensão de cisalhamento no entalhe
    reading: A maior força cortante do elemento é admitida na seção entalhada.
    formula: 1.5 * V_Sd / (b * h_1) * (h / h_1)
checks:
  shear:
    title: Cisalhamento no entalhe
    covers: [shear_x, shear_y]
    when: V_x_Sd != 0 or V_y_Sd != 0
    demand: tau_d
    capacity: f_v0_d
examples:
  - source: Model-computed
    given: {shape: rectangle, b: 6 cm, h: 20 cm, h_1: 16 cm, V_x_Sd: 0 kN, V_y_Sd: 8 kN, f_v0_d: 0.15 kN/cm2}
    expect: {tau_d: 0.15625 kN/cm2, check.shear: fail}
  - source: Model-computed
    given: {shape: rectangle, b: 6 cm, h: 20 cm, h_1: 15 cm, V_x_Sd: 0 kN, V_y_Sd: 8 kN, f_v0_d: 0.15 kN/cm2}
    expect: {check.shear: not_covered}
