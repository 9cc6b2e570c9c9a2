id: detailing.length
clause: 10.3
title: Esbeltez máxima
evidence: text
provides: []
rules:
  eta:
    name: razão entre o comprimento e o máximo admitido
    cases:
      - when: N_Sd < 0
        formula: max(L_0x / (40 * a_y), L_0y / (40 * a_x))
      - when: otherwise
        jump: Tension has its own limit.
        formula: L / (50 * min(a_x, a_y))
checks:
  length_limit:
    title: Comprimento máximo
    when: N_Sd != 0
    demand: eta
    capacity: 1
examples:
  - source: Model-computed
    given: {shape: rectangle, b: 7.5 cm, h: 15 cm, L: 2.6 m, N_Sd: -10 kN}
    expect: {eta: 0.86667, check.length_limit: pass}
  - source: Model-computed
    given: {shape: rectangle, b: 5 cm, h: 10 cm, L: 2.6 m, N_Sd: 10 kN}
    expect: {eta: 1.04, check.length_limit: fail}
