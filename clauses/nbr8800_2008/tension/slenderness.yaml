id: tension.slenderness
clause: 5.2.8.1
title: Limitação do índice de esbeltez na tração
evidence: one_source
provides: []
rules:
  lambda_t:
    name: índice de esbeltez
    symbol: lambda
    cases:
      - when: shape in ("L", "generic")
        formula: max(L_x, L_y) / r_min
      - when: otherwise
        formula: max(L_x / r_x, L_y / r_y)
  lambda_lim: {name: índice de esbeltez máximo recomendado, formula: 300}
checks:
  tension_slenderness:
    title: Esbeltez na tração
    when: N_Sd > 0 and shape != "round_bar" and not (given(pretensioned) and pretensioned)
    recommended: true
    demand: lambda_t
    capacity: lambda_lim
examples:
  - source: Benvenuti, appendix G
    given: {shape: L, L: 1.41 m, r_min: 0.74 cm, N_Sd: 31.58 kN}
    expect: {lambda_t: 190.54, check.tension_slenderness: pass}
  - source: Model-computed
    given: {shape: I, L: 7 m, r_x: 6 cm, r_y: 2 cm, N_Sd: 10 kN}
    expect: {lambda_t: 350, check.tension_slenderness: advisory}
  - {source: Model-computed, given: {shape: rectangle, pretensioned: true, N_Sd: 10 kN}, expect: {check.tension_slenderness: absent}}
