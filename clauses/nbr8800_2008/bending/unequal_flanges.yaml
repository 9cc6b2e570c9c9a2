id: bending.unequal_flanges
clause: Tabela G.1
title: Proporções de perfis I com um só eixo de simetria
evidence: unconfirmed
provides: [alpha_y]
requires:
  - test: 1 / 9 <= I_yc / I_yt <= 9
    not_covered: As inércias das duas mesas diferem mais de nove vezes.
  - test: min(b_fc * t_fc, b_ft * t_ft) + h * t_w > max(b_fc * t_fc, b_ft * t_ft)
    not_covered: A área da maior mesa não é menor que a da alma somada à da outra mesa.
rules:
  I_yc: {name: momento de inércia da mesa comprimida em relação ao eixo da alma, formula: t_fc * b_fc ^ 3 / 12}
  I_yt: {name: momento de inércia da mesa tracionada em relação ao eixo da alma, formula: t_ft * b_ft ^ 3 / 12}
  alpha_y: {name: relação entre as inércias das mesas, evidence: two_sources, formula: I_yc / I_yt}
examples:
  - source: Pfeil 6.5.11
    given: &girder {b_fc: 60 cm, t_fc: 4.44 cm, b_ft: 60 cm, t_ft: 3.17 cm, h: 200 cm, t_w: 1.27 cm}
    expect: {I_yc: 79920 cm4, I_yt: 57060 cm4, alpha_y: 1.40}
  - {source: Model-computed, given: {<<: *girder, b_ft: 25 cm}, expect: {alpha_y: not_covered}}
  - {source: Model-computed, given: {<<: *girder, h: 50 cm}, expect: {alpha_y: not_covered}}
