# An example of an office's own rule: a new input, a table and a whole new check. Its figures are not a standard's.
id: office.least_thickness
edition: Critérios do escritório
clause: "1"
title: Espessura mínima das chapas conforme a exposição
inputs:
  exposure:
    name: exposição do elemento
    doc: What the member is exposed to
    choices_from: least_thickness.exposure
tables:
  least_thickness:
    title: Espessuras mínimas
    columns: {exposure: text, t_min: mm, label: text}
    headings: {exposure: exposição, t_min: espessura mínima}
    rows:
      - [indoors, 3.0, ambiente interno seco]
      - [outdoors, 4.75, ao tempo]
      - [coastal, 6.3, orla marítima]
provides: []
rules:
  t_min:
    name: espessura mínima
    table: least_thickness
    where: {exposure: exposure}
  t_menor:
    name: espessura da chapa mais fina da seção
    unit: mm
    cases:
      - when: shape in ("I", "U")
        formula: min(t_w, t_f_sup, t_f_inf)
      - when: shape in ("L", "2L", "round_tube")
        formula: t
      - when: otherwise
        not_covered: O critério abrange perfis I e U, cantoneiras e tubos circulares.
checks:
  least_thickness:
    title: Espessura mínima
    when: given(shape)
    demand: t_min
    capacity: t_menor
    detailing: true
examples:
  - source: Model-computed
    given: {exposure: outdoors, shape: I, t_w: 4.3 mm, t_f_sup: 4.9 mm, t_f_inf: 4.9 mm}
    expect: {t_min: 4.75 mm, t_menor: 4.3 mm, check.least_thickness: fail}
  - source: Model-computed
    given: {exposure: coastal, shape: L, t: 6.35 mm}
    expect: {check.least_thickness: pass}
  - source: Model-computed
    given: {exposure: indoors, shape: round_bar}
    expect: {check.least_thickness: not_covered}
