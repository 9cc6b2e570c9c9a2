id: tension.shear_lag_plate
clause: 5.2.5-d
title: Coeficiente de redução de chapa soldada ao longo das duas bordas
evidence: one_source
provides: [C_t_chapa]
rules:
  l_w_min: {name: comprimento do menor filete longitudinal, formula: min(l_w for along)}
  C_t_chapa:
    name: coeficiente de redução da área líquida
    requires:
      - test: sum(1 for along) >= 2
        not_covered: A chapa ligada só por soldas longitudinais deve ser soldada nas duas bordas.
    cases:
      - {when: l_w_min >= 2 * b_lig, formula: 1.00}
      - {when: 2 * b_lig > l_w_min >= 1.5 * b_lig, formula: 0.87, jump: A norma dá Ct em degraus.}
      - {when: 1.5 * b_lig > l_w_min >= b_lig, formula: 0.75, jump: A norma dá Ct em degraus.}
      - {when: l_w_min < b_lig, not_covered: As soldas longitudinais são mais curtas que a largura da chapa.}
examples:
  - {source: Model-computed, given: {b_lig: 10 cm, along: [{l_w: 20 cm}, {l_w: 20 cm}]}, expect: {C_t_chapa: 1}}
  - {source: Model-computed, given: {b_lig: 10 cm, along: [{l_w: 15 cm}, {l_w: 25 cm}]}, expect: {C_t_chapa: 0.87}}
  - {source: Model-computed, given: {b_lig: 10 cm, along: [{l_w: 10 cm}, {l_w: 10 cm}]}, expect: {C_t_chapa: 0.75}}
  - {source: Model-computed, given: {b_lig: 10 cm, along: [{l_w: 9 cm}, {l_w: 9 cm}]}, expect: {C_t_chapa: not_covered}}
