id: timber.stresses
title: Tensões normais de cálculo
provides: [sigma_t_d, sigma_c_d, sigma_Mx_d, sigma_My_d]
requires:
  - test: shape in ("rectangle", "round_bar")
    not_covered: Em madeira, só são verificadas seções maciças retangulares ou circulares.
inputs:
  A_n: {key: An, name: área líquida, doc: "Net area in tension, less holes and notches", unit: cm2, above: 0, default: A_g}
rules:
  sigma_t_d:
    name: tensão de tração devida à força axial
    requires:
      - test: A_n <= A_g
        invalid: the net area is larger than the gross area
        remedy: correct 'An'.
    formula: N_Sd / A_n
  sigma_c_d: {name: tensão de compressão devida à força axial, formula: abs(N_Sd) / A_g}
  sigma_Mx_d: {name: tensão máxima devida à flexão em torno de x, formula: abs(M_x_Sd) / W_x}
  sigma_My_d: {name: tensão máxima devida à flexão em torno de y, formula: abs(M_y_Sd) / W_y}
examples:
  - source: Silva, tension, activity
    given: {shape: rectangle, A_g: 50 cm2, N_Sd: 180 kN}
    expect: {sigma_t_d: 3.6 kN/cm2}
  - source: Silva, oblique bending, example 3
    given: {shape: rectangle, W_x: 666.67 cm3, M_x_Sd: 2370 kN.cm}
    expect: {sigma_Mx_d: 3.56 kN/cm2}
  - source: Model-computed
    given: {shape: round_bar, A_g: 200 cm2, A_n: 210 cm2, W_y: 400 cm3, N_Sd: -50 kN, M_y_Sd: -2 kN.m}
    expect: {sigma_c_d: 0.25 kN/cm2, sigma_My_d: 0.5 kN/cm2, sigma_t_d: invalid}
  - {source: Model-computed, given: {shape: I}, expect: {sigma_c_d: not_covered}}
