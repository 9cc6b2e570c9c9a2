id: column.relative_slenderness
clause: 6.5.4
title: Esbeltez relativa
evidence: two_sources
provides: [lambda_rel_x, lambda_rel_y]
rules:
  E_0_05:
    name: módulo de elasticidade característico
    cases:
      - when: class_table == "native"
        formula: 0.7 * E_ser
      - when: class_table == "structural"
        use: E_tab_05
  lambda_rel_x: {name: esbeltez relativa em torno de x, formula: lambda_x / pi * sqrt(f_c0_k / E_0_05)}
  lambda_rel_y: {name: esbeltez relativa em torno de y, formula: lambda_y / pi * sqrt(f_c0_k / E_0_05)}
examples:
  - source: Guedes (UESPI, 2025), column, at second hand
    given: {material: native D60, lambda_y: 58.89}
    expect: {E_0_05: 13650 MPa, lambda_rel_y: 1.243}
  - source: Santos (UFAL, 2026), column, at second hand
    given: {material: structural C40, lambda_x: 62.35}
    expect: {lambda_rel_x: 1.044}
