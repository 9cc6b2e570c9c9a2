id: bending.limit_states
clause: 5.4.2.1
title: Estados-limites aplicáveis à flexão
evidence: text
provides: [M_x_Rd_ELU, M_y_Rd_ELU]
rules:
  M_x_Rd_ELU:
    name: menor momento entre os estados-limites aplicáveis
    requires:
      - test: shape != "I" or symmetry == "double" or alpha_y > 0
        not_covered: As proporções das mesas estão fora dos limites da norma.
    cases:
      - when: shape == "I" and fabrication == "welded" and lambda_w > lambda_wr
        use: M_Rd_slender
        jump: a slender web has a method of its own
      - when: shape in ("I", "U", "box", "rect_tube")
        formula: min(M_Rd_FLT, M_Rd_FLM, M_Rd_FLA)
      - when: shape in ("T", "2L")
        formula: min(M_Rd_FLT, M_Rd_local)
      - when: shape == "round_tube"
        use: M_Rd_tube
      - when: shape == "rectangle" and h > b
        formula: M_Rd_FLT
        jump: only a bar bent about its strong axis buckles sideways
      - when: shape in ("rectangle", "round_bar")
        use: M_x_Rd_pl
      - when: otherwise
        not_covered: &outside As cláusulas de flexão não abrangem cantoneiras simples nem seções dadas só por suas propriedades.
  M_y_Rd_ELU:
    name: menor momento entre os estados-limites aplicáveis
    cases:
      - when: shape == "I" and symmetry == "double"
        formula: M_y_Rd_FLM
      - when: shape == "U"
        formula: min(M_y_Rd_FLM, M_y_Rd_web)
        reading: Em um perfil U fletido em torno de y, verificam-se tanto as pontas das mesas quanto a alma como comprimidas, qualquer que seja o sinal do momento.
      - when: shape in ("box", "rect_tube") and I_y > I_x
        formula: min(M_y_Rd_FLT, M_y_Rd_wall, M_y_Rd_sides)
        jump: only a section bent about its strong axis buckles sideways
      - when: shape in ("box", "rect_tube")
        formula: min(M_y_Rd_wall, M_y_Rd_sides)
      - when: shape == "round_tube"
        use: M_Rd_tube
      - when: shape == "rectangle" and b > h
        formula: M_y_Rd_FLT
        jump: only a bar bent about its strong axis buckles sideways
      - when: shape in ("rectangle", "round_bar")
        use: M_y_Rd_pl
      - when: shape in ("I", "T", "2L")
        not_covered: As cláusulas de flexão não abrangem uma seção com um só eixo de simetria fletida em torno dele.
      - when: otherwise
        not_covered: *outside
examples:
  - source: Mezzanine lecture
    given: {shape: I, symmetry: double, fabrication: rolled, M_Rd_FLT: 3023 kN.cm, M_Rd_FLM: 2951 kN.cm, M_Rd_FLA: 3023 kN.cm}
    expect: {M_x_Rd_ELU: 2951 kN.cm}
  - source: Model-computed
    given: {shape: I, symmetry: double, fabrication: welded, lambda_w: 170, lambda_wr: 161, M_Rd_slender: 9 kN.m, M_y_Rd_FLM: 2 kN.m}
    expect: {M_x_Rd_ELU: 9 kN.m, M_y_Rd_ELU: 2 kN.m}
  - {source: Model-computed, given: {shape: T, M_Rd_FLT: 5 kN.m, M_Rd_local: 4 kN.m}, expect: {M_x_Rd_ELU: 4 kN.m, M_y_Rd_ELU: not_covered}}
  - {source: Model-computed, given: {shape: U, M_y_Rd_FLM: 5 kN.m, M_y_Rd_web: 4 kN.m}, expect: {M_y_Rd_ELU: 4 kN.m}}
  - {source: Model-computed, given: {shape: box, I_x: 9 cm4, I_y: 5 cm4, M_y_Rd_wall: 3 kN.m, M_y_Rd_sides: 4 kN.m}, expect: {M_y_Rd_ELU: 3 kN.m}}
  - source: Model-computed
    given: {shape: box, I_x: 5 cm4, I_y: 9 cm4, M_y_Rd_FLT: 2 kN.m, M_y_Rd_wall: 3 kN.m, M_y_Rd_sides: 4 kN.m}
    expect: {M_y_Rd_ELU: 2 kN.m}
  - {source: Model-computed, given: {shape: round_tube, M_Rd_tube: 3 kN.m}, expect: {M_x_Rd_ELU: 3 kN.m, M_y_Rd_ELU: 3 kN.m}}
  - {source: Model-computed, given: {shape: rectangle, b: 1 cm, h: 9 cm, M_Rd_FLT: 3 kN.m, M_y_Rd_pl: 1 kN.m}, expect: {M_x_Rd_ELU: 3 kN.m, M_y_Rd_ELU: 1 kN.m}}
  - {source: Model-computed, given: {shape: rectangle, b: 9 cm, h: 1 cm, M_y_Rd_FLT: 3 kN.m, M_x_Rd_pl: 1 kN.m}, expect: {M_x_Rd_ELU: 1 kN.m, M_y_Rd_ELU: 3 kN.m}}
  - {source: Model-computed, given: {shape: L}, expect: {M_x_Rd_ELU: not_covered, M_y_Rd_ELU: not_covered}}
