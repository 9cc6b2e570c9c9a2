id: bending.unequal_flanges
clause: D.2.8-i
title: Proporções de perfis I com um só eixo de simetria
evidence: one_source
provides: [alpha_y]
requires:
  - test: 0.1 <= I_yTc / I_y <= 0.9
    not_covered: A mesa comprimida tem menos de 10% ou mais de 90% da inércia da seção em relação a y.
  - test: min(b_fc * t_fc, b_ft * t_ft) + h * t_w > max(b_fc * t_fc, b_ft * t_ft)
    not_covered: A área da maior mesa não é menor que a da alma somada à da outra mesa.
rules:
  I_yTc:
    name: momento de inércia da mesa comprimida com a parte comprimida da alma
    item: D.2.8-b
    formula: (t_fc * b_fc ^ 3 + h_c / 2 * t_w ^ 3) / 12
  alpha_y: {name: parcela da inércia que cabe ao lado comprimido, item: D.2.8-b, formula: I_yTc / I_y}
examples:
  - source: Model-computed, the girder of Pfeil 6.5.11
    given: &girder {b_fc: 60 cm, t_fc: 4.44 cm, b_ft: 60 cm, t_ft: 3.17 cm, h: 200 cm, h_c: 177.6 cm, t_w: 1.27 cm, I_y: 137014 cm4}
    expect: {alpha_y: 0.58341}
  - {source: Model-computed, given: {<<: *girder, b_ft: 25 cm, I_y: 84080 cm4}, expect: {alpha_y: not_covered}}
  - {source: Model-computed, given: {<<: *girder, h: 50 cm}, expect: {alpha_y: not_covered}}
