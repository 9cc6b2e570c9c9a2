# One plane of buckling. column.stability applies it about x and about y.
id: column.plane
clause: 7.5
title: Estabilidade de peças medianamente esbeltas e esbeltas
evidence: unconfirmed
parameters:
  lambda: {name: índice de esbeltez}
  L_0: {name: comprimento de flambagem, unit: cm}
  I: {name: momento de inércia, unit: cm4}
  W: {name: módulo resistente, unit: cm3}
  a: {name: dimensão da seção no plano de flambagem, unit: cm}
  M_1d: {name: momento fletor de primeira ordem, unit: kN.cm}
  e_ig: {name: excentricidade das ações permanentes, unit: cm}
rules:
  F_E: {name: carga crítica de Euler, formula: pi ^ 2 * E_ef * I / L_0 ^ 2}
  e_i: {name: excentricidade inicial, formula: "max(abs(M_1d) / N_c_Sd, a / 30)"}
  e_a: {name: excentricidade acidental, formula: L_0 / 300}
  e_c:
    name: excentricidade devida à fluência
    requires:
      - test: N_s < F_E
        fail: A força que causa fluência atinge a carga crítica de Euler.
      # Past this the exponential is astronomical, and soon overflows.
      - test: phi * N_s < 50 * (F_E - N_s)
        fail: A excentricidade de fluência cresce sem limite, pois a força está muito próxima da carga crítica de Euler.
    formula: (e_ig + e_a) * (exp(phi * N_s / (F_E - N_s)) - 1)
  e_1:
    name: excentricidade de primeira ordem
    cases:
      - when: lambda <= 80
        item: 7.5.4
        evidence: one_source
        formula: e_i + e_a
      - when: lambda > 80
        jump: Creep counts only in slender members.
        formula: e_i + e_a + e_c
  M_d:
    name: momento fletor de cálculo, com o efeito de segunda ordem
    requires:
      - test: N_c_Sd < F_E
        fail: A força de compressão atinge a carga crítica de Euler.
    formula: N_c_Sd * e_1 * F_E / (F_E - N_c_Sd)
  sigma_M_d: {name: tensão máxima devida ao momento fletor, formula: M_d / W}
  eta: {name: condição de estabilidade, formula: sigma_c_d / f_c_d + sigma_M_d / f_m_d}
examples:
  - source: Model-computed
    given: {lambda: 51.96, L_0: 240 cm, I: 4096 cm4, W: 512 cm3, a: 16 cm, M_1d: 2 kN.m, N_Sd: -110 kN, shape: rectangle, A_g: 192 cm2, material: hardwood C40, k_mod: 0.56}
    expect: {F_E: 766.4 kN, eta: 0.76855}
  - source: Model-computed
    given: {lambda: 103.9, L_0: 300 cm, I: 833.33 cm4, W: 166.67 cm3, a: 10 cm, M_1d: 40 kN.cm, e_ig: 1.6 cm, N_s: 25 kN, phi: 0.8, N_Sd: -25 kN, shape: rectangle, A_g: 100 cm2, material: hardwood C40, k_mod: 0.56}
    expect: {eta: 0.58118}
  - source: Model-computed
    given: {F_E: 100 kN, N_Sd: -100 kN, N_s: 100 kN}
    expect: {M_d: fail, e_c: fail}
