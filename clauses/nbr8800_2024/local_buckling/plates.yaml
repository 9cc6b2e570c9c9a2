id: local.plates
clause: Tabela 4
title: Grupo de cada chapa comprimida
evidence: two_sources
rules:
  bt_lim_f:
    name: limite para a mesa
    symbol: (b/t)_lim
    cases:
      - {when: fabrication == "rolled", use: bt_lim_4}
      - {when: fabrication == "welded", use: bt_lim_5}
  bt_lim_w:
    name: limite para a chapa apoiada nas duas bordas
    symbol: (b/t)_lim
    cases:
      - {when: shape == "rect_tube", use: bt_lim_1}
      - {when: otherwise, use: bt_lim_2}
  wall:
    name: tipo da chapa apoiada nas duas bordas
    labels: {supported: apoiada nas duas bordas, tube_wall: parede de tubo retangular}
    cases:
      - {when: shape == "rect_tube", value: tube_wall}
      - {when: otherwise, value: supported}
examples:
  - {source: Model-computed, given: {shape: rect_tube, fabrication: rolled, f_y: 250 MPa}, expect: {bt_lim_f: 15.839, bt_lim_w: 39.598, wall: tube_wall}}
  - {source: Model-computed, given: {shape: I, fabrication: welded, k_c: 0.5, f_y: 250 MPa}, expect: {bt_lim_f: 12.8, bt_lim_w: 42.144, wall: supported}}
