# Geometry only: which plate of the section the connection holds, and its size.
id: connection.part
title: Parte ligada da seção
rules:
  part:
    name: parte ligada da seção
    symbol: parte
    labels: {leg: aba, short_leg: aba menor, web: alma, stem: alma do T, flanges: mesas, plate: chapa, slot: paredes junto aos rasgos, all: todos os elementos}
    cases:
      - when: shape in ("round_bar", "generic") and (given(bolts) or given(welds))
        not_covered: As ligações desta forma de seção não são cobertas.
      - when: given(end_plate) or given(connected_part) and connected_part == "all" and shape != "rectangle"
        value: all
      - when: shape == "rectangle" and (not given(connected_part) or connected_part == "all")
        value: plate
      - when: shape in ("L", "2L") and not given(connected_part)
        value: leg
        reading: A cantoneira simples é ligada pela aba maior; a dupla, pelas abas justapostas.
      - when: shape == "U" and not given(connected_part)
        value: web
        reading: O perfil U é ligado pela alma.
      - when: shape in ("box", "rect_tube", "round_tube") and not given(connected_part) and given(along) and not given(bolts)
        value: slot
        reading: Os filetes longitudinais ligam o tubo a uma chapa concêntrica, encaixada em dois rasgos.
      - when: not given(connected_part)
        not_covered: Falta dizer por qual parte a seção é ligada (connected).
      - when: shape == "L" and connected_part == "long_leg" or shape == "2L" and (connected_part == "long_leg" and d == b or connected_part == "short_leg" and d == b_menor)
        value: leg
      - when: shape == "L" and connected_part == "short_leg"
        value: short_leg
      - when: shape in ("I", "U") and connected_part == "web"
        value: web
      - when: shape == "T" and connected_part == "web"
        value: stem
      - when: shape in ("I", "U", "T") and connected_part == "flanges"
        value: flanges
      - when: otherwise
        not_covered: A ligação por essa parte não é coberta nesta forma de seção.
  n_pecas:
    name: número de peças ligadas
    symbol: n_p
    cases:
      - {when: shape == "2L" and not given(end_plate), formula: 2}
      - {when: otherwise, formula: 1}
  t_max_secao:
    name: maior espessura da seção
    symbol: t_max
    cases:
      - {when: 'shape in ("L", "2L", "rect_tube", "round_tube")', formula: t}
      - {when: shape == "rectangle", formula: "min(b, h)"}
      - {when: shape == "I", formula: "max(t_w, t_f_sup, t_f_inf)"}
      - {when: otherwise, formula: "max(t_w, t_f)"}
  t_lig:
    name: espessura da parte ligada
    cases:
      - {when: 'shape in ("L", "2L", "rect_tube", "round_tube")', formula: t}
      - {when: shape == "rectangle", formula: "min(b, h)"}
      - {when: 'part in ("web", "stem")', formula: t_w}
      - {when: part == "flanges", formula: t_f}
      - {when: shape == "I", formula: "min(t_w, t_f_sup, t_f_inf)"}
      - {when: otherwise, formula: "min(t_w, t_f)"}
  t_furado:
    name: espessura atravessada por um parafuso
    symbol: t_furo
    cases:
      - when: part == "all"
        formula: n_pecas * t_max_secao
        reading: Ligada a seção por todos os elementos, os furos são descontados do mais espesso.
      - when: otherwise
        formula: n_pecas * t_lig
  b_lig:
    name: largura da parte ligada
    cases:
      - {when: part == "leg" and shape == "L", formula: b}
      - {when: part == "short_leg", formula: b_menor}
      - {when: part == "plate", formula: "max(b, h)"}
      - {when: part == "flanges" and shape != "T", formula: 2 * b_f}
      - {when: part == "flanges", formula: b_f}
      - {when: part == "web" and shape == "I", formula: d - t_f_sup - t_f_inf}
      - {when: otherwise, formula: d}
  A_c: {name: área dos elementos ligados, formula: n_pecas * b_lig * t_lig}
examples:
  - source: Model-computed
    given: {shape: 2L, d: 10 cm, t: 0.8 cm}
    expect: {part: leg, t_furado: 1.6 cm, t_max_secao: 0.8 cm, A_c: 16 cm2}
  - {source: Model-computed, given: {shape: L, connected_part: long_leg, b: 10 cm, t: 0.8 cm}, expect: {A_c: 8 cm2}}
  - {source: Model-computed, given: {shape: L, connected_part: short_leg, b_menor: 7.5 cm, t: 0.8 cm}, expect: {A_c: 6 cm2}}
  - {source: Model-computed, given: {shape: rectangle, b: 1 cm, h: 12 cm}, expect: {part: plate, t_max_secao: 1 cm, A_c: 12 cm2}}
  - {source: Model-computed, given: {shape: U, d: 15 cm, t_w: 0.5 cm}, expect: {part: web, A_c: 7.5 cm2}}
  - {source: Model-computed, given: {shape: U, connected_part: all, t_w: 0.5 cm, t_f: 0.9 cm}, expect: {t_lig: 0.5 cm, t_furado: 0.9 cm}}
  - source: Model-computed
    given: {shape: I, connected_part: web, d: 30 cm, t_w: 0.8 cm, t_f_sup: 1 cm, t_f_inf: 1 cm}
    expect: {A_c: 22.4 cm2}
  - {source: Model-computed, given: {shape: I, connected_part: flanges, b_f: 20 cm, t_f: 1 cm}, expect: {A_c: 40 cm2}}
  - source: Model-computed
    given: {shape: I, connected_part: all, t_w: 0.8 cm, t_f_sup: 1 cm, t_f_inf: 1.6 cm}
    expect: {t_lig: 0.8 cm, t_furado: 1.6 cm}
  - {source: Model-computed, given: {shape: T, connected_part: flanges, b_f: 20 cm, t_f: 1 cm}, expect: {A_c: 20 cm2}}
  - {source: Model-computed, given: {shape: T, connected_part: web, d: 15 cm, t_w: 0.8 cm}, expect: {part: stem, A_c: 12 cm2}}
  - {source: Model-computed, given: {shape: round_tube, along: [{l_w: 10 cm}]}, expect: {part: slot}}
  - {source: Model-computed, given: {shape: round_bar, bolts: true}, expect: {part: not_covered}}
  - {source: Model-computed, given: {shape: I}, expect: {part: not_covered}}
  - {source: Model-computed, given: {shape: L, connected_part: flanges}, expect: {part: not_covered}}
