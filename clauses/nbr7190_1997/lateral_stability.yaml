id: bending.lateral_stability
clause: 7.5
title: Estabilidade lateral de vigas retangulares
evidence: unconfirmed
provides: [sigma_borda_d, sigma_lim]
rules:
  beta_E: {name: coeficiente de correção do módulo de elasticidade, formula: 4}
  gamma_f: {name: coeficiente de ponderação das ações embutido na expressão, formula: 1.4}
  beta_M:
    name: coeficiente de estabilidade lateral
    reading: O coeficiente de estabilidade lateral vem da expressão com 4/π, que reproduz os valores tabelados; a variante com 1/(0,26 π) fica 4% contra a segurança.
    formula: 4 / pi * (beta_E / gamma_f) * (h / b) ^ 1.5 / sqrt(h / b - 0.63)
  sigma_cr:
    name: tensão crítica de flambagem lateral
    formula: E_ef / (L_b / b * beta_M)
  sigma_lim:
    name: tensão-limite na borda comprimida
    formula: min(sigma_cr, f_m_d)
  sigma_borda_d:
    name: tensão na borda comprimida
    cases:
      - when: sigma_cr >= f_m_d or N_Sd >= 0
        formula: sigma_Mx_d
      - when: otherwise
        jump: Axial compression counts only once lateral buckling governs.
        reading: Quando a flambagem lateral limita a tensão, a compressão axial é somada à da flexão.
        formula: sigma_Mx_d + sigma_c_d
checks:
  lateral_stability:
    title: Estabilidade lateral
    when: M_x_Sd != 0 and shape == "rectangle" and h > b and L_b > 0
    demand: sigma_borda_d
    capacity: sigma_lim
    conditions: [Os apoios impedem a rotação da seção em torno do eixo da peça.]
plots:
  - title: Tensão-limite em função da distância entre contenções laterais
    check: lateral_stability
    when: h > b
    x: L_b
    y: sigma_lim
    x_range: [b, "2 * L_b * max(1, sigma_cr / f_m_d)"]
examples:
  - source: Silva, lateral buckling, example 2
    given: {shape: rectangle, b: 5 cm, h: 15 cm, W_x: 187.5 cm3, L_b: 330 cm, E_ef: 870 kN/cm2, f_m_d: 1.286 kN/cm2, N_Sd: 0 kN, M_x_Sd: 241 kN.cm}
    expect: {beta_M: 12.3, check.lateral_stability: fail}
  - source: Silva, lateral buckling, table of βM
    given: {b: 1 cm, h: 20 cm}
    expect: {beta_M: 74.0}
  - source: Model-computed
    given: {shape: rectangle, b: 5 cm, h: 15 cm, A_g: 75 cm2, W_x: 187.5 cm3, L_b: 330 cm, E_ef: 870 kN/cm2, f_m_d: 1.286 kN/cm2, N_Sd: -15 kN, M_x_Sd: 150 kN.cm}
    expect: {sigma_borda_d: 1.0 kN/cm2, sigma_lim: 1.0736 kN/cm2, check.lateral_stability: pass}
