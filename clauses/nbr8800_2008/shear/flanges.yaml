id: shear.flanges
clause: 5.4.3.5
title: Força cortante nas mesas de perfis I e U
evidence: one_source
label: mesas
applies: shape in ("I", "U")
provides: [V_x_Rd]
rules:
  lambda:
    name: esbeltez das mesas
    cases:
      - when: shape == "U"
        formula: b_f / t_f
      - when: symmetry == "double"
        formula: b_f / (2 * t_f)
      - when: otherwise
        formula: max(b_f_sup / (2 * t_f_sup), b_f_inf / (2 * t_f_inf))
        reading: Com mesas desiguais, somam-se as áreas e vale a esbeltez da mais esbelta.
  A_w: {name: área efetiva de cisalhamento, formula: b_f_sup * t_f_sup + b_f_inf * t_f_inf}
  V_x_Rd:
    name: força cortante resistente de cálculo na direção x
    use: shear.ranges.V_Rd
    with: {lambda: lambda, k_v: 1.2, A_w: A_w}
examples:
  - source: Model-computed
    given: {shape: I, symmetry: double, b_f: 20.3 cm, t_f: 1.1 cm, b_f_sup: 20.3 cm, t_f_sup: 1.1 cm, b_f_inf: 20.3 cm, t_f_inf: 1.1 cm, f_y: 345 MPa}
    expect: {V_x_Rd: 840.42 kN}
  - {source: Model-computed, given: {shape: U, b_f: 6 cm, t_f: 1 cm}, expect: {lambda: 6}}
  - source: Model-computed
    given: {shape: I, symmetry: y, b_f_sup: 30 cm, t_f_sup: 2 cm, b_f_inf: 20 cm, t_f_inf: 1 cm}
    expect: {lambda: 10}
