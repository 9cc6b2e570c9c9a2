id: bearing.resistance
clause: 7.3
title: Compressão normal ou inclinada às fibras
evidence: unconfirmed
provides: []
inputs:
  bearing:
    name: apoio
    doc: A force that bears on the member's face
    fields:
      R_d: {key: R, name: força de cálculo no apoio, doc: The design reaction or load, unit: kN, min: 0}
      c: {key: length, name: extensão do apoio ao longo das fibras, doc: The loaded length along the member, unit: cm, above: 0}
      b_apoio: {key: width, name: largura de contato informada, doc: "The width in contact, if less than b; a round member needs it", unit: cm, above: 0}
      a_ext: {key: end, name: distância do apoio à extremidade da peça, doc: From the member's end to the start of the bearing, unit: cm, min: 0, default: 0 cm}
      alpha: {key: angle, name: ângulo entre a força e as fibras, doc: The angle between the force and the grain, unit: deg, min: 0, max: 90 deg, default: 90 deg}
rules:
  sigma_apoio_d:
    name: tensão de compressão no apoio
    requires:
      - test: shape in ("rectangle", "round_bar")
        not_covered: Em madeira, só são verificadas seções maciças retangulares ou circulares.
      - test: not given(b_apoio) or b_apoio <= max(a_x, a_y)
        invalid: the bearing is wider than the member
        remedy: correct 'width' under 'bearing'.
    cases:
      - when: given(b_apoio)
        formula: R_d / (b_apoio * c)
      - when: shape == "rectangle"
        formula: R_d / (b * c)
      - when: otherwise
        not_covered: O apoio de uma peça circular só é verificado com a largura de contato (width) informada.
  f_apoio_d:
    name: resistência de cálculo no apoio
    cases:
      - when: alpha == 90 deg
        formula: f_c90_d
      - when: otherwise
        use: strength.hankinson.f_theta
        with: {f_0: f_c0_d, f_90: f_c90_d, theta: alpha}
checks:
  bearing:
    title: Compressão no apoio
    when: given(bearing)
    demand: sigma_apoio_d
    capacity: f_apoio_d
examples:
  - source: Silva, lateral buckling, activity
    given: {bearing: true, shape: rectangle, b: 12.5 cm, c: 15 cm, R_d: 8.7 kN, f_c90_d: 0.19 kN/cm2}
    expect: {sigma_apoio_d: 0.0464 kN/cm2, check.bearing: pass}
  - source: Model-computed
    given: {bearing: true, shape: round_bar, D: 15 cm, b_apoio: 4 cm, c: 20 cm, R_d: 40 kN, alpha: 30 deg, f_c0_d: 0.8 kN/cm2, f_c90_d: 0.2 kN/cm2}
    expect: {sigma_apoio_d: 0.5 kN/cm2, f_apoio_d: 0.45714 kN/cm2, check.bearing: fail}
  - source: Model-computed
    given: {bearing: true, shape: round_bar, D: 15 cm, c: 20 cm, R_d: 40 kN, f_c90_d: 0.2 kN/cm2}
    expect: {check.bearing: not_covered}
