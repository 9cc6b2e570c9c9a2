id: local.qa_stress
clause: F.3.2
title: Tensão para a largura efetiva
evidence: two_sources
provides: [sigma_a]
inputs:
  Qa_stress:
    name: tensão usada na largura efetiva
    doc: The stress for Qa; `fy` is the conservative option
    choices: {chi_fy: "a tensão de flambagem, com Q = 1", fy: a resistência ao escoamento}
    default: chi_fy
rules:
  chi_1: {name: fator de redução para Q = 1, symbol: chi, use: chi, with: {Q: 1}, label: para Q = 1}
  sigma_a:
    name: tensão nas chapas
    symbol: sigma
    cases:
      - when: Qa_stress == "fy"
        formula: f_y
      - when: Qa_stress == "chi_fy"
        formula: chi_1 * f_y
examples:
  - {source: "Column exercises, 1", given: {Qa_stress: fy, f_y: 41.5 kN/cm2}, expect: {sigma_a: 41.5 kN/cm2}}
  - {source: Model-computed, given: {f_y: 25 kN/cm2, A_g: 40 cm2, N_e: 1000 kN}, expect: {sigma_a: 16.45 kN/cm2}}
