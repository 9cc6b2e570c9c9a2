id: welds.metal
clause: 6.2.5.1
title: Resistência do metal da solda de filete
evidence: two_sources
provides: [F_w_Sd, F_w_Rd]
rules:
  F_w_Sd: {name: força solicitante de cálculo nas soldas, formula: abs(N_Sd)}
  a_w: {name: garganta efetiva, item: 6.2.2.2, formula: 0.707 * d_w}
  A_w:
    name: área efetiva das soldas
    item: 6.2.2.2
    requires:
      - test: given(along) or given(across)
        invalid: the welds have no fillets
        remedy: list their lengths under 'along' or 'across'.
    formula: a_w * (sum(l_w_ef for along) + sum(l_t for across))
  gamma_w2:
    name: coeficiente de ponderação do metal da solda
    item: Tabela 8
    cases:
      - {when: combination_type != "exceptional", formula: 1.35}
      - {when: combination_type == "exceptional", formula: 1.15, evidence: unconfirmed}
  F_w_Rd:
    name: força resistente de cálculo do metal da solda
    item: Tabela 8
    formula: 0.60 * A_w * f_w / gamma_w2
    reading: Não se usa o acréscimo opcional de resistência dos filetes transversais.
checks:
  weld_metal:
    title: Metal da solda
    when: given(welds) and N_Sd != 0
    demand: F_w_Sd
    capacity: F_w_Rd
    conditions:
      - Filetes de pernas iguais entre faces a 90°, com eletrodo compatível com o aço e resultante no eixo da barra.
      - {when: given(end_forces) and end_forces != "all", text: "A ligação transmite {end_forces}."}
    unchecked:
      - {when: not given(gusset), text: A chapa de ligação não foi verificada.}
      - {when: given(gusset), text: "Na chapa de ligação, não foram verificados as seções, o rasgamento, a flambagem e a fixação."}
examples:
  - source: Pfeil, 6.5.10
    given: {welds: true, weld_electrode: E60, d_w: 8 mm, across: [{l_t: 11 cm}, {l_t: 11 cm}, {l_t: 11 cm}, {l_t: 11 cm}], N_Sd: -140 kN}
    expect: {F_w_Rd: 454.5 kN, check.weld_metal: pass}
    tolerance: 1.1 %
    note: The source rounds the throat to 0.7 of the leg.
  - source: Model-computed
    given: {weld_electrode: E70, d_w: 5 mm, along: [{l_w: 14 cm}, {l_w: 6 cm}], combination_type: exceptional}
    expect: {A_w: 7.07 cm2, F_w_Rd: 178.90 kN}
