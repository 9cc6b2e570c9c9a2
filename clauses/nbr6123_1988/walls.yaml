id: wind.walls
clause: Tabela 4
title: Coeficientes de forma externos das paredes
evidence: two_sources
applies: given(building)
provides: [C_e_0_A1, C_e_0_A2, C_e_0_A3, C_e_0_C, C_e_0_D, C_e_90_A, C_e_90_B, C_e_90_C1, C_e_90_C2, cpe_parede]
requires:
  - test: 1 <= r_ab <= 4
    not_covered: A tabela das paredes só abrange comprimentos de 1 a 4 vezes a largura, com a cumeeira ao longo do comprimento.
  - test: r_hb <= 6
    not_covered: A tabela das paredes só abrange alturas de até 6 vezes a largura.
tables:
  # Each row of the standard covers a range of a/b, and stands here at both ends of it.
  walls:
    title: Paredes de edificação de planta retangular
    columns:
      {height: number, plan: number, 0_A1: number, 0_A2: number, 0_C: number, 0_D: number,
       90_A: number, 90_B: number, 90_C1: number, 90_C2: number, local: number}
    headings: {height: h/b até, plan: a/b, 0_A1: A1 e B1, 0_A2: A2 e B2, 0_C: C, 0_D: D, 90_A: A, 90_B: B, 90_C1: C1 e D1, 90_C2: C2 e D2}
    match: {height: up_to, plan: linear}
    rows:
      - [0.5, 1, -0.8, -0.5, 0.7, -0.4, 0.7, -0.4, -0.8, -0.4, -0.9]
      - [0.5, 1.5, -0.8, -0.5, 0.7, -0.4, 0.7, -0.4, -0.8, -0.4, -0.9]
      - [0.5, 2, -0.8, -0.4, 0.7, -0.3, 0.7, -0.5, -0.9, -0.5, -1.0]
      - [0.5, 4, -0.8, -0.4, 0.7, -0.3, 0.7, -0.5, -0.9, -0.5, -1.0]
      - [1.5, 1, -0.9, -0.5, 0.7, -0.5, 0.7, -0.5, -0.9, -0.5, -1.1]
      - [1.5, 1.5, -0.9, -0.5, 0.7, -0.5, 0.7, -0.5, -0.9, -0.5, -1.1]
      - [1.5, 2, -0.9, -0.4, 0.7, -0.3, 0.7, -0.6, -0.9, -0.5, -1.1]
      - [1.5, 4, -0.9, -0.4, 0.7, -0.3, 0.7, -0.6, -0.9, -0.5, -1.1]
      - [6, 1, -1.0, -0.6, 0.8, -0.6, 0.8, -0.6, -1.0, -0.6, -1.2]
      - [6, 1.5, -1.0, -0.6, 0.8, -0.6, 0.8, -0.6, -1.0, -0.6, -1.2]
      - [6, 2, -1.0, -0.5, 0.8, -0.3, 0.8, -0.6, -1.0, -0.6, -1.2]
      - [6, 4, -1.0, -0.5, 0.8, -0.3, 0.8, -0.6, -1.0, -0.6, -1.2]
rules:
  C_e_0_A1: {name: "vento a 0°, zonas A1 e B1", table: walls, where: {height: r_hb, plan: r_ab}, column: 0_A1}
  C_e_0_A2: {name: "vento a 0°, zonas A2 e B2", table: walls, where: {height: r_hb, plan: r_ab}, column: 0_A2}
  C_e_0_C: {name: "vento a 0°, oitão C, de barlavento", table: walls, where: {height: r_hb, plan: r_ab}, column: 0_C}
  C_e_0_D: {name: "vento a 0°, oitão D, de sotavento", table: walls, where: {height: r_hb, plan: r_ab}, column: 0_D}
  C_e_90_A: {name: "vento a 90°, parede A, de barlavento", table: walls, where: {height: r_hb, plan: r_ab}, column: 90_A}
  C_e_90_B: {name: "vento a 90°, parede B, de sotavento", table: walls, where: {height: r_hb, plan: r_ab}, column: 90_B}
  C_e_90_C1: {name: "vento a 90°, zonas C1 e D1", table: walls, where: {height: r_hb, plan: r_ab}, column: 90_C1}
  C_e_90_C2: {name: "vento a 90°, zonas C2 e D2", table: walls, where: {height: r_hb, plan: r_ab}, column: 90_C2}
  C_e_1: {name: "zonas A2 e B2, em planta quadrada", table: walls, where: {height: r_hb, plan: 1}, column: 0_A2}
  C_e_0_A3:
    name: vento a 0°, zonas A3 e B3
    cases:
      - when: r_ab < 2
        formula: C_e_1 + (-0.2 - C_e_1) * (r_ab - 1)
      - when: r_ab >= 2
        formula: -0.2
  cpe_parede: {symbol: c_pe_parede, name: coeficiente local das paredes, table: walls, where: {height: r_hb, plan: r_ab}, column: local}
results:
  Ce_0_A1: C_e_0_A1
  Ce_0_A2: C_e_0_A2
  Ce_0_A3: C_e_0_A3
  Ce_0_C: C_e_0_C
  Ce_0_D: C_e_0_D
  Ce_90_A: C_e_90_A
  Ce_90_B: C_e_90_B
  Ce_90_C1: C_e_90_C1
  Ce_90_C2: C_e_90_C2
  cpe_walls: cpe_parede
examples:
  - source: Gonçalves and others, 3.3.1, at second hand
    given: {building: true, a: 40 m, b: 20 m, h: 8 m}
    expect: {C_e_0_A1: -0.8, C_e_0_A2: -0.4, C_e_0_A3: -0.2, C_e_0_C: 0.7, C_e_0_D: -0.3, C_e_90_A: 0.7, C_e_90_B: -0.5, C_e_90_C1: -0.9, C_e_90_C2: -0.5}
  - source: Model-computed
    given: {building: true, a: 35 m, b: 20 m, h: 12 m}
    expect: {C_e_0_A2: -0.45, C_e_0_A3: -0.275, C_e_0_D: -0.4, C_e_90_B: -0.55, cpe_parede: -1.1}
  - {source: Model-computed, given: {building: true, a: 90 m, b: 20 m, h: 8 m}, expect: {C_e_0_A1: not_covered}}
