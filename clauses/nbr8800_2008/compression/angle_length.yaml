id: compression.angle_length
clause: E.1.4
title: Comprimento equivalente de cantoneira simples conectada por uma aba
evidence: two_sources
provides: [L_eq, r_x1, I_x1, by_short_leg]
rules:
  by_short_leg:
    name: a ligação é pela aba menor
    formula: b_menor < b and connected_part == "short_leg"
  # The longer leg lies along y, and x1 is parallel to the connected leg.
  r_x1:
    name: raio de giração em relação ao eixo paralelo à aba conectada
    cases:
      - when: by_short_leg
        formula: r_x
      - when: not by_short_leg
        formula: r_y
  I_x1:
    name: momento de inércia em relação ao eixo paralelo à aba conectada
    cases:
      - when: by_short_leg
        formula: I_x
      - when: not by_short_leg
        formula: I_y
  L_x1:
    name: comprimento da cantoneira entre os eixos das cordas
    formula: max(L, L_ex, L_ey)
    reading: O comprimento equivalente já considera as ligações; um comprimento de flambagem informado só é usado se passar de L.
  L_eq0:
    name: comprimento equivalente com abas iguais ou com a aba maior conectada
    symbol: L_eq_0
    cases:
      - when: truss == "plane" and L_x1 / r_x1 <= 80
        item: E.1.4.2
        formula: 72 * r_x1 + 0.75 * L_x1
      - when: truss == "plane" and L_x1 / r_x1 > 80
        item: E.1.4.2
        formula: 32 * r_x1 + 1.25 * L_x1
      - when: L_x1 / r_x1 <= 75
        item: E.1.4.3
        formula: 60 * r_x1 + 0.80 * L_x1
      - when: otherwise
        item: E.1.4.3
        formula: 45 * r_x1 + L_x1
  L_eq:
    name: comprimento de flambagem equivalente
    cases:
      - when: not by_short_leg
        use: L_eq0
      - when: truss == "plane"
        item: E.1.4.2
        formula: max(L_eq0 + 4 * ((b / b_menor) ^ 2 - 1) * r_x1, 0.95 * L_x1 * r_x1 / r_min)
      - when: otherwise
        item: E.1.4.3
        formula: max(L_eq0 + 6 * ((b / b_menor) ^ 2 - 1) * r_x1, 0.82 * L_x1 * r_x1 / r_min)
examples:
  - source: Model-computed
    given: {truss: plane, b: 10 cm, b_menor: 10 cm, L: 1 m, r_y: 3.15 cm, I_y: 154 cm4}
    expect: {L_eq: 301.8 cm, I_x1: 154 cm4}
  - {source: Model-computed, given: {truss: plane, by_short_leg: false, L: 141 cm, r_y: 1.15 cm}, expect: {L_eq: 213.05 cm}}
  - {source: Model-computed, given: {truss: space, by_short_leg: false, L: 240 cm, r_y: 2.36 cm}, expect: {L_eq: 346.2 cm}}
  - source: Model-computed
    given: {truss: plane, b: 15 cm, b_menor: 10 cm, connected_part: short_leg, L: 3 m, r_x: 4.8 cm, r_min: 2.2 cm, I_x: 550 cm4}
    expect: {L_eq: 621.82 cm, I_x1: 550 cm4}
  - source: Model-computed
    given: {truss: space, b: 15 cm, b_menor: 10 cm, connected_part: short_leg, L: 1 m, r_x: 4.8 cm, r_min: 2.2 cm}
    expect: {L_eq: 404 cm}
