id: shear.kv
clause: 5.4.3.1.1
title: Coeficiente de flambagem da alma por cisalhamento
evidence: text
rules:
  k_v:
    name: coeficiente de flambagem por cisalhamento
    cases:
      - when: not given(stiffeners) or not stiffened or a_st / h > 3
        formula: 5.34
      - when: otherwise
        formula: 5 + 5 / (a_st / h) ^ 2
        jump: stiffeners that are too far apart do not count at all
examples:
  - {source: Model-computed, given: {}, expect: {k_v: 5.34}}
  - {source: Model-computed, given: {stiffeners: true, stiffened: true, a_st: 560 cm, h: 200 cm}, expect: {k_v: 5.6378}}
