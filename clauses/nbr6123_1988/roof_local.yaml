id: wind.roof_local
clause: Tabela 5
title: Coeficientes de pressão locais do telhado
evidence: two_sources
applies: given(building)
reading: Entre uma inclinação que tem coeficiente local e outra que não tem, conserva-se o valor tabelado, a favor da segurança.
provides: [cpe_L1, cpe_L2, cpe_L3, cpe_L4, has_L1, has_L2, has_L3, has_L4]
requires:
  - test: r_ab >= 1
    not_covered: A tabela do telhado só abrange a cumeeira paralela ao lado maior.
  - test: r_hb <= 6 and theta <= 60 deg
    not_covered: A tabela do telhado só abrange alturas de até 6 vezes a largura e inclinações de até 60°.
tables:
  roof_local:
    title: Faixas de alta sucção do telhado
    columns: {strip: text, height: number, slope: deg, cpe: number}
    headings: {strip: faixa, height: h/b até, slope: inclinação, cpe: cpe}
    match: {height: up_to, slope: linear}
    outside: nearest
    rows:
      - [L1, 0.5, 0, -2.0]
      - [L1, 0.5, 5, -1.4]
      - [L1, 0.5, 10, -1.4]
      - [L1, 0.5, 15, -1.4]
      - [L1, 0.5, 20, -1.0]
      - [L1, 0.5, 30, -0.8]
      - [L1, 1.5, 0, -2.0]
      - [L1, 1.5, 5, -2.0]
      - [L1, 1.5, 10, -2.0]
      - [L1, 1.5, 15, -1.8]
      - [L1, 1.5, 20, -1.5]
      - [L1, 1.5, 30, -1.0]
      - [L1, 6, 0, -2.0]
      - [L1, 6, 5, -2.0]
      - [L1, 6, 10, -2.0]
      - [L1, 6, 15, -1.8]
      - [L1, 6, 20, -1.5]
      - [L1, 6, 30, -1.5]
      - [L1, 6, 40, -1.0]
      - [L2, 0.5, 0, -2.0]
      - [L2, 0.5, 5, -1.2]
      - [L2, 0.5, 10, -1.4]
      - [L2, 0.5, 15, -1.2]
      - [L2, 1.5, 0, -2.0]
      - [L2, 1.5, 5, -2.0]
      - [L2, 1.5, 10, -2.0]
      - [L2, 1.5, 15, -1.5]
      - [L2, 1.5, 20, -1.5]
      - [L2, 6, 0, -2.0]
      - [L2, 6, 5, -2.0]
      - [L2, 6, 10, -2.0]
      - [L2, 6, 15, -1.8]
      - [L2, 6, 20, -1.5]
      - [L3, 0.5, 0, -2.0]
      - [L3, 0.5, 5, -1.2]
      - [L3, 1.5, 0, -2.0]
      - [L3, 1.5, 5, -1.5]
      - [L3, 1.5, 10, -1.5]
      - [L3, 1.5, 15, -1.5]
      - [L3, 1.5, 20, -1.5]
      - [L3, 6, 0, -2.0]
      - [L3, 6, 5, -1.5]
      - [L3, 6, 10, -1.5]
      - [L3, 6, 15, -1.5]
      - [L3, 6, 20, -1.5]
      - [L4, 0.5, 5, -1.0]
      - [L4, 0.5, 10, -1.2]
      - [L4, 0.5, 15, -1.2]
      - [L4, 0.5, 20, -1.2]
      - [L4, 0.5, 30, -1.1]
      - [L4, 0.5, 45, -1.1]
      - [L4, 0.5, 60, -1.1]
      - [L4, 1.5, 5, -1.0]
      - [L4, 1.5, 10, -1.2]
      - [L4, 1.5, 15, -1.2]
      - [L4, 1.5, 20, -1.0]
      - [L4, 1.5, 30, -1.0]
      - [L4, 6, 5, -1.0]
      - [L4, 6, 10, -1.2]
      - [L4, 6, 15, -1.2]
      - [L4, 6, 20, -1.2]
  # The first slope at which the standard's table leaves the strip's cell empty; 90 where it never does.
  roof_local_reach:
    title: Inclinação a partir da qual a faixa não tem coeficiente local
    columns: {height: number, L1: deg, L2: deg, L3: deg, L4: deg}
    headings: {height: h/b até}
    match: {height: up_to}
    rows:
      - [0.5, 45, 20, 10, 90]
      - [1.5, 45, 30, 30, 45]
      - [6, 50, 30, 30, 30]
rules:
  cpe_L1: {symbol: c_pe_L1, name: "coeficiente local, faixa junto ao oitão", table: roof_local, where: {strip: '"L1"', height: r_hb, slope: theta}, column: cpe}
  cpe_L2: {symbol: c_pe_L2, name: "coeficiente local, faixa do beiral, junto ao canto", table: roof_local, where: {strip: '"L2"', height: r_hb, slope: theta}, column: cpe}
  cpe_L3: {symbol: c_pe_L3, name: "coeficiente local, faixa do restante do beiral", table: roof_local, where: {strip: '"L3"', height: r_hb, slope: theta}, column: cpe}
  cpe_L4: {symbol: c_pe_L4, name: "coeficiente local, faixa da cumeeira", table: roof_local, where: {strip: '"L4"', height: r_hb, slope: theta}, column: cpe}
  theta_L1: {name: inclinação-limite da faixa L1, table: roof_local_reach, where: {height: r_hb}, column: L1}
  theta_L2: {name: inclinação-limite da faixa L2, table: roof_local_reach, where: {height: r_hb}, column: L2}
  theta_L3: {name: inclinação-limite da faixa L3, table: roof_local_reach, where: {height: r_hb}, column: L3}
  theta_L4: {name: inclinação-limite da faixa L4, table: roof_local_reach, where: {height: r_hb}, column: L4}
  has_L1: {name: a faixa L1 tem coeficiente local, formula: theta < theta_L1}
  has_L2: {name: a faixa L2 tem coeficiente local, formula: theta < theta_L2}
  has_L3: {name: a faixa L3 tem coeficiente local, formula: theta < theta_L3}
  has_L4: {name: a faixa L4 tem coeficiente local, formula: 0 deg < theta < theta_L4}
results:
  cpe_L1: {value: cpe_L1, when: given(building) and has_L1}
  cpe_L2: {value: cpe_L2, when: given(building) and has_L2}
  cpe_L3: {value: cpe_L3, when: given(building) and has_L3}
  cpe_L4: {value: cpe_L4, when: given(building) and has_L4}
examples:
  - source: Benvenuti (2023), purlins
    given: {building: true, a: 80 m, b: 40 m, h: 8 m, theta: 10 deg}
    expect: {cpe_L1: -1.4}
  - source: Model-computed
    given: {building: true, a: 60 m, b: 20 m, h: 8 m, theta: 7.5 deg}
    expect: {cpe_L2: -1.3, cpe_L3: -1.2, cpe_L4: -1.1, has_L1: true, has_L2: true, has_L3: true, has_L4: true}
  - source: Model-computed
    given: {building: true, a: 60 m, b: 20 m, h: 8 m, theta: 20 deg}
    expect: {has_L1: true, has_L2: false, has_L3: false}
