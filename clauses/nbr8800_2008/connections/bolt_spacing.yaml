id: bolts.spacing
clause: 6.3.9
title: Espaçamento mínimo entre furos
evidence: two_sources
provides: [s_min]
rules:
  s_min: {name: menor distância admitida entre centros de furos, formula: "max(2.7 * d_b, d_h + d_b)"}
  s:
    name: menor distância entre centros de furos
    requires:
      - test: n_lin > 1 or not given(g_b)
        invalid: the bolts have a 'gauge' but only one line
        remedy: give 'lines'. For the distance from the line to the free edge, use 'edge'.
    cases:
      - {when: n_fil > 1 and given(g_b), formula: "min(s_b, g_b)"}
      - {when: n_fil > 1, formula: s_b}
      - {when: otherwise, formula: g_b}
checks:
  bolt_spacing:
    title: Espaçamento mínimo entre furos
    when: given(bolts) and (n_fil > 1 or given(g_b))
    detailing: true
    demand: s_min
    capacity: s
    conditions:
      - {when: n_lin > 1 and not given(g_b), text: "As linhas de parafusos distam ao menos {s_min} entre si."}
examples:
  - {source: Model-computed, given: {bolts: true, d_b: 16 mm, n_b: 3, s_b: 58.5 mm}, expect: {s_min: 43.2 mm, check.bolt_spacing: pass}}
  - {source: Model-computed, given: {bolts: true, d_b: 20 mm, n_b: 4, n_lin: 2, s_b: 60 mm, g_b: 50 mm}, expect: {s: 5 cm, check.bolt_spacing: fail}}
  - {source: Model-computed, given: {bolts: true, d_b: 20 mm, n_b: 2, n_lin: 2, g_b: 54 mm}, expect: {check.bolt_spacing: pass}}
