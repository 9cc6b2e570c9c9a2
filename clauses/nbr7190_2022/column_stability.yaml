id: column.stability
clause: 6.5.5
title: Estabilidade de peças comprimidas
evidence: two_sources
provides: []
rules:
  eta_x:
    name: condição de estabilidade em torno de x
    cases:
      - when: M_x_Sd == 0 and M_y_Sd == 0
        formula: sigma_c_d / (k_cx * f_c_d)
      - when: otherwise
        formula: sigma_c_d / (k_cx * f_c_d) + eta_Mx
  eta_y:
    name: condição de estabilidade em torno de y
    cases:
      - when: M_x_Sd == 0 and M_y_Sd == 0
        formula: sigma_c_d / (k_cy * f_c_d)
      - when: otherwise
        formula: sigma_c_d / (k_cy * f_c_d) + eta_My
checks:
  stability_x:
    title: Estabilidade em torno de x
    when: N_Sd < 0 and (lambda_rel_x > 0.3 or lambda_rel_y > 0.3)
    demand: eta_x
    capacity: 1
    conditions: &straight
      - text: O desvio de alinhamento da peça não passa de 1/300 do comprimento.
        when: product in ("sawn", "round")
      - text: O desvio de alinhamento da peça não passa de 1/500 do comprimento.
        when: product in ("glulam", "LVL")
  stability_y:
    title: Estabilidade em torno de y
    when: N_Sd < 0 and (lambda_rel_x > 0.3 or lambda_rel_y > 0.3)
    demand: eta_y
    capacity: 1
    conditions: *straight
examples:
  - source: Guedes (UESPI, 2025), column, at second hand
    given: {shape: rectangle, A_g: 200 cm2, r_x: 5.774 cm, r_y: 2.887 cm, L: 170 cm, material: native D60, k_mod: 0.54, N_Sd: -64.26 kN, M_x_Sd: 0 kN.m, M_y_Sd: 0 kN.m}
    expect: {eta_y: 0.27, check.stability_y: pass}
    tolerance: 1 %
    note: The source prints two digits.
  - source: Santos (UFAL, 2026), column, at second hand
    given: {shape: rectangle, A_g: 375 cm2, r_x: 7.217 cm, L: 450 cm, material: structural C40, product: glulam, k_mod: 0.532, N_Sd: -150 kN, M_x_Sd: 0 kN.m, M_y_Sd: 0 kN.m}
    expect: {eta_x: 0.55}
    tolerance: 1 %
    note: The source prints two digits.
  - source: Model-computed
    given:
      {shape: rectangle, A_g: 300 cm2, W_x: 1500 cm3, W_y: 500 cm3, r_x: 8.660 cm, r_y: 2.887 cm, L: 1.2 m, material: native D40, k_mod: 0.63,
       N_Sd: -200 kN, M_x_Sd: 18 kN.m, M_y_Sd: 0 kN.m}
    expect: {eta_x: 1.0370, eta_y: 0.92571, check.stability_x: fail, check.stability_y: pass}
  - source: Model-computed
    given: {lambda_rel_x: 0.2, lambda_rel_y: 0.3, N_Sd: -200 kN}
    expect: {check.stability_x: absent, check.stability_y: absent}
