id: bearing.strength
clause: 6.2.4
title: Resistência à compressão normal às fibras
evidence: two_sources
provides: [f_c90_d]
rules:
  f_c90_d:
    name: resistência de cálculo à compressão normal às fibras
    cases:
      - when: class_table == "native"
        formula: 0.25 * f_c0_d * alpha_n
      - when: class_table == "structural"
        reading: Nas classes que tabelam a resistência normal às fibras, vale o menor entre ela e o valor da expressão geral.
        formula: min(0.25 * f_c0_d * alpha_n, k_mod * f_c90_k / gamma_wc)
examples:
  - source: Model-computed
    given: {material: native D40, k_mod: 0.56, alpha_n: 1.3}
    expect: {f_c90_d: 0.52 kN/cm2}
  - source: Model-computed
    given: {material: structural C24, k_mod: 0.7, alpha_n: 1}
    expect: {f_c90_d: 0.125 kN/cm2}
