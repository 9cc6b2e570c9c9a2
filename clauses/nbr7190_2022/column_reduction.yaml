id: column.reduction
clause: 6.5.5
title: Coeficiente de flambagem
evidence: two_sources
provides: [k_cx, k_cy]
rules:
  beta_c:
    name: fator de imperfeição
    cases:
      - when: product in ("sawn", "round")
        formula: 0.2
      - when: product in ("glulam", "LVL")
        formula: 0.1
      - when: otherwise
        not_covered: Não há fator de imperfeição para peças comprimidas de madeira recomposta.
  k_x: {name: parâmetro de flambagem em torno de x, formula: 0.5 * (1 + beta_c * (lambda_rel_x - 0.3) + lambda_rel_x ^ 2)}
  k_y: {name: parâmetro de flambagem em torno de y, formula: 0.5 * (1 + beta_c * (lambda_rel_y - 0.3) + lambda_rel_y ^ 2)}
  k_cx:
    name: coeficiente de redução pela flambagem em torno de x
    cases:
      - when: lambda_rel_x <= 0.3
        formula: 1
      - when: lambda_rel_x > 0.3
        formula: 1 / (k_x + sqrt(k_x ^ 2 - lambda_rel_x ^ 2))
  k_cy:
    name: coeficiente de redução pela flambagem em torno de y
    cases:
      - when: lambda_rel_y <= 0.3
        formula: 1
      - when: lambda_rel_y > 0.3
        formula: 1 / (k_y + sqrt(k_y ^ 2 - lambda_rel_y ^ 2))
plots:
  - {title: Redução pela flambagem em torno de x, check: stability_x, x: lambda_x, y: k_cx, x_range: [0, "max(140, lambda_x)"]}
  - {title: Redução pela flambagem em torno de y, check: stability_y, x: lambda_y, y: k_cy, x_range: [0, "max(140, lambda_y)"]}
examples:
  - source: Guedes (UESPI, 2025), column, at second hand
    given: {lambda_rel_y: 1.243}
    expect: {k_cy: 0.517}
  - source: Santos (UFAL, 2026), column, at second hand
    given: {lambda_rel_x: 1.0437, product: glulam}
    expect: {k_cx: 0.732}
  - source: Carrocière (UNESP, 2025), column, at second hand
    given: {lambda_rel_x: 2.200}
    expect: {k_cx: 0.187}
    tolerance: 1 %
    note: The source cuts 0.1878 short.
  - {source: Model-computed, given: {lambda_rel_x: 0.3, lambda_rel_y: 0.1}, expect: {k_cx: 1, k_cy: 1}}
  - {source: Model-computed, given: {lambda_rel_x: 1, product: reconstituted}, expect: {k_cx: not_covered}}
