id: tension.shear_lag_open
clause: 5.2.5-c
title: Coeficiente de redução de seção aberta ligada por parte dos elementos
evidence: two_sources
rules:
  C_t_aberta:
    name: coeficiente de redução da área líquida
    requires:
      - test: l_c > 0
        not_covered: Com um só parafuso na direção da força, o coeficiente Ct não é definido.
      - test: 1 - e_c / l_c >= 0.60
        not_covered: A norma não admite ligação que resulte em Ct menor que 0,60. Alongue a ligação.
    formula: min(1 - e_c / l_c, 0.90)
examples:
  - {source: "Benvenuti, C.2", given: {e_c: 5.79 cm, l_c: 56.4 cm}, expect: {C_t_aberta: 0.897}}
  - {source: Model-computed, given: {e_c: 2 cm, l_c: 40 cm}, expect: {C_t_aberta: 0.9}}
  - {source: Model-computed, given: {e_c: 2.84 cm, l_c: 5.85 cm}, expect: {C_t_aberta: not_covered}}
  - {source: Model-computed, given: {e_c: 2.84 cm, l_c: 0 cm}, expect: {C_t_aberta: not_covered}}
