id: shear.round_tube
clause: 5.4.3.6
title: Força cortante em tubos circulares
evidence: one_source
applies: shape == "round_tube"
provides: [V_y_Rd, V_x_Rd]
rules:
  t_d:
    name: espessura de cálculo da parede
    cases:
      - when: seamless
        formula: t
      - when: not seamless
        formula: 0.93 * t
  tau_1: {name: tensão crítica de tubo curto, formula: 1.60 * E / (sqrt(L_v / D) * (D / t_d) ^ 1.25)}
  tau_2: {name: tensão crítica de tubo longo, formula: 0.78 * E / (D / t_d) ^ 1.5}
  tau_cr: {name: tensão crítica de cisalhamento, formula: "min(max(tau_1, tau_2), 0.60 * f_y)"}
  V_y_Rd: {name: força cortante resistente de cálculo na direção y, formula: 0.5 * tau_cr * A_g / gamma_a1}
  V_x_Rd: {name: força cortante resistente de cálculo na direção x, use: V_y_Rd}
examples:
  - source: Model-computed
    given: {shape: round_tube, D: 50.8 cm, t: 0.475 cm, A_g: 75.1 cm2, L: 9 m, f_y: 350 MPa}
    expect: {V_y_Rd: 689.16 kN}
  - source: Model-computed
    given: {shape: round_tube, seamless: true, D: 16.83 cm, t: 0.71 cm, A_g: 35.96 cm2, L: 4 m, f_y: 350 MPa}
    expect: {t_d: 0.71 cm, V_x_Rd: 343.25 kN}
