id: shear.resistance
clause: 7.4
title: Cisalhamento na flexão
evidence: unconfirmed
provides: [V_Sd]
rules:
  V_Sd:
    name: força cortante de cálculo
    cases:
      - when: V_x_Sd == 0
        formula: abs(V_y_Sd)
      - when: otherwise
        reading: Com forças cortantes nas duas direções, verifica-se a resultante.
        formula: sqrt(V_x_Sd ^ 2 + V_y_Sd ^ 2)
  tau_d:
    name: tensão máxima de cisalhamento
    cases:
      - when: shape == "rectangle"
        formula: 1.5 * V_Sd / A_g
      - when: shape == "round_bar"
        formula: 4 * V_Sd / (3 * A_g)
      - when: otherwise
        not_covered: Em madeira, só são verificadas seções maciças retangulares ou circulares.
checks:
  shear:
    title: Cisalhamento
    when: V_x_Sd != 0 or V_y_Sd != 0
    covers: [shear_x, shear_y]
    demand: tau_d
    capacity: f_v0_d
    conditions:
      - text: A peça não tem entalhes junto aos apoios.
        when: not given(h_1)
    unchecked:
      - {when: not given(bearing), text: A compressão normal às fibras nos apoios não foi verificada.}
examples:
  - source: Silva, lateral buckling, activity
    given: {shape: rectangle, A_g: 312.5 cm2, V_x_Sd: 0 kN, V_y_Sd: 8.7 kN, f_v0_d: 0.12 kN/cm2}
    expect: {tau_d: 0.042 kN/cm2, check.shear: pass}
    tolerance: 1 %
    note: The source prints two digits.
  - source: Silva, oblique bending, example 3
    given: {shape: rectangle, A_g: 200 cm2, V_x_Sd: 3.3 kN, V_y_Sd: 15.8 kN}
    expect: {tau_d: 0.12 kN/cm2}
    tolerance: 1 %
    note: The source prints two digits.
  - source: Model-computed
    given: {shape: round_bar, A_g: 200 cm2, V_x_Sd: 0 kN, V_y_Sd: -15 kN}
    expect: {tau_d: 0.1 kN/cm2}
  - {source: Model-computed, given: {shape: I}, expect: {tau_d: not_covered}}
