id: strength.hankinson
clause: 7.2
title: Resistência inclinada às fibras (Hankinson)
evidence: unconfirmed
parameters:
  f_0: {name: resistência paralela às fibras, unit: kN/cm2}
  f_90: {name: resistência normal às fibras, unit: kN/cm2}
  theta: {name: ângulo entre a tensão e as fibras, unit: deg}
rules:
  f_theta:
    name: resistência inclinada às fibras
    cases:
      - when: theta <= 6 deg
        formula: f_0
      - when: theta > 6 deg
        jump: Up to 6 degrees the slope is ignored.
        formula: f_0 * f_90 / (f_0 * sin(theta) ^ 2 + f_90 * cos(theta) ^ 2)
examples:
  - source: Silva, tension, example 2
    given: {f_0: 0.8 kN/cm2, f_90: 0.2 kN/cm2, theta: 30 deg}
    expect: {f_theta: 0.46 kN/cm2}
    tolerance: 1 %
    note: The source rounds 0.457 to two digits.
  - source: Model-computed
    given: {f_0: 0.8 kN/cm2, f_90: 0.2 kN/cm2, theta: 6 deg}
    expect: {f_theta: 0.8 kN/cm2}
