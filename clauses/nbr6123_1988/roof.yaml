id: wind.roof
clause: Tabela 5
title: Coeficientes de forma externos do telhado de duas águas
evidence: two_sources
applies: given(building)
reading: Os coeficientes do telhado são interpolados linearmente na inclinação.
provides: [C_e_0_EG, C_e_0_FH, C_e_0_IJ, C_e_90_EF, C_e_90_GH]
requires:
  - test: r_ab >= 1
    not_covered: A tabela do telhado só abrange a cumeeira paralela ao lado maior.
  - test: r_hb <= 6 and theta <= 60 deg
    not_covered: A tabela do telhado só abrange alturas de até 6 vezes a largura e inclinações de até 60°.
tables:
  roof:
    title: Telhados simétricos de duas águas
    columns: {height: number, slope: deg, 90_EF: number, 90_GH: number, 0_EG: number, 0_FH: number}
    headings: {height: h/b até, slope: inclinação, 90_EF: EF, 90_GH: GH, 0_EG: EG, 0_FH: FH}
    match: {height: up_to, slope: linear}
    rows:
      - [0.5, 0, -0.8, -0.4, -0.8, -0.4]
      - [0.5, 5, -0.9, -0.4, -0.8, -0.4]
      - [0.5, 10, -1.2, -0.4, -0.8, -0.6]
      - [0.5, 15, -1.0, -0.4, -0.8, -0.6]
      - [0.5, 20, -0.4, -0.4, -0.7, -0.6]
      - [0.5, 30, 0, -0.4, -0.7, -0.6]
      - [0.5, 45, 0.3, -0.5, -0.7, -0.6]
      - [0.5, 60, 0.7, -0.6, -0.7, -0.6]
      - [1.5, 0, -0.8, -0.6, -1.0, -0.6]
      - [1.5, 5, -0.9, -0.6, -0.9, -0.6]
      - [1.5, 10, -1.1, -0.6, -0.8, -0.6]
      - [1.5, 15, -1.0, -0.6, -0.8, -0.6]
      - [1.5, 20, -0.7, -0.5, -0.8, -0.6]
      - [1.5, 30, -0.2, -0.5, -0.8, -0.8]
      - [1.5, 45, 0.2, -0.5, -0.8, -0.8]
      - [1.5, 60, 0.6, -0.5, -0.8, -0.8]
      - [6, 0, -0.8, -0.6, -0.9, -0.7]
      - [6, 5, -0.8, -0.6, -0.8, -0.8]
      - [6, 10, -0.8, -0.6, -0.8, -0.8]
      - [6, 15, -0.8, -0.6, -0.8, -0.8]
      - [6, 20, -0.8, -0.6, -0.8, -0.8]
      - [6, 30, -1.0, -0.5, -0.8, -0.7]
      - [6, 40, -0.2, -0.5, -0.8, -0.7]
      - [6, 50, 0.2, -0.5, -0.8, -0.7]
      - [6, 60, 0.5, -0.5, -0.8, -0.7]
rules:
  C_e_0_EG: {name: "vento a 0°, zonas E e G", table: roof, where: {height: r_hb, slope: theta}, column: 0_EG}
  C_e_0_FH: {name: "vento a 0°, zonas F e H", table: roof, where: {height: r_hb, slope: theta}, column: 0_FH}
  C_e_90_EF: {name: "vento a 90°, água EF, de barlavento", table: roof, where: {height: r_hb, slope: theta}, column: 90_EF}
  C_e_90_GH: {name: "vento a 90°, água GH, de sotavento", table: roof, where: {height: r_hb, slope: theta}, column: 90_GH}
  C_e_0_IJ:
    name: vento a 0°, zonas I e J
    cases:
      - when: r_ab < 2
        formula: C_e_0_FH + (-0.2 - C_e_0_FH) * (r_ab - 1)
      - when: r_ab >= 2
        formula: -0.2
results:
  Ce_0_EG: C_e_0_EG
  Ce_0_FH: C_e_0_FH
  Ce_0_IJ: C_e_0_IJ
  Ce_90_EF: C_e_90_EF
  Ce_90_GH: C_e_90_GH
examples:
  - source: Gonçalves and others, 3.3.1, at second hand
    given: {building: true, a: 40 m, b: 20 m, h: 8 m, theta: 10 deg}
    expect: {C_e_0_EG: -0.8, C_e_0_FH: -0.6, C_e_0_IJ: -0.2, C_e_90_EF: -1.2, C_e_90_GH: -0.4}
  - source: Model-computed
    given: {building: true, a: 15 m, b: 10 m, h: 6 m, theta: 25 deg}
    expect: {C_e_90_EF: -0.45, C_e_0_FH: -0.7, C_e_0_IJ: -0.45}
  - {source: Model-computed, given: {building: true, a: 40 m, b: 20 m, h: 8 m, theta: 65 deg}, expect: {C_e_90_EF: not_covered}}
