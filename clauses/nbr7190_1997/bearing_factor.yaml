id: bearing.factor
clause: 7.2
title: Efeito da extensão da carga normal às fibras
evidence: unconfirmed
provides: [alpha_n]
tables:
  bearing_factor:
    title: Coeficiente da extensão da carga
    columns: {length: cm, alpha_n: number}
    headings: {length: extensão, alpha_n: αn}
    match: {length: linear}
    outside: nearest
    rows:
      - [1, 2.00]
      - [2, 1.70]
      - [3, 1.55]
      - [4, 1.40]
      - [5, 1.30]
      - [7.5, 1.15]
      - [10, 1.10]
      - [15, 1.00]
rules:
  alpha_n:
    name: coeficiente da extensão da carga
    cases:
      - when: a_ext >= 7.5 cm
        reading: O coeficiente da extensão da carga é interpolado linearmente entre as linhas da tabela.
        table: bearing_factor
        where: {length: c}
      - when: a_ext < 7.5 cm
        jump: The gain is lost near the member's end.
        formula: 1
examples:
  - {source: "Silva, usual design relations", given: {c: 5 cm, a_ext: 30 cm}, expect: {alpha_n: 1.30}}
  - {source: Model-computed, given: {c: 6 cm, a_ext: 7.5 cm}, expect: {alpha_n: 1.24}}
  - {source: Model-computed, given: {c: 20 cm, a_ext: 30 cm}, expect: {alpha_n: 1}}
  - {source: Model-computed, given: {c: 5 cm}, expect: {alpha_n: 1}}
