id: local.flange_ratio
clause: Tabela F.1
title: Esbeltez das mesas
evidence: text
label: mesa
rules:
  lambda_f:
    name: relação entre largura e espessura da mesa
    cases:
      - when: shape == "U"
        formula: b_f / t_f
      - when: shape == "I" and symmetry != "double"
        formula: max(b_f_sup / (2 * t_f_sup), b_f_inf / (2 * t_f_inf))
        reading: Com mesas desiguais, vale a mais esbelta.
      - when: otherwise
        formula: b_f / (2 * t_f)
examples:
  - {source: "Column exercises, 1", given: {shape: I, symmetry: double, b_f: 10.2 cm, t_f: 0.89 cm}, expect: {lambda_f: 5.73}}
  - {source: Model-computed, given: {shape: U, b_f: 6 cm, t_f: 1 cm}, expect: {lambda_f: 6}}
  - source: Model-computed
    given: {shape: I, symmetry: y, b_f_sup: 30 cm, t_f_sup: 2 cm, b_f_inf: 20 cm, t_f_inf: 1 cm}
    expect: {lambda_f: 10}
