id: local.qs_flange
clause: F.2
title: Flambagem local de mesas
evidence: two_sources
label: mesa
provides: [Q_s_flange]
rules:
  Q_s_rolled:
    name: fator de redução da mesa laminada
    cases:
      - when: lambda_f <= bt_lim_4
        formula: 1
      - when: bt_lim_4 < lambda_f <= 1.03 * sqrt(E / f_y)
        formula: 1.415 - 0.74 * lambda_f * sqrt(f_y / E)
      - when: lambda_f > 1.03 * sqrt(E / f_y)
        formula: 0.69 * E / (f_y * lambda_f ^ 2)
  Q_s_welded:
    name: fator de redução da mesa soldada
    cases:
      - when: lambda_f <= bt_lim_5
        formula: 1
      - when: bt_lim_5 < lambda_f <= 1.17 * sqrt(E / (f_y / k_c))
        formula: 1.415 - 0.65 * lambda_f * sqrt(f_y / (k_c * E))
      - when: lambda_f > 1.17 * sqrt(E / (f_y / k_c))
        formula: 0.90 * E * k_c / (f_y * lambda_f ^ 2)
  Q_s_flange:
    name: fator de redução da mesa
    symbol: Q_s_mesa
    cases:
      - when: fabrication == "rolled"
        use: Q_s_rolled
      - when: fabrication == "welded"
        use: Q_s_welded
examples:
  - {source: "Column exercises, 1", given: {fabrication: rolled, f_y: 415 MPa, lambda_f: 5.73}, expect: {Q_s_flange: 1}}
  - {source: Model-computed, given: {fabrication: rolled, f_y: 250 MPa, lambda_f: 20}, expect: {Q_s_flange: 0.89174}}
  - {source: Model-computed, given: {fabrication: rolled, f_y: 250 MPa, lambda_f: 35}, expect: {Q_s_flange: 0.45061}}
  - {source: Model-computed, given: {fabrication: welded, f_y: 250 MPa, k_c: 0.5, lambda_f: 10}, expect: {Q_s_flange: 1}}
  - {source: Model-computed, given: {fabrication: welded, f_y: 250 MPa, k_c: 0.5, lambda_f: 18}, expect: {Q_s_flange: 0.83}}
  - {source: Model-computed, given: {fabrication: welded, f_y: 250 MPa, k_c: 0.5, lambda_f: 30}, expect: {Q_s_flange: 0.4}}
