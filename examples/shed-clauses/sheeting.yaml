# A check that no standard has: sheeting against its maker's table. Put your own maker's rows in place of these,
# which are ABCEM's (Manual Técnico: Telhas de Aço, 2009) as Benvenuti (2023) quotes them in his table 17.
id: sheeting.allowable_load
edition: ABCEM (2009)
clause: Telha trapezoidal 40
title: Carga admissível em telhas de aço
evidence: one_source
provides: []
inputs:
  sheeting:
    name: telha
    doc: Trapezoidal steel sheeting, 40 mm deep, with its characteristic loads
    fields:
      sheet_place:
        key: place
        name: posição da telha
        doc: Where the sheet is, which picks the table's column
        choices: {roof: cobertura, wall: fechamento}
      t_telha: {key: t, name: espessura da telha, doc: The sheet's thickness, unit: mm, above: 0}
      n_apoios: {key: supports, type: integer, name: número de apoios de cada telha, doc: Supports under one sheet, min: 2}
      L_telha: {key: span, name: distância entre apoios, doc: The largest distance between supports, unit: m, above: 0}
      w_suc: {key: suction, name: sucção do vento, doc: Net outward wind pressure, unit: kN/m2, min: 0}
      w_sob: {key: pressure, name: sobrepressão do vento, doc: Net inward wind pressure, unit: kN/m2, min: 0}
      g_telha: {key: weight, name: peso da telha, doc: A roof sheet's own weight, unit: kN/m2, min: 0}
      q_telha: {key: live, name: sobrecarga na cobertura, doc: A roof's live load, unit: kN/m2, min: 0}
tables:
  sheet_loads:
    title: Cargas admissíveis da telha trapezoidal 40, zincada
    columns: {t: mm, supports: number, span: m, roof: kgf/m2, wall: kgf/m2}
    headings: {t: espessura, supports: apoios, span: vão até, roof: cobertura, wall: fechamento}
    match: {span: up_to}
    rows:
      - [0.65, 2, 1.75, 205, 205]
      - [0.65, 2, 2.00, 157, 157]
      - [0.65, 2, 2.25, 111, 124]
      - [0.65, 2, 2.50, 81, 100]
      - [0.65, 2, 2.75, 61, 83]
      - [0.65, 2, 3.00, 47, 70]
      - [0.65, 3, 1.75, 205, 205]
      - [0.65, 3, 2.00, 157, 157]
      - [0.65, 3, 2.25, 124, 124]
      - [0.65, 3, 2.50, 100, 100]
      - [0.65, 3, 2.75, 83, 83]
      - [0.65, 3, 3.00, 70, 70]
      - [0.65, 4, 1.75, 256, 256]
      - [0.65, 4, 2.00, 196, 196]
      - [0.65, 4, 2.25, 155, 155]
      - [0.65, 4, 2.50, 126, 126]
      - [0.65, 4, 2.75, 104, 104]
      - [0.65, 4, 3.00, 87, 87]
      - [0.80, 2, 1.75, 251, 251]
      - [0.80, 2, 2.00, 192, 192]
      - [0.80, 2, 2.25, 136, 152]
      - [0.80, 2, 2.50, 99, 123]
      - [0.80, 2, 2.75, 75, 102]
      - [0.80, 2, 3.00, 58, 85]
      - [0.80, 3, 1.75, 251, 251]
      - [0.80, 3, 2.00, 192, 192]
      - [0.80, 3, 2.25, 152, 152]
      - [0.80, 3, 2.50, 123, 123]
      - [0.80, 3, 2.75, 102, 102]
      - [0.80, 3, 3.00, 85, 85]
      - [0.80, 4, 1.75, 314, 314]
      - [0.80, 4, 2.00, 240, 240]
      - [0.80, 4, 2.25, 190, 190]
      - [0.80, 4, 2.50, 154, 154]
      - [0.80, 4, 2.75, 127, 127]
      - [0.80, 4, 3.00, 107, 107]
      - [0.95, 2, 1.75, 296, 296]
      - [0.95, 2, 2.00, 227, 227]
      - [0.95, 2, 2.25, 161, 179]
      - [0.95, 2, 2.50, 117, 145]
      - [0.95, 2, 2.75, 88, 120]
      - [0.95, 2, 3.00, 68, 101]
      - [0.95, 3, 1.75, 296, 296]
      - [0.95, 3, 2.00, 227, 227]
      - [0.95, 3, 2.25, 179, 179]
      - [0.95, 3, 2.50, 145, 145]
      - [0.95, 3, 2.75, 120, 120]
      - [0.95, 3, 3.00, 101, 101]
      - [0.95, 4, 1.75, 370, 370]
      - [0.95, 4, 2.00, 284, 284]
      - [0.95, 4, 2.25, 224, 224]
      - [0.95, 4, 2.50, 182, 182]
      - [0.95, 4, 2.75, 150, 150]
      - [0.95, 4, 3.00, 126, 126]
rules:
  p_telha:
    name: maior carga de serviço na telha
    unit: kN/m2
    reading: A tabela dá cargas admissíveis, por isso as ações entram sem ponderação. Na cobertura, despreza-se a inclinação.
    cases:
      - when: sheet_place == "roof"
        formula: max(w_suc - g_telha, w_sob + g_telha + q_telha)
      - when: sheet_place == "wall"
        formula: max(w_suc, w_sob)
  p_adm:
    name: carga admissível
    unit: kN/m2
    table: sheet_loads
    where: {t: t_telha, supports: n_apoios, span: L_telha}
    column_by: sheet_place
checks:
  sheeting:
    title: Carga na telha
    when: given(sheeting)
    demand: p_telha
    capacity: p_adm
    unchecked: [Os fixadores e a carga concentrada sobre a telha não foram verificados.]
examples:
  - source: Benvenuti, 5.7, roof
    given: {sheet_place: roof, t_telha: 0.65 mm, n_apoios: 4, L_telha: 2.31 m, w_suc: 1.265 kN/m2, w_sob: 0 kN/m2, g_telha: 0.0618 kN/m2, q_telha: 0.25 kN/m2}
    expect: {p_telha: 1.203 kN/m2, p_adm: 126 kgf/m2}
  - source: Benvenuti, 5.7, walls
    given: {sheet_place: wall, t_telha: 0.65 mm, n_apoios: 3, L_telha: 2.33 m, w_suc: 0.904 kN/m2, w_sob: 0.904 kN/m2}
    expect: {p_telha: 92.18 kgf/m2, p_adm: 100 kgf/m2}
  - source: Model-computed, a span beyond the table
    given: {sheet_place: roof, t_telha: 0.65 mm, n_apoios: 4, L_telha: 3.2 m}
    expect: {p_adm: not_covered}
