id: tension.shear_lag_tube
clause: 5.2.5-e
title: Coeficiente de redução de tubo com chapa de ligação concêntrica
evidence: two_sources
provides: [C_t_tubo]
rules:
  e_0:
    name: distância do centroide de meio tubo ao plano médio da chapa
    evidence: one_source
    cases:
      - when: shape == "round_tube"
        formula: D / pi
      - when: otherwise
        formula: (max(d, b_f) ^ 2 + 2 * d * b_f) / (4 * (d + b_f))
        reading: A chapa de ligação é tomada perpendicular ao lado maior do tubo, o que dá a maior excentricidade.
  e_c_tubo:
    name: excentricidade da ligação
    symbol: e_c
    evidence: one_source
    cases:
      - when: given(gusset)
        formula: e_0 - t_ch / 2
      - when: otherwise
        formula: e_0
        reading: Sem a espessura da chapa de ligação, a excentricidade é medida até o seu plano médio.
  C_t_tubo:
    name: coeficiente de redução da área líquida
    formula: (1 + (e_c_tubo / l_c) ^ 3.2) ^ (-10)
examples:
  - {source: Model-computed, given: {shape: round_tube, D: 10 cm, l_c: 12 cm, gusset: true, t_ch: 1 cm}, expect: {e_c_tubo: 2.683 cm, C_t_tubo: 0.9208}}
  - {source: Model-computed, given: {shape: rect_tube, d: 15 cm, b_f: 10 cm, l_c: 20 cm}, expect: {e_c_tubo: 5.25 cm, C_t_tubo: 0.8716}}
