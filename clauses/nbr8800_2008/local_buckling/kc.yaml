id: local.kc
clause: F.2
title: Restrição da alma às mesas de perfis soldados
evidence: two_sources
rules:
  k_c:
    name: coeficiente de restrição da mesa pela alma
    formula: min(max(4 / sqrt(h / t_w), 0.35), 0.76)
examples:
  - {source: Model-computed, given: {h: 64 cm, t_w: 1 cm}, expect: {k_c: 0.5}}
  - {source: Model-computed, given: {h: 144 cm, t_w: 0.8 cm}, expect: {k_c: 0.35}}
  - {source: Model-computed, given: {h: 16 cm, t_w: 1 cm}, expect: {k_c: 0.76}}
