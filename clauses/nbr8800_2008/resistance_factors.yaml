id: steel.resistance_factors
clause: 4.8.2
title: Coeficientes de ponderação das resistências
evidence: two_sources
# Every resistance goes through one of these two factors, so the steel is admitted here.
requires:
  - test: f_y <= 45 kN/cm2
    item: "4.5"
    evidence: unconfirmed
    not_covered: A norma abrange aços com resistência ao escoamento de até 450 MPa.
  # The ratio says nothing of a steel whose fy is the project's and whose fu is another steel's.
  - test: not given(f_u) or given(f_y_replaced) or f_u / f_y >= 1.18
    item: "4.5"
    evidence: unconfirmed
    not_covered: A norma abrange aços cuja resistência à ruptura é de ao menos 1,18 vez a de escoamento.
tables:
  resistance_factors:
    item: Tabela 3
    title: Coeficientes de ponderação das resistências do aço
    columns: {combination: text, gamma_a1: number, gamma_a2: number, label: text}
    headings: {combination: combinação, gamma_a1: escoamento e instabilidade, gamma_a2: ruptura}
    rows:
      - [normal, 1.10, 1.35, combinações normais]
      - [special, 1.10, 1.35, combinações especiais]
      - [construction, 1.10, 1.35, combinações de construção]
      - [exceptional, 1.00, 1.15, combinações excepcionais]
rules:
  gamma_a1:
    name: coeficiente de ponderação para escoamento e instabilidade
    table: resistance_factors
    where: {combination: combination_type}
  gamma_a2:
    name: coeficiente de ponderação para ruptura
    table: resistance_factors
    where: {combination: combination_type}
examples:
  - source: Column exercises, 1
    given: {f_y: 415 MPa, f_u: 520 MPa}
    expect: {gamma_a1: 1.1, gamma_a2: 1.35}
  - source: Model-computed
    given: {f_y: 250 MPa, combination_type: exceptional}
    expect: {gamma_a1: 1, gamma_a2: 1.15}
  - {source: Model-computed, given: {f_y: 460 MPa}, expect: {gamma_a1: not_covered}}
  - {source: Model-computed, given: {f_y: 400 MPa, f_u: 465 MPa}, expect: {gamma_a1: not_covered}}
