id: detailing.section
clause: 10.2.1
title: Dimensões mínimas das seções
evidence: text
provides: []
inputs:
  secondary:
    type: flag
    name: peça secundária
    doc: A secondary member, such as a batten or a rafter, which has smaller minimum dimensions
    default: false
rules:
  A_min:
    name: área mínima
    cases:
      - when: secondary
        formula: 18 cm2
      - when: otherwise
        formula: 50 cm2
  t_min:
    name: espessura mínima
    cases:
      - when: secondary
        formula: 2.5 cm
      - when: otherwise
        formula: 5 cm
  eta:
    name: razão entre as dimensões mínimas e as da seção
    formula: max(t_min / min(a_x, a_y), A_min / A_g)
checks:
  minimum_section:
    title: Seção mínima
    detailing: true
    when: given(shape)
    demand: eta
    capacity: 1
examples:
  - source: Silva, detailing of sawn timber
    given: {shape: rectangle, b: 5 cm, h: 10 cm, A_g: 50 cm2}
    expect: {A_min: 50 cm2, t_min: 5 cm, check.minimum_section: pass}
  - source: Model-computed
    given: {shape: rectangle, b: 4 cm, h: 20 cm, A_g: 80 cm2}
    expect: {eta: 1.25, check.minimum_section: fail}
  - source: Model-computed
    given: {shape: rectangle, b: 5 cm, h: 6 cm, A_g: 30 cm2, secondary: true}
    expect: {eta: 0.6, check.minimum_section: pass}
