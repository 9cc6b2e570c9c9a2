id: welds.leg_max
clause: 6.2.6.2.2
title: Tamanho máximo da perna do filete ao longo de uma borda
evidence: one_source
provides: []
rules:
  d_w_max:
    name: maior perna admitida
    cases:
      - {when: t_lig < 0.635 cm, formula: t_lig}
      - {when: t_lig >= 0.635 cm, formula: t_lig - 0.15 cm, jump: A folga até a aresta só é exigida a partir dessa espessura.}
checks:
  weld_leg_max:
    title: Perna máxima do filete
    when: given(welds) and (not part in ("all", "slot", "web") or part == "web" and given(across))
    detailing: true
    demand: d_w
    capacity: d_w_max
examples:
  - {source: Model-computed, given: {welds: true, part: leg, t_lig: 4.76 mm, d_w: 4 mm}, expect: {d_w_max: 4.76 mm, check.weld_leg_max: pass}}
  - {source: Model-computed, given: {welds: true, part: leg, t_lig: 6.35 mm, d_w: 5 mm}, expect: {d_w_max: 4.85 mm, check.weld_leg_max: fail}}
