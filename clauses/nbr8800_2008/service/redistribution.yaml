# Pfeil and Pfeil, Estruturas de Aço, 6.2.5, after AISC 360-05. It is applied only to a beam that asks for it.
id: beam.redistribution
title: Redistribuição de momentos em vigas contínuas (Pfeil, 6.2.5)
reading: A redistribuição segue Pfeil (6.2.5) e alcança só os momentos das ações permanentes; o fator Cb, as forças cortantes, as reações e as flechas são os da análise elástica.
inputs:
  redistributed: {from: program, type: flag, name: redistribuição de momentos pedida}
  M_el: {from: program, name: momento característico da análise elástica, unit: kN.cm}
  M_esq: {from: program, name: "momento a redistribuir no apoio esquerdo, com o sinal trocado", unit: kN.cm}
  M_dir: {from: program, name: "momento a redistribuir no apoio direito, com o sinal trocado", unit: kN.cm}
  xi_span: {from: program, symbol: ξ, name: posição relativa da seção no vão}
  sagging: {from: program, type: flag, name: seção de momento positivo}
provides: [M_red]
rules:
  M_red:
    name: momento característico redistribuído
    cases:
      - when: sagging
        formula: M_el + 0.1 * max((M_esq + M_dir) / 2, (1 - xi_span) * M_esq + xi_span * M_dir)
      - when: otherwise
        formula: M_el + 0.1 * ((1 - xi_span) * M_esq + xi_span * M_dir)
  lambda_pf: {name: esbeltez de plastificação da mesa, formula: 0.38 * sqrt(E / f_y)}
  lambda_pw: {name: esbeltez de plastificação da alma, formula: 3.76 * sqrt(E / f_y)}
  ratio:
    symbol: M₁/M₂
    name: razão entre os momentos de extremidade, positiva em curvatura reversa
    cases:
      - when: given(moments) and max(abs(M_1e), abs(M_2e)) > 0
        formula: -M_1e * M_2e / max(M_1e ^ 2, M_2e ^ 2)
        jump: with no end moments the ratio does not exist, and the least is taken
      - when: otherwise
        formula: -1
  L_pd: {name: maior comprimento destravado que permite a redistribuição, formula: (0.12 + 0.076 * ratio) * (E / f_y) * r_y}
checks:
  redistribution:
    title: Condições para a redistribuição de momentos
    when: given(redistributed)
    detailing: true
    requires:
      - test: shape == "I" and symmetry == "double"
        not_covered: A redistribuição de momentos só é abrangida em perfis I duplamente simétricos.
      - test: lambda_f <= lambda_pf and lambda_w <= lambda_pw
        not_covered: A redistribuição de momentos exige seção compacta.
    demand: L_b
    capacity: L_pd
examples:
  - source: Pfeil, 6.5.5
    given: {M_el: -42.80 kN.m, M_esq: 0 kN.m, M_dir: 42.80 kN.m, xi_span: 1, sagging: false}
    expect: {M_red: -38.52 kN.m, check.redistribution: absent}
  - source: Pfeil, 6.5.5
    given: {M_el: 32.00 kN.m, M_esq: 0 kN.m, M_dir: 42.80 kN.m, xi_span: 0.393, sagging: true}
    expect: {M_red: 34.14 kN.m}
  - source: Pfeil, 6.5.5
    given: &compact {redistributed: true, shape: I, symmetry: double, f_y: 250 MPa, lambda_f: 7.4, lambda_w: 37.9, r_y: 2.06 cm, L_b: 0 m}
    expect: {check.redistribution: pass}
  - source: Model-computed
    given: {<<: *compact, L_b: 4 m, moments: true, M_1e: 20 kN.m, M_2e: -40 kN.m}
    expect: {L_pd: 260.4 cm, check.redistribution: fail}
  - {source: Model-computed, given: {<<: *compact, lambda_f: 11}, expect: {check.redistribution: not_covered}}
  - {source: Model-computed, given: {<<: *compact, shape: U}, expect: {check.redistribution: not_covered}}
