id: strength.tension_across
clause: 6.2.3
title: Resistência à tração normal às fibras, para a fórmula de Hankinson
evidence: two_sources
provides: [f_t90_d, f_m90_d]
rules:
  f_t90_d:
    name: resistência de cálculo à tração normal às fibras
    formula: 0.06 * f_t0_d
  f_m90_d:
    name: resistência de cálculo normal às fibras, na flexão
    reading: Com fibras inclinadas, a resistência à flexão é reduzida como a de tração.
    formula: 0.06 * f_m0_d
examples:
  - source: Model-computed
    given: {f_t0_d: 0.63 kN/cm2, f_m0_d: 1.08 kN/cm2}
    expect: {f_t90_d: 0.0378 kN/cm2, f_m90_d: 0.0648 kN/cm2}
