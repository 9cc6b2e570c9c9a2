id: wind.building
title: Geometria da edificação
provides: [z_topo, r_hb, r_ab]
inputs:
  building:
    from: project
    within: wind
    name: edificação
    doc: A closed building of rectangular plan, with a symmetric two-slope roof
    fields:
      a: {key: length, name: comprimento da edificação, doc: The side along the ridge, unit: m, above: 0}
      b: {key: width, name: largura da edificação, doc: The side across the ridge, unit: m, above: 0}
      h: {key: eaves, name: altura do beiral, doc: The height of the eaves, unit: m, above: 0}
      theta: {key: slope, name: inclinação do telhado, doc: The slope of the roof, unit: deg, min: 0, below: 90 deg}
      s: {key: frame_spacing, name: distância entre pórticos, doc: "The distance between frames, for their line loads", unit: m, above: 0}
rules:
  z_topo: {name: altura da cumeeira, unit: m, formula: h + b / 2 * tan(theta)}
  r_hb: {name: altura relativa, symbol: h/b, formula: h / b}
  r_ab: {name: proporção em planta, symbol: a/b, formula: a / b}
examples:
  - source: Model-computed
    given: {a: 40 m, b: 20 m, h: 8 m, theta: 10 deg}
    expect: {z_topo: 9.7633 m, r_hb: 0.4, r_ab: 2}
