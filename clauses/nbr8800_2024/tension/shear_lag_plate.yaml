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
    formula: 3 * l_w_min ^ 2 / (3 * l_w_min ^ 2 + b_lig ^ 2) * (1 - t_lig / (2 * l_w_min))
examples:
  - {source: Model-computed, given: {b_lig: 10 cm, t_lig: 1 cm, along: [{l_w: 10 cm}, {l_w: 12 cm}]}, expect: {C_t_chapa: 0.7125}}
  - {source: Model-computed, given: {b_lig: 10 cm, t_lig: 1 cm, along: [{l_w: 10 cm}]}, expect: {C_t_chapa: not_covered}}
