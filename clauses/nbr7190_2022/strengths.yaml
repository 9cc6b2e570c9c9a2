id: strength.design
clause: 6.2.6
title: Resistências de cálculo
evidence: two_sources
provides: [f_c0_d, f_t0_d, f_m0_d, f_v0_d]
rules:
  f_c0_d:
    name: resistência de cálculo à compressão paralela às fibras
    formula: k_mod * f_c0_k / gamma_wc
  f_t0_d:
    name: resistência de cálculo à tração paralela às fibras
    cases:
      - when: class_table == "native"
        item: 6.2.2
        evidence: one_source
        formula: f_c0_d
      - when: class_table == "structural"
        formula: k_mod * f_t0_k / gamma_wt
  f_m0_d:
    name: resistência de cálculo à flexão, com fibras paralelas ao eixo
    cases:
      - when: class_table == "native"
        formula: f_c0_d
      - when: class_table == "structural"
        formula: k_mod * f_m_k / gamma_wt
  f_v0_d:
    name: resistência de cálculo ao cisalhamento
    formula: k_mod * f_v_k / gamma_wv
examples:
  - source: Model-computed
    given: {material: native D40, k_mod: 0.56}
    expect: {f_c0_d: 16 MPa, f_t0_d: 16 MPa, f_m0_d: 16 MPa, f_v0_d: 1.8667 MPa}
  - source: Model-computed
    given: {material: structural C24, k_mod: 0.63}
    expect: {f_c0_d: 9.45 MPa, f_t0_d: 6.3 MPa, f_m0_d: 10.8 MPa, f_v0_d: 1.4 MPa}
