id: bolts.area
clause: 6.3.2.2
title: Áreas do parafuso
evidence: two_sources
rules:
  A_b: {name: área bruta do parafuso, formula: pi * d_b ^ 2 / 4}
  A_be: {name: área efetiva do parafuso à tração, formula: 0.75 * A_b}
examples:
  - {source: Model-computed, given: {d_b: 20 mm}, expect: {A_b: 3.1416 cm2, A_be: 2.3562 cm2}}
