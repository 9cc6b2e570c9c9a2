id: bending.cb_free_flange
clause: 5.4.2.4
title: Fator de modificação com uma mesa contida continuamente e a outra livre
evidence: two_sources
provides: [C_b_free_flange]
rules:
  s:
    name: sinal que torna negativos os momentos que comprimem a mesa livre
    cases:
      - {when: braced_flange == "top", formula: 1}
      - {when: braced_flange == "bottom", formula: -1}
  M_0: {symbol: M_1, name: momento de extremidade que mais comprime a mesa livre, formula: "min(s * M_1e, s * M_2e)"}
  M_1: {symbol: M_2, name: momento na outra extremidade, formula: "max(s * M_1e, s * M_2e)"}
  M_2: {symbol: M_CL, name: momento no meio do trecho, formula: s * M_B}
  C_b_free_flange:
    name: fator de modificação para momento não uniforme
    symbol: C_b
    cases:
      # The load acts towards the free flange when the diagram hangs below its chord.
      - when: M_0 < 0 and M_2 >= (M_0 + M_1) / 2
        formula: min(3.00 - 2 / 3 * M_1 / M_0 - 8 / 3 * M_2 / (M_0 + min(M_1, 0)), 3.0)
        reading: Com uma mesa contida, um momento M₂ positivo conta como zero no último denominador, e o fator também é limitado a 3,0.
        jump: other loadings take a fixed factor
      - when: M_0 >= 0 and distributed_uplift
        formula: 2.00
        jump: the factor is fixed for this one loading
      - when: otherwise
        formula: 1.00
examples:
  - source: Model-computed
    given: {braced_flange: top, M_1e: -100 kN.m, M_2e: -80 kN.m, M_B: -20 kN.m}
    expect: {C_b_free_flange: 2.1704}
  - source: Model-computed
    given: {braced_flange: bottom, M_1e: 0 kN.m, M_2e: 0 kN.m, M_B: 20 kN.m, distributed_uplift: true}
    expect: {C_b_free_flange: 2}
  - {source: Model-computed, given: {braced_flange: top, M_1e: -10 kN.m, M_2e: -10 kN.m, M_B: -50 kN.m}, expect: {C_b_free_flange: 1}}
