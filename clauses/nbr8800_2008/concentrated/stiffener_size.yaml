id: concentrated.stiffener_size
clause: 5.7.9.5
title: Proporções do enrijecedor de apoio
evidence: two_sources
applies: shape == "I"
reading: As proporções são referidas à mesa carregada da própria viga ou, se ela não foi indicada, à maior.
provides: []
rules:
  b_f_c:
    name: largura da mesa carregada
    cases:
      - {when: not given(loaded_flange) or force_action == "both", formula: "max(b_f_sup, b_f_inf)"}
      - {when: loaded_flange == "top", formula: b_f_sup}
      - {when: otherwise, formula: b_f_inf}
  t_f_c:
    name: espessura da mesa carregada
    cases:
      - {when: not given(loaded_flange) or force_action == "both", formula: "max(t_f_sup, t_f_inf)"}
      - {when: otherwise, formula: t_f_loc}
  b_min: {name: menor largura admitida até o plano médio da alma, item: 5.7.9.5-a, formula: b_f_c / 3}
  b_ext: {name: largura do enrijecedor até o plano médio da alma, item: 5.7.9.5-a, formula: b_ea + t_w / 2}
  t_min: {name: menor espessura admitida, item: 5.7.9.5-b, formula: "max(t_f_c / 2, t_ea_esb)"}
checks:
  bearing_stiffener_width:
    title: Largura do enrijecedor de apoio
    item: 5.7.9.5-a
    when: given(stiffener)
    detailing: true
    demand: b_min
    capacity: b_ext
  bearing_stiffener_thickness:
    title: Espessura do enrijecedor de apoio
    item: 5.7.9.5-b
    when: given(stiffener)
    detailing: true
    demand: t_min
    capacity: t_ea
examples:
  - source: Pfeil, 6.5.11
    given: {shape: I, b_f_sup: 60 cm, b_f_inf: 60 cm, t_f_sup: 44.4 mm, t_f_inf: 31.7 mm, t_w: 12.7 mm, concentrated: [{stiffener: true, b_ea: 20 cm, t_ea: 25 mm}]}
    expect: {check.bearing_stiffener_width: pass, check.bearing_stiffener_thickness: pass}
  - source: Model-computed
    given: {shape: I, b_f_sup: 30 cm, t_f_loc: 19 mm, t_w: 8 mm, concentrated: [{loaded_flange: top, stiffener: true, b_ea: 9 cm, t_ea: 8 mm}]}
    expect: {t_min: 9.5 mm, check.bearing_stiffener_width: fail, check.bearing_stiffener_thickness: fail}
  - {source: Model-computed, given: {shape: I, b_f_inf: 24 cm, concentrated: [{loaded_flange: bottom}]}, expect: {b_min: 8 cm}}
