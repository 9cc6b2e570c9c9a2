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
    formula: max(1 - e_c / l_c, A_c / A_g)
examples:
  - {source: Model-computed, given: {e_c: 2 cm, l_c: 40 cm, A_c: 8 cm2, A_g: 15 cm2}, expect: {C_t_aberta: 0.95}}
  - {source: Model-computed, given: {e_c: 2.84 cm, l_c: 5 cm, A_c: 8.067 cm2, A_g: 15.48 cm2}, expect: {C_t_aberta: 0.5211}}
  - {source: Model-computed, given: {e_c: 2.84 cm, l_c: 0 cm}, expect: {C_t_aberta: not_covered}}
