id: compression.built_up
clause: 5.3.6.3
title: Flambagem elástica de duas cantoneiras, com a deformação das ligações
evidence: one_source
provides: [N_e_built_up, l_adot]
rules:
  l_adot:
    name: distância entre as ligações
    cases:
      - when: given(l_sp)
        formula: l_sp
      - when: connectors == "rigid"
        formula: min(l_max, 40 * r_min_1)
        reading: Sem a distância entre as ligações, adota-se a maior que é permitida e não reduz a força de flambagem.
      - when: otherwise
        formula: l_max
  K_i:
    name: coeficiente da esbeltez entre as ligações
    cases:
      - when: connectors == "snug_bolts"
        formula: 1
      - when: l_adot / r_min_1 <= 40
        formula: 0
        jump: close rigid connectors are taken not to deform
      - when: otherwise
        formula: 0.50
  N_ey_m:
    name: força de flambagem em torno de y, modo que cisalha as ligações
    formula: N_ey * (L_ey / r_y) ^ 2 / ((L_ey / r_y) ^ 2 + (K_i * l_adot / r_min_1) ^ 2)
  N_e_built_up:
    name: força axial de flambagem elástica
    symbol: N_e
    use: N_e_about_y
    with: {N_ey: N_ey_m}
examples:
  - source: Model-computed
    given: &pair {shape: 2L, N_ex: 900 kN, N_ey: 600 kN, N_ez: 400 kN, y_0: 3 cm, r_0: 5 cm, L_ey: 300 cm, r_y: 3.75 cm, r_min_1: 1.5 cm, lambda_max: 80}
    expect: {l_adot: 60 cm, N_e_built_up: 296.12 kN}
  - {source: Model-computed, given: {<<: *pair, l_sp: 90 cm}, expect: {N_ey_m: 526.03 kN}}
  - source: Model-computed
    given: {<<: *pair, connectors: snug_bolts}
    expect: {l_adot: 90 cm, N_ey_m: 384 kN, N_e_built_up: 244.86 kN}
