id: bolts.steel
clause: Tabela A.3
title: Resistência do aço dos parafusos
evidence: two_sources
tables:
  bolt_steels:
    title: Resistência à ruptura dos parafusos
    columns: {grade: text, d_b: mm, f_ub: MPa}
    headings: {grade: especificação, d_b: diâmetro até, f_ub: resistência à ruptura}
    match: {d_b: up_to}
    rows:
      - [ASTM A307, 102, 415]
      - [ASTM A325, 38.1, 830]
      - [ASTM A490, 38.1, 1040]
      - [ISO 4.6, 36, 400]
      - [ISO 8.8, 36, 800]
      - [ISO 10.9, 36, 1000]
rules:
  f_ub:
    name: resistência à ruptura do parafuso
    unit: kN/cm2
    table: bolt_steels
    where: {grade: bolt_grade, d_b: d_b}
examples:
  - {source: Model-computed, given: {bolt_grade: ASTM A325, d_b: 27 mm}, expect: {f_ub: 830 MPa}}
  - {source: Model-computed, given: {bolt_grade: ASTM A490, d_b: 42 mm}, expect: {f_ub: not_covered}}
