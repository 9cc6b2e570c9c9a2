id: compression.reduction
clause: 5.3.3
title: Fator de redução associado à resistência à compressão
evidence: two_sources
rules:
  lambda_0:
    name: índice de esbeltez reduzido
    item: 5.3.3.2
    formula: sqrt(A_g * f_y / N_e)
  chi:
    name: fator de redução
    item: 5.3.3.1
    cases:
      - when: lambda_0 <= 1.5
        formula: 0.658 ^ (lambda_0 ^ 2)
      - when: lambda_0 > 1.5
        formula: 0.877 / lambda_0 ^ 2
plots:
  - {title: Fator de redução em função da esbeltez reduzida, check: compression, x: lambda_0, y: chi, x_range: [0, "max(3, 1.1 * lambda_0)"]}
examples:
  - source: Column exercises, 2, whose plates are all effective
    given: {A_g: 42.1 cm2, f_y: 25 kN/cm2, N_e: 1381.16 kN}
    expect: {lambda_0: 0.873, chi: 0.727}
  - {source: Model-computed, given: {A_g: 36.5 cm2, f_y: 41.5 kN/cm2, N_e: 95.99 kN}, expect: {chi: 0.055576}}
