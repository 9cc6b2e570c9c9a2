id: strength.along_member
clause: 7.2
title: Resistências de cálculo na direção do eixo da peça
evidence: unconfirmed
provides: [f_c_d, f_t_d, f_m_d]
inputs:
  grain_angle:
    symbol: theta
    name: inclinação das fibras em relação ao eixo da peça
    doc: The angle between the grain and the member's axis
    unit: deg
    min: 0
    max: 90 deg
    default: 0 deg
rules:
  f_c90_d:
    name: resistência de cálculo à compressão normal às fibras
    formula: 0.25 * f_c0_d
  f_c_d:
    name: resistência de cálculo à compressão, na direção do eixo
    cases:
      - when: grain_angle == 0 deg
        formula: f_c0_d
      - when: otherwise
        use: strength.hankinson.f_theta
        with: {f_0: f_c0_d, f_90: f_c90_d, theta: grain_angle}
  f_t_d:
    name: resistência de cálculo à tração, na direção do eixo
    cases:
      - when: grain_angle == 0 deg
        formula: f_t0_d
      - when: otherwise
        use: strength.hankinson.f_theta
        with: {f_0: f_t0_d, f_90: f_t90_d, theta: grain_angle}
  f_m_d:
    name: resistência de cálculo à flexão
    cases:
      - when: grain_angle == 0 deg
        formula: f_m0_d
      - when: otherwise
        use: strength.hankinson.f_theta
        with: {f_0: f_m0_d, f_90: f_m90_d, theta: grain_angle}
examples:
  - source: Model-computed
    given: {f_c0_d: 1.6 kN/cm2, grain_angle: 20 deg}
    expect: {f_c_d: 1.1844 kN/cm2}
  - source: Model-computed
    given: {f_t0_d: 0.8 kN/cm2, f_m0_d: 1 kN/cm2, grain_angle: 30 deg}
    expect: {f_t_d: 0.16271 kN/cm2, f_m_d: 0.20339 kN/cm2}
  - source: Model-computed
    given: {f_c0_d: 1.6 kN/cm2, f_t0_d: 0.8 kN/cm2, f_m0_d: 1 kN/cm2}
    expect: {f_c_d: 1.6 kN/cm2, f_t_d: 0.8 kN/cm2, f_m_d: 1 kN/cm2}
