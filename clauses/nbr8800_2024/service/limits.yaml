# Only some rows of this edition's table were seen. The others keep the figure of 2008, cite it, and say so.
id: service.limits
clause: Tabela B.1
title: Deslocamentos máximos
evidence: two_sources
parameters:
  row: {name: linha da tabela de deslocamentos, type: text}
  length: {symbol: L, name: comprimento de referência, unit: cm}
  overhang: {type: flag, name: trecho em balanço}
  masonry: {type: flag, name: alvenaria solidarizada à viga}
requires:
  - test: not masonry or row in ("roof_beam", "floor_beam", "column_beam")
    invalid: "'masonry' applies to roof_beam, floor_beam and column_beam only"
    remedy: remove it, or name one of those limits.
tables:
  displacement_limits:
    title: Deslocamentos máximos
    columns: {limit: text, measure: text, n: number, edition: text, item: text, evidence: text, label: text}
    headings: {limit: linha, measure: medida de referência, n: divisor}
    rows:
      - [girt_in_plane, L, 180, "NBR 8800:2008", Tabela C.1, unconfirmed, "travessa de fechamento, no plano do fechamento"]
      - [girt, L, 120, "NBR 8800:2008", Tabela C.1, unconfirmed, "travessa de fechamento, normal ao fechamento"]
      - [purlin, L, 180, "NBR 8800:2008", Tabela C.1, unconfirmed, "terça, no sentido da ação permanente"]
      - [purlin_uplift, L, 120, "NBR 8800:2008", Tabela C.1, unconfirmed, "terça, sob sucção"]
      - [roof_beam, L, 250, "-", "-", two_sources, viga de cobertura]
      - [floor_beam, L, 350, "-", "-", two_sources, viga de piso]
      - [column_beam, L, 500, "-", "-", two_sources, viga que suporta pilares]
      - [runway_light, L, 600, "NBR 8800:2008", Tabela C.1, unconfirmed, "viga de rolamento, vertical, ponte de menos de 200 kN"]
      - [runway_heavy, L, 800, "NBR 8800:2008", Tabela C.1, unconfirmed, "viga de rolamento, vertical, ponte de 200 kN ou mais"]
      - [runway_mill, L, 1000, "NBR 8800:2008", Tabela C.1, unconfirmed, "viga de rolamento, vertical, ponte siderúrgica de 200 kN ou mais"]
      - [runway_lateral, L, 400, "NBR 8800:2008", Tabela C.1, unconfirmed, "viga de rolamento, horizontal"]
      - [runway_lateral_mill, L, 600, "NBR 8800:2008", Tabela C.1, unconfirmed, "viga de rolamento, horizontal, ponte siderúrgica"]
      - [shed_top, H, 300, "-", "-", text, topo dos pilares de galpão ou de edifício de um pavimento]
      - [shed_runway, H, 400, "NBR 8800:2008", Tabela C.1, unconfirmed, nível da viga de rolamento de galpão]
      - [shed_runway_mill, H, 400, "NBR 8800:2008", Tabela C.1, unconfirmed, nível da viga de rolamento de galpão com ponte siderúrgica]
      - [shed_runway_difference, H, "-", "NBR 8800:2008", Tabela C.1, unconfirmed, diferença entre os pilares do pórtico que suportam vigas de rolamento]
      - [building_top, H, 400, "-", "-", two_sources, topo dos pilares de edifício de dois ou mais pavimentos]
      - [storey_drift, h, 500, "-", "-", two_sources, deslocamento relativo entre pisos consecutivos]
rules:
  measure: {symbol: medida, name: "medida de referência: vão L, altura total H ou altura do andar h", table: displacement_limits, where: {limit: row}}
  n: {name: divisor do deslocamento máximo, table: displacement_limits, where: {limit: row}}
  L_ref:
    name: comprimento de referência
    cases:
      - when: overhang and measure == "L"
        formula: 2 * length
      - when: otherwise
        formula: length
  delta_lim:
    name: deslocamento máximo
    cases:
      - when: masonry
        evidence: one_source
        formula: min(L_ref / n, 15 mm)
      - when: row == "shed_runway_mill"
        edition: NBR 8800:2008
        item: Tabela C.1
        evidence: unconfirmed
        formula: min(L_ref / n, 50 mm)
      - when: row == "shed_runway_difference"
        edition: NBR 8800:2008
        item: Tabela C.1
        evidence: unconfirmed
        formula: 15 mm
      - when: otherwise
        formula: L_ref / n
examples:
  - source: Model-computed
    given: &simple {row: floor_beam, length: 2500 mm, overhang: false, masonry: false}
    expect: {delta_lim: 0.714 cm}
  - {source: Model-computed, given: {<<: *simple, length: 7.5 m}, expect: {delta_lim: 2.14 cm}}
  - {source: Model-computed, given: {<<: *simple, row: purlin_uplift, length: 8 m}, expect: {delta_lim: 6.67 cm}}
  - {source: Model-computed, given: {<<: *simple, length: 1.75 m, overhang: true}, expect: {delta_lim: 1 cm}}
  - {source: Model-computed, given: {<<: *simple, row: shed_top, length: 6 m, overhang: true}, expect: {delta_lim: 2 cm}}
  - {source: Model-computed, given: {<<: *simple, length: 7 m, masonry: true}, expect: {delta_lim: 15 mm}}
  - {source: Model-computed, given: {<<: *simple, row: shed_runway_mill, length: 24 m}, expect: {delta_lim: 50 mm}}
  - {source: Model-computed, given: {<<: *simple, row: shed_runway_difference}, expect: {delta_lim: 15 mm}}
  - {source: Model-computed, given: {<<: *simple, row: purlin, masonry: true}, expect: {delta_lim: invalid}}
