id: shear.kv
clause: 5.4.3.1.1
title: Coeficiente de flambagem da alma por cisalhamento
evidence: text
rules:
  k_v:
    name: coeficiente de flambagem por cisalhamento
    cases:
      - when: not given(stiffeners) or not stiffened or a_st / h > 3 or a_st / h > (260 / (h / t_w)) ^ 2
        formula: 5.0
      - when: otherwise
        formula: 5 + 5 / (a_st / h) ^ 2
        jump: stiffeners that are too far apart do not count at all
examples:
  - {source: Mezzanine lecture, given: {}, expect: {k_v: 5}}
  - {source: Pfeil 6.5.11, given: {stiffeners: true, stiffened: true, a_st: 130 cm, h: 200 cm, t_w: 1.27 cm}, expect: {k_v: 16.8}}
  - {source: Model-computed, given: {stiffeners: true, stiffened: true, a_st: 560 cm, h: 200 cm, t_w: 1.27 cm}, expect: {k_v: 5}}
