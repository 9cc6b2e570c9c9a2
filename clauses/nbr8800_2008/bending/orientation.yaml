# A negative Mx turns the section over.
id: bending.orientation
title: Lados comprimido e tracionado da seção
rules:
  compressed_side:
    name: lado comprimido pelo momento
    labels: {top: superior, bottom: inferior}
    cases:
      - when: M_x_Sd >= 0
        value: top
      - when: M_x_Sd < 0
        value: bottom
  b_fc:
    name: largura da mesa comprimida
    cases:
      - {when: compressed_side == "top", formula: b_f_sup}
      - {when: compressed_side == "bottom", formula: b_f_inf}
  t_fc:
    name: espessura da mesa comprimida
    cases:
      - {when: compressed_side == "top", formula: t_f_sup}
      - {when: compressed_side == "bottom", formula: t_f_inf}
  b_ft:
    name: largura da mesa tracionada
    cases:
      - {when: compressed_side == "top", formula: b_f_inf}
      - {when: compressed_side == "bottom", formula: b_f_sup}
  t_ft:
    name: espessura da mesa tracionada
    cases:
      - {when: compressed_side == "top", formula: t_f_inf}
      - {when: compressed_side == "bottom", formula: t_f_sup}
  W_xc:
    name: módulo resistente elástico do lado comprimido
    cases:
      - {when: compressed_side == "top", formula: W_x_sup}
      - {when: compressed_side == "bottom", formula: W_x_inf}
  W_xt:
    name: módulo resistente elástico do lado tracionado
    cases:
      - {when: compressed_side == "top", formula: W_x_inf}
      - {when: compressed_side == "bottom", formula: W_x_sup}
  h_c:
    name: dobro da distância do centroide à face interna da mesa comprimida
    cases:
      - {when: compressed_side == "top", formula: 2 * (y_c - t_f_sup)}
      - {when: compressed_side == "bottom", formula: 2 * (d - y_c - t_f_inf)}
  h_p:
    name: dobro da distância da linha neutra plástica à face interna da mesa comprimida
    cases:
      - {when: compressed_side == "top", formula: 2 * (y_p - t_f_sup)}
      - {when: compressed_side == "bottom", formula: 2 * (d - y_p - t_f_inf)}
examples:
  - source: Pfeil 6.5.11
    given: &girder {M_x_Sd: 9789 kN.m, d: 207.61 cm, b_f_sup: 60 cm, t_f_sup: 4.44 cm, b_f_inf: 60 cm, t_f_inf: 3.17 cm, y_c: 93.3 cm, y_p: 74.44 cm, W_x_sup: 59007 cm3, W_x_inf: 48168 cm3}
    expect: {b_fc: 60 cm, t_fc: 4.44 cm, b_ft: 60 cm, t_ft: 3.17 cm, W_xc: 59007 cm3, W_xt: 48168 cm3, h_c: 177.6 cm, h_p: 140 cm}
  - source: Model-computed, the same girder turned over
    given: {<<: *girder, M_x_Sd: -9789 kN.m}
    expect: {b_fc: 60 cm, t_fc: 3.17 cm, b_ft: 60 cm, t_ft: 4.44 cm, W_xc: 48168 cm3, W_xt: 59007 cm3, h_c: 222.28 cm, h_p: 260 cm}
