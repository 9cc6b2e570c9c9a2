id: column.sustained
clause: 7.5
title: Esforços que causam fluência
evidence: unconfirmed
provides: [N_c_Sd, N_s, e_ig_x, e_ig_y]
rules:
  N_c_Sd: {name: força de compressão de cálculo, formula: abs(N_Sd)}
  psi_s:
    name: parcela da ação variável que causa fluência
    cases:
      - when: action_kind == "exceptional"
        reading: A ação excepcional, que não tem fatores de redução, entra por inteiro na força que causa fluência.
        formula: 1
      - when: otherwise
        formula: min(psi_1 + psi_2, 1)
  N_g_k:
    name: compressão característica devida às ações permanentes
    formula: max(-sum(N_k for actions if role in ("unfavourable", "favourable")), 0)
  N_s:
    name: força de compressão que causa fluência
    cases:
      - when: force_origin == "design"
        reading: Dados apenas os esforços de cálculo, toda a força e todo o momento contam como permanentes na fluência.
        formula: N_c_Sd
      - when: force_origin == "effects"
        reading: Causam fluência as ações permanentes e as variáveis da combinação que comprimem a peça; o vento entra sem redução a 75%.
        formula: N_g_k + sum(psi_s * abs(N_k) for actions if role in ("leading", "accompanying") and N_k < 0)
  N_g_d:
    name: compressão de cálculo devida às ações permanentes
    formula: -sum(gamma_g * N_k for actions if role in ("unfavourable", "favourable"))
  M_x_g_d:
    name: momento de cálculo em torno de x devido às ações permanentes
    formula: sum(gamma_g * M_x_k for actions if role in ("unfavourable", "favourable"))
  M_y_g_d:
    name: momento de cálculo em torno de y devido às ações permanentes
    formula: sum(gamma_g * M_y_k for actions if role in ("unfavourable", "favourable"))
  e_ig_x:
    name: excentricidade das ações permanentes, em torno de x
    cases:
      - when: force_origin == "design"
        formula: abs(M_x_Sd) / N_c_Sd
      - when: N_g_d > 0
        reading: A excentricidade das ações permanentes não tem valor mínimo.
        formula: abs(M_x_g_d) / N_g_d
      - when: otherwise
        jump: With no permanent compression the quotient has no meaning.
        reading: Quando as ações permanentes não comprimem a peça, o seu momento é referido à força de compressão total.
        formula: abs(M_x_g_d) / N_c_Sd
  e_ig_y:
    name: excentricidade das ações permanentes, em torno de y
    use: e_ig_x
    with: {M_x_Sd: M_y_Sd, M_x_g_d: M_y_g_d}
examples:
  - source: Model-computed
    given: {force_origin: design, N_Sd: -25 kN, M_x_Sd: 40 kN.cm, M_y_Sd: 0 kN.cm}
    expect: {N_s: 25 kN, e_ig_x: 1.6 cm, e_ig_y: 0 cm}
  - source: Model-computed
    given:
      force_origin: effects
      actions:
        - {action_kind: general_element, role: unfavourable, N_k: -14 kN, M_x_k: 28 kN.cm, M_y_k: -7 kN.cm}
        - {action_kind: live, action_use: storage, role: leading, N_k: -8 kN}
        - {action_kind: wind, role: accompanying, N_k: -12 kN}
        - {action_kind: temperature, role: accompanying, N_k: 5 kN}
    expect: {N_s: 25.6 kN, e_ig_x: 2 cm, e_ig_y: 0.5 cm}
  - source: Model-computed
    given:
      force_origin: effects
      N_Sd: -20 kN
      actions:
        - {action_kind: general_element, role: favourable, N_k: 4 kN, M_x_k: 30 kN.cm}
        - {action_kind: exceptional, role: leading, N_k: -24 kN}
    expect: {N_s: 24 kN, e_ig_x: 1.5 cm}
