id: compression.lengths
clause: 5.3.5.1
title: Comprimentos destravados
evidence: two_sources
rules:
  L_ex:
    name: comprimento de flambagem em torno de x
    cases:
      - when: given(ends_x)
        formula: K_x_tab * L_x
        reading: &no_k Esta edição não usa coeficientes de flambagem; como o projeto informa um, o produto dele pelo comprimento é tomado como comprimento destravado.
      - when: given(K_x)
        formula: K_x * L_x
        reading: *no_k
      - when: otherwise
        formula: L_x
  L_ey:
    name: comprimento de flambagem em torno de y
    cases:
      - when: given(ends_y)
        formula: K_y_tab * L_y
        reading: *no_k
      - when: given(K_y)
        formula: K_y * L_y
        reading: *no_k
      - when: otherwise
        formula: L_y
  L_ez:
    name: comprimento de flambagem por torção
    cases:
      - when: given(ends_z)
        formula: K_z_tab * L_z
        reading: *no_k
      - when: given(K_z)
        formula: K_z * L_z
        reading: *no_k
      - when: otherwise
        formula: L_z
examples:
  - source: Column exercises, 1
    given: {L: 285 cm, K_x: 2, K_y: 2, K_z: 2}
    expect: {L_ex: 570 cm, L_ey: 570 cm, L_ez: 570 cm}
  - source: Model-computed
    given: {L: 2 m, ends_x: fixed_free, ends_y: fixed_fixed, ends_z: held_held}
    expect: {L_ex: 420 cm, L_ey: 130 cm, L_ez: 200 cm}
  - {source: Model-computed, given: {L: 2 m, L_y: 1 m}, expect: {L_ex: 200 cm, L_ey: 100 cm, L_ez: 200 cm}}
