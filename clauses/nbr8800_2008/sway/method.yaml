id: sway.method
clause: 4.9.7
title: Análise admitida para a classe de deslocabilidade
evidence: two_sources
provides: [k_EI]
rules:
  k_EI:
    name: fator de redução da rigidez
    item: 4.9.7.1.2
    cases:
      - {when: not given(frame) or deslocabilidade == "small", formula: 1}
      - {when: otherwise, formula: 0.8, jump: A rigidez só é reduzida a partir da média deslocabilidade.}
checks:
  sway:
    title: Deslocabilidade
    when: given(frame)
    item: 4.9.4
    requires:
      - test: deslocabilidade != "large"
        item: 4.9.7
        evidence: unconfirmed
        not_covered: A estrutura é de grande deslocabilidade e pede análise não linear rigorosa, que os coeficientes B1 e B2 não substituem.
    demand: rho_desl
    capacity: rho_desl_lim
    conditions:
      - Estrutura de {deslocabilidade}. Os andares informados abrangem todas as combinações últimas.
      - A análise inclui as imperfeições geométricas, como forças nocionais de 0,3% da carga gravitacional de cálculo de cada andar.
      - when: deslocabilidade == "small"
        text: >-
          Os efeitos globais de segunda ordem só podem ser desprezados se a força axial nas barras que estabilizam a estrutura
          não passar de metade da de escoamento, e as forças nocionais entrarem também nas combinações com vento.
      - when: deslocabilidade == "medium"
        text: Os esforços incluem os efeitos de segunda ordem, obtidos com as rigidezes axial e à flexão multiplicadas por {k_EI}.
examples:
  - source: Benvenuti, table 21, combination 5
    given: {frame: true, storeys: [{Delta_1a: 43.4 mm, Delta_2a: 44.1 mm}]}
    expect: {k_EI: 1, check.sway: pass}
  - {source: Model-computed, given: {frame: true, rho_desl: 1.4}, expect: {k_EI: 0.8, check.sway: pass}}
  - {source: Model-computed, given: {frame: true, rho_desl: 1.41}, expect: {check.sway: not_covered}}
