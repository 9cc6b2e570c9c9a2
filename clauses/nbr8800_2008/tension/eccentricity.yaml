id: tension.eccentricity
clause: 5.2.5-c
title: Excentricidade e comprimento da ligação
evidence: two_sources
provides: [e_c, l_c]
rules:
  e_c:
    name: excentricidade da ligação
    cases:
      - when: part == "leg" or part == "web" and shape == "U"
        formula: x_c
      - when: part == "short_leg" or part == "flanges" and shape == "T"
        formula: y_c
      - when: part == "flanges" and symmetry in ("double", "x")
        formula: d / 2 - Z_x / A_g
        reading: Ligada pelas mesas, cada metade da seção tem a excentricidade do seu centroide à face externa da mesa.
      - when: part in ("web", "stem")
        formula: Z_y / A_g
        reading: Ligada pela alma, cada metade da seção tem a excentricidade do seu centroide ao plano médio da alma.
      - when: otherwise
        not_covered: A excentricidade dessa ligação não é coberta. Informe Ct.
  l_c:
    name: comprimento da ligação
    cases:
      - when: given(bolts) and not given(end_plate)
        formula: l_b
      - when: otherwise
        formula: sum(l_w for along) / sum(1 for along)
        reading: Com filetes longitudinais de comprimentos diferentes, o comprimento da ligação é a média deles.
examples:
  - {source: "Benvenuti, C.2", given: {shape: 2L, x_c: 5.79 cm, bolts: true, n_b: 10, n_lin: 2, s_b: 141 mm}, expect: {e_c: 5.79 cm, l_c: 56.4 cm}}
  - {source: Model-computed, given: {shape: L, connected_part: short_leg, y_c: 3.2 cm, along: [{l_w: 14 cm}, {l_w: 6 cm}]}, expect: {e_c: 3.2 cm, l_c: 10 cm}}
  # Plates 200 x 10 and 280 x 8: half the section has its centroid (20 x 0.5 + 11.2 x 8) / 31.2 cm from the flange's face.
  - {source: Model-computed, given: {shape: I, symmetry: double, connected_part: flanges, d: 30 cm, Z_x: 736.8 cm3, A_g: 62.4 cm2}, expect: {e_c: 3.192 cm}}
  - {source: Model-computed, given: {shape: I, connected_part: web, Z_y: 204.48 cm3, A_g: 62.4 cm2}, expect: {e_c: 3.277 cm}}
  - {source: Model-computed, given: {shape: I, symmetry: y, connected_part: flanges}, expect: {e_c: not_covered}}
