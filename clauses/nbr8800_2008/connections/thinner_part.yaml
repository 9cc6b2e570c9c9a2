id: connection.thinner_part
title: Parte menos espessa da ligação
rules:
  t_menor:
    name: espessura da parte menos espessa
    cases:
      - {when: given(gusset) and given(end_plate), formula: t_ch}
      - {when: given(gusset), formula: "min(t_lig, t_ch)"}
      - {when: otherwise, formula: t_lig}
  t_solda:
    name: espessura que define a perna mínima
    symbol: t_menor
    cases:
      - {when: part == "all" and given(gusset), formula: "min(t_max_secao, t_ch)"}
      - {when: part == "all", formula: t_max_secao}
      - {when: otherwise, use: t_menor}
examples:
  - {source: Model-computed, given: {part: all, t_max_secao: 16 mm}, expect: {t_solda: 16 mm}}
  - {source: Model-computed, given: {part: all, t_max_secao: 16 mm, gusset: true, t_ch: 12.5 mm}, expect: {t_solda: 12.5 mm}}
  - {source: Model-computed, given: {part: leg, t_lig: 8 mm}, expect: {t_solda: 8 mm}}
  - {source: Model-computed, given: {t_lig: 8 mm}, expect: {t_menor: 8 mm}}
  - {source: Model-computed, given: {t_lig: 8 mm, gusset: true, t_ch: 6.3 mm}, expect: {t_menor: 6.3 mm}}
  - {source: Model-computed, given: {end_plate: end_plate, gusset: true, t_ch: 19 mm}, expect: {t_menor: 19 mm}}
