id: local.q
clause: F.1.3
title: Fator de redução total por flambagem local
evidence: two_sources
rules:
  Q:
    name: fator de redução total por flambagem local
    cases:
      - when: shape in ("I", "U")
        formula: Q_s_flange * Q_a
      - when: shape == "T"
        formula: min(Q_s_flange, Q_s_stem)
      - when: shape in ("L", "2L")
        formula: Q_s_leg
      - when: shape in ("box", "rect_tube")
        formula: Q_a
      - when: shape == "round_tube"
        use: Q_tube
      - when: shape in ("round_bar", "rectangle")
        item: F.1.2
        formula: 1
      - when: given(Q_inf)
        formula: Q_inf
      - when: otherwise
        not_covered: Sem as chapas da seção não se calcula a flambagem local; informe o fator Q.
examples:
  - {source: "Column exercises, 1", given: {shape: I, Q_s_flange: 1, Q_a: 0.902}, expect: {Q: 0.901}}
  - {source: Model-computed, given: {shape: T, Q_s_flange: 0.9, Q_s_stem: 0.8}, expect: {Q: 0.8}}
  - {source: Model-computed, given: {shape: 2L, Q_s_leg: 0.9}, expect: {Q: 0.9}}
  - {source: Model-computed, given: {shape: box, Q_a: 0.7}, expect: {Q: 0.7}}
  - {source: Model-computed, given: {shape: round_tube, Q_tube: 0.85}, expect: {Q: 0.85}}
  - {source: Model-computed, given: {shape: round_bar}, expect: {Q: 1}}
  - {source: Model-computed, given: {shape: generic, Q_inf: 0.95}, expect: {Q: 0.95}}
  - {source: Model-computed, given: {shape: generic}, expect: {Q: not_covered}}
