id: concentrated.stiffener_slenderness
clause: 5.7.9.5-b
title: Espessura mínima do enrijecedor de apoio pela sua largura
evidence: one_source
rules:
  t_ea_esb: {name: espessura mínima pela largura do enrijecedor, symbol: t_esb, formula: b_ea / 16}
examples:
  - {source: Model-computed, given: {concentrated: [{b_ea: 12 cm}]}, expect: {t_ea_esb: 7.5 mm}}
