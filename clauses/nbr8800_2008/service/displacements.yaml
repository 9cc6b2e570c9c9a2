id: service.displacements
clause: Tabela C.1
title: Deslocamentos informados
evidence: text
inputs:
  displacements:
    type: list
    name: deslocamentos informados
    doc: Service displacements from your own analysis, each held against a row of the table of largest displacements
    fields:
      displacement_limit:
        key: limit
        name: linha da tabela de deslocamentos
        doc: The row of the table
        choices_from: displacement_limits.limit
      displacement_value: {key: value, symbol: δ_ser, name: deslocamento em serviço, doc: The displacement; its sign is ignored, unit: cm}
      displacement_length:
        key: length
        symbol: L
        name: vão ou altura de referência
        doc: The span, the cantilever's length, the column's height or the storey's height
        unit: cm
        above: 0
        default: L
      displacement_cantilever: {key: cantilever, type: flag, name: trecho em balanço, doc: The beam is a cantilever, default: false}
      displacement_masonry: {key: masonry, type: flag, name: alvenaria solidarizada à viga, doc: A masonry wall is tied to the beam, default: false}
provides: [delta_inf, delta_lim_inf]
rules:
  delta_inf: {symbol: δ, name: deslocamento a limitar, formula: abs(displacement_value)}
  delta_lim_inf:
    symbol: δ_lim
    name: deslocamento máximo
    use: service.limits.delta_lim
    with: {row: displacement_limit, length: displacement_length, overhang: displacement_cantilever, masonry: displacement_masonry}
  usage: {symbol: δ/δ_lim, name: aproveitamento do deslocamento máximo, formula: delta_inf / delta_lim_inf}
# The check reports the worst item; this puts each of them on the page.
results:
  displacement_usage: usage
examples:
  - source: Benvenuti, 5.10.1
    given: {displacements: [{displacement_limit: shed_top, displacement_value: -22.9 mm, displacement_length: 7 m}]}
    expect: {delta_inf: 2.29 cm, delta_lim_inf: 2.333 cm, usage: 0.981}
