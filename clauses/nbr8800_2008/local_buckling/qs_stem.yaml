id: local.qs_stem
clause: F.2
title: Flambagem local de almas de perfis T
evidence: two_sources
label: alma
provides: [Q_s_stem]
rules:
  lambda: {name: relação entre altura e espessura da alma, symbol: b/t, formula: d / t_w}
  Q_s_stem:
    name: fator de redução da alma
    symbol: Q_s_alma
    cases:
      - when: lambda <= bt_lim_6
        formula: 1
      - when: bt_lim_6 < lambda <= 1.03 * sqrt(E / f_y)
        formula: 1.908 - 1.22 * d / t_w * sqrt(f_y / E)
      - when: lambda > 1.03 * sqrt(E / f_y)
        formula: 0.69 * E / (f_y * (d / t_w) ^ 2)
examples:
  - {source: Model-computed, given: {f_y: 250 MPa, d: 20 cm, t_w: 1 cm}, expect: {Q_s_stem: 1}}
  - {source: Model-computed, given: {f_y: 250 MPa, d: 25 cm, t_w: 1 cm}, expect: {Q_s_stem: 0.82966}}
  - {source: Model-computed, given: {f_y: 250 MPa, d: 35 cm, t_w: 1 cm}, expect: {Q_s_stem: 0.45061}}
