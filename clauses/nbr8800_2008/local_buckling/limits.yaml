id: local.limits
clause: Tabela F.1
title: Limites da relação entre largura e espessura das chapas comprimidas
evidence: text
rules:
  bt_lim_1: {name: limite para paredes de tubos retangulares (grupo 1), symbol: (b/t)_lim, formula: 1.40 * sqrt(E / f_y)}
  bt_lim_2: {name: limite para almas e paredes de caixões (grupo 2), symbol: (b/t)_lim, formula: 1.49 * sqrt(E / f_y)}
  bt_lim_3: {name: limite para abas de cantoneiras (grupo 3), symbol: (b/t)_lim, formula: 0.45 * sqrt(E / f_y)}
  bt_lim_4: {name: limite para mesas laminadas (grupo 4), symbol: (b/t)_lim, formula: 0.56 * sqrt(E / f_y)}
  bt_lim_5: {name: limite para mesas soldadas (grupo 5), symbol: (b/t)_lim, formula: 0.64 * sqrt(E / (f_y / k_c))}
  bt_lim_6: {name: limite para almas de perfis T (grupo 6), symbol: (b/t)_lim, formula: 0.75 * sqrt(E / f_y)}
examples:
  - {source: "Column exercises, 1", given: {f_y: 41.5 kN/cm2}, expect: {bt_lim_2: 32.71, bt_lim_4: 12.29}}
  - source: Model-computed
    given: {f_y: 25 kN/cm2, k_c: 0.5}
    expect: {bt_lim_1: 39.598, bt_lim_3: 12.728, bt_lim_5: 12.8, bt_lim_6: 21.213}
