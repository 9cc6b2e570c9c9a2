id: timber.creep
clause: Tabela 15
title: Coeficiente de fluência
evidence: one_source
provides: [phi]
tables:
  creep:
    title: Coeficiente de fluência, para carregamento permanente ou de longa duração
    columns: {class: text, phi: number}
    headings: {class: classe de umidade, phi: φ}
    rows:
      - [1, 0.8]
      - [2, 0.8]
      - [3, 2.0]
      - [4, 2.0]
rules:
  phi:
    name: coeficiente de fluência
    reading: A fluência é sempre a de carregamento de longa duração, pois decorre da parcela da força que permanece.
    cases:
      - when: given(moisture_class)
        table: creep
        where: {class: moisture_class}
      - when: otherwise
        reading: Sem classe de umidade informada, adota-se o maior coeficiente de fluência.
        table: creep
        where: {class: '"4"'}
examples:
  - {source: Model-computed, given: {moisture_class: 2}, expect: {phi: 0.8}}
  - {source: Model-computed, expect: {phi: 2.0}}
