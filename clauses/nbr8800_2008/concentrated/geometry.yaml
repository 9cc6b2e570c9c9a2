id: concentrated.geometry
clause: "5.7"
title: Geometria na seção da força localizada
evidence: two_sources
rules:
  x_ext:
    name: distância da força à extremidade mais próxima
    requires:
      - test: x_loc <= L
        invalid: a concentrated force lies beyond the member's length
        remedy: give its 'x' from the nearer end, or correct 'L'.
    formula: min(x_loc, L - x_loc)
  t_f_loc:
    name: espessura da mesa carregada
    symbol: t_f
    cases:
      - {when: t_f_sup == t_f_inf, use: t_f}
      - {when: not given(loaded_flange) or force_action == "both", formula: "min(t_f_sup, t_f_inf)"}
      - {when: loaded_flange == "top", formula: t_f_sup}
      - {when: otherwise, formula: t_f_inf}
  r_loc:
    name: raio de concordância ou perna do filete entre alma e mesa
    cases:
      - when: fabrication == "rolled"
        formula: k_f - t_f
      - when: fabrication == "welded"
        formula: d_w_loc
  k_loc:
    name: distância da face externa da mesa ao início da alma plana
    symbol: k
    cases:
      - {when: fabrication == "rolled", formula: k_f}
      - {when: fabrication == "welded", formula: t_f_loc + d_w_loc}
examples:
  - source: Pfeil, 6.5.10
    given: {fabrication: welded, t_f: 9.5 mm, t_f_sup: 9.5 mm, t_f_inf: 9.5 mm, L: 8 m, concentrated: [{x_loc: 797.5 cm, d_w_loc: 5 mm}]}
    expect: {x_ext: 2.5 cm, k_loc: 1.45 cm, r_loc: 5 mm}
  - {source: "Pfeil, 6.5.9", given: {fabrication: rolled, k_f: 27.6 mm, t_f: 15.6 mm, concentrated: [{x_loc: 5 cm}]}, expect: {k_loc: 2.76 cm, r_loc: 12 mm}}
  - {source: Model-computed, given: {t_f_sup: 16 mm, t_f_inf: 12.5 mm, L: 5 m, concentrated: [{x_loc: 6 m}]}, expect: {t_f_loc: 12.5 mm, x_ext: invalid}}
  - {source: Model-computed, given: {t_f_sup: 16 mm, t_f_inf: 12.5 mm, concentrated: [{loaded_flange: top}]}, expect: {t_f_loc: 16 mm}}
  - {source: Model-computed, given: {t_f_sup: 16 mm, t_f_inf: 19 mm, concentrated: [{loaded_flange: bottom}]}, expect: {t_f_loc: 19 mm}}
