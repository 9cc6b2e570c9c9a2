id: local.round_tube
clause: F.4
title: Flambagem local de tubos circulares
evidence: two_sources
provides: [Q_tube]
requires:
  - test: D / t <= 0.45 * E / f_y
    item: F.4.2
    not_covered: A parede do tubo é mais esbelta do que a norma permite.
rules:
  Q_tube:
    name: fator de redução da parede do tubo
    symbol: Q
    cases:
      - when: D / t <= 0.11 * E / f_y
        formula: 1
      - when: D / t > 0.11 * E / f_y
        formula: min(0.038 / (D / t) * E / f_y + 2 / 3, 1)
examples:
  - {source: Model-computed, given: {D: 168.3 mm, t: 7.1 mm, f_y: 350 MPa}, expect: {Q_tube: 1}}
  - {source: Model-computed, given: {D: 508 mm, t: 4.75 mm, f_y: 350 MPa}, expect: {Q_tube: 0.8697}}
  - {source: Model-computed, given: {D: 1000 mm, t: 3 mm, f_y: 350 MPa}, expect: {Q_tube: not_covered}}
