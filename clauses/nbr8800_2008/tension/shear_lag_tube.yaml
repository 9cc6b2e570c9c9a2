id: tension.shear_lag_tube
clause: 5.2.5
title: Coeficiente de redução de tubo com chapa de ligação concêntrica
evidence: unconfirmed
provides: [C_t_tubo]
rules:
  e_c_tubo:
    name: excentricidade da ligação
    symbol: e_c
    cases:
      - when: shape == "round_tube"
        formula: D / pi
      - when: otherwise
        formula: (max(d, b_f) ^ 2 + 2 * d * b_f) / (4 * (d + b_f))
        reading: A chapa de ligação é tomada perpendicular ao lado maior do tubo, o que dá a maior excentricidade.
  C_t_tubo:
    name: coeficiente de redução da área líquida
    cases:
      - when: shape == "round_tube" and l_c >= 1.3 * D
        formula: 1.00
        jump: A norma passa a Ct = 1 de uma vez.
      - when: shape == "round_tube" and l_c < D
        not_covered: As soldas longitudinais são mais curtas que o diâmetro do tubo.
      - when: otherwise
        use: C_t_aberta
        with: {e_c: e_c_tubo}
examples:
  - {source: Model-computed, given: {shape: round_tube, D: 10 cm, l_c: 13 cm}, expect: {C_t_tubo: 1}}
  - {source: Model-computed, given: {shape: round_tube, D: 10 cm, l_c: 12 cm}, expect: {C_t_tubo: 0.7347}}
  - {source: Model-computed, given: {shape: round_tube, D: 10 cm, l_c: 9 cm}, expect: {C_t_tubo: not_covered}}
  - {source: Model-computed, given: {shape: rect_tube, d: 15 cm, b_f: 10 cm, l_c: 20 cm}, expect: {e_c_tubo: 5.25 cm, C_t_tubo: 0.7375}}
