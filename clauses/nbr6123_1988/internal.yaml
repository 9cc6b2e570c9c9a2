id: wind.internal
clause: 6.2.5
title: Pressão interna
evidence: two_sources
provides: [has_internal, cpi_0_max, cpi_0_min, cpi_90_max, cpi_90_min]
inputs:
  openings:
    from: project
    within: building
    name: permeabilidade das faces
    doc: Which walls are equally permeable
    choices:
      two_faces: duas faces opostas igualmente permeáveis
      four_faces: quatro faces igualmente permeáveis
      airtight: edificação estanque
  permeable:
    from: project
    within: building
    name: faces permeáveis
    doc: With two_faces, which two; left out, both cases are taken in each direction
    choices: {gables: os oitões, long_walls: as paredes longas}
  stated:
    key: cpi
    from: project
    within: building
    type: list
    name: coeficientes de pressão interna informados
    doc: Internal coefficients, in place of openings
    fields:
      cpi_inf: {key: value, symbol: c_pi_adot, name: coeficiente de pressão interna informado, doc: An internal coefficient, min: -1.2, max: 0.9}
  stated_90:
    key: cpi_90
    from: project
    within: building
    type: list
    name: coeficientes de pressão interna informados para vento a 90°
    doc: Replaces cpi for wind across the ridge
    fields:
      cpi_90_inf: {key: value, symbol: c_pi_90_adot, name: coeficiente de pressão interna informado para 90°, doc: An internal coefficient, min: -1.2, max: 0.9}
rules:
  has_internal:
    name: a pressão interna foi definida
    requires:
      - test: not (given(openings) and given(stated)) and (given(stated) or not given(stated_90))
        invalid: the internal pressure needs either 'openings' or 'cpi'
        remedy: keep one of them; 'cpi_90' goes with 'cpi'.
      - test: not given(permeable) or given(openings) and openings == "two_faces"
        invalid: "'permeable' goes with 'openings: two_faces'"
        remedy: remove it.
    formula: given(openings) or given(stated)
  cpi_max:
    symbol: c_pi_max
    name: maior coeficiente de pressão interna
    cases:
      - when: given(stated)
        formula: max(cpi_inf for stated)
      - when: openings == "two_faces"
        formula: 0.2
      - when: openings == "four_faces"
        formula: 0
      - when: otherwise
        item: 6.2.6
        evidence: one_source
        formula: 0
  cpi_min:
    symbol: c_pi_min
    name: menor coeficiente de pressão interna
    cases:
      - when: given(stated)
        formula: min(cpi_inf for stated)
      - when: openings in ("two_faces", "four_faces")
        formula: -0.3
      - when: otherwise
        item: 6.2.6
        evidence: one_source
        formula: -0.2
  # With two permeable faces, wind on one of them gives the larger coefficient, and wind on another the smaller.
  cpi_0_max:
    symbol: c_pi_0_max
    name: maior coeficiente de pressão interna, com vento a 0°
    cases:
      - {when: given(permeable) and permeable == "long_walls", use: cpi_min}
      - {when: otherwise, use: cpi_max}
  cpi_0_min:
    symbol: c_pi_0_min
    name: menor coeficiente de pressão interna, com vento a 0°
    cases:
      - {when: given(permeable) and permeable == "gables", use: cpi_max}
      - {when: otherwise, use: cpi_min}
  cpi_90_max:
    symbol: c_pi_90_max
    name: maior coeficiente de pressão interna, com vento a 90°
    cases:
      - {when: given(stated_90), formula: max(cpi_90_inf for stated_90)}
      - {when: given(permeable) and permeable == "gables", use: cpi_min}
      - {when: otherwise, use: cpi_max}
  cpi_90_min:
    symbol: c_pi_90_min
    name: menor coeficiente de pressão interna, com vento a 90°
    cases:
      - {when: given(stated_90), formula: min(cpi_90_inf for stated_90)}
      - {when: given(permeable) and permeable == "long_walls", use: cpi_max}
      - {when: otherwise, use: cpi_min}
results:
  cpi_0_max: {value: cpi_0_max, when: has_internal}
  cpi_0_min: {value: cpi_0_min, when: has_internal}
  cpi_90_max: {value: cpi_90_max, when: has_internal}
  cpi_90_min: {value: cpi_90_min, when: has_internal}
examples:
  - source: Benvenuti (2023), wind on the shed
    given: {openings: two_faces}
    expect: {has_internal: true, cpi_0_max: 0.2, cpi_0_min: -0.3, cpi_90_max: 0.2, cpi_90_min: -0.3}
  - source: Model-computed
    given: {openings: two_faces, permeable: gables}
    expect: {cpi_0_max: 0.2, cpi_0_min: 0.2, cpi_90_max: -0.3, cpi_90_min: -0.3}
  - source: Model-computed
    given: {openings: two_faces, permeable: long_walls}
    expect: {cpi_0_max: -0.3, cpi_0_min: -0.3, cpi_90_max: 0.2, cpi_90_min: 0.2}
  - {source: Model-computed, given: {openings: four_faces}, expect: {cpi_0_max: 0, cpi_90_min: -0.3}}
  - {source: Model-computed, given: {openings: airtight}, expect: {cpi_0_max: 0, cpi_90_min: -0.2}}
  - source: Model-computed
    given: {stated: [{cpi_inf: 0.5}, {cpi_inf: -0.4}], stated_90: [{cpi_90_inf: -0.7}]}
    expect: {cpi_0_max: 0.5, cpi_0_min: -0.4, cpi_90_max: -0.7, cpi_90_min: -0.7}
  - {source: Model-computed, given: {openings: four_faces, stated: [{cpi_inf: 0.5}]}, expect: {has_internal: invalid}}
