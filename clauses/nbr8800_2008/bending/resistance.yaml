id: bending.resistance
clause: 5.4.2
title: Momento fletor resistente de cálculo
evidence: text
provides: [M_x_Rd, M_y_Rd]
rules:
  braced_in_compression:
    name: a mesa comprimida tem contenção lateral contínua
    formula: shape in ("I", "U") and braced_flange == compressed_side
  M_x_Rd_1:
    name: menor momento entre os estados-limites aplicáveis
    symbol: M_x_Rd_ELU
    cases:
      - when: given(braced_flange) and braced_in_compression
        use: M_x_Rd_ELU
        with: {L_b: 0 cm}
        label: mesa comprimida contida
      - when: otherwise
        use: M_x_Rd_ELU
  M_x_Rd_max: {name: limite para a validade da análise elástica, item: 5.4.2.2, formula: 1.50 * W_x * f_y / gamma_a1}
  M_y_Rd_max: {name: limite para a validade da análise elástica, item: 5.4.2.2, formula: 1.50 * W_y * f_y / gamma_a1}
  M_x_Rd:
    name: momento fletor resistente de cálculo em torno de x
    cases:
      - when: given(A_fn)
        formula: min(M_x_Rd_1, M_x_Rd_max, M_Rd_furos)
      - when: otherwise
        formula: min(M_x_Rd_1, M_x_Rd_max)
  M_y_Rd:
    name: momento fletor resistente de cálculo em torno de y
    formula: min(M_y_Rd_ELU, M_y_Rd_max)
  M_x_abs: {name: momento solicitante de cálculo em módulo, symbol: M_Sd, formula: abs(M_x_Sd)}
  M_y_abs: {name: momento solicitante de cálculo em módulo, symbol: M_Sd, formula: abs(M_y_Sd)}
checks:
  bending_x:
    title: Flexão em torno de x
    when: M_x_Sd != 0
    demand: M_x_abs
    capacity: M_x_Rd
    conditions:
      - when: L_b > 0 and not shape in ("round_tube", "round_bar")
        text: As forças transversais atuam a meia altura da seção, e os pontos de contenção impedem o deslocamento lateral e o giro.
      - when: L_b == 0 and not shape in ("round_tube", "round_bar")
        text: A parte comprimida da seção tem contenção lateral contínua.
      - when: given(braced_flange) and shape in ("I", "U")
        text: A {braced_flange} tem contenção lateral contínua.
      - when: shape == "U"
        text: O perfil U não sofre torção.
      - when: shape in ("I", "U") and not given(A_fn)
        text: A mesa tracionada não tem furos na seção de maior momento.
    unchecked:
      - {when: given(from_beam) and not given(deflection), text: A flecha não foi verificada.}
  bending_y:
    title: Flexão em torno de y
    when: M_y_Sd != 0
    demand: M_y_abs
    capacity: M_y_Rd
    unchecked:
      - {when: given(A_fn), text: O efeito dos furos na flexão em torno de y não foi verificado.}
plots:
  - title: Momento resistente em função da distância entre contenções laterais
    check: bending_x
    when: not shape in ("round_tube", "round_bar") and not (given(braced_flange) and braced_in_compression)
    x: L_b
    y: M_x_Rd
    x_range: [0, "1.5 * max(L_b, L)"]
examples:
  - source: Mezzanine lecture
    given: {M_x_Sd: 301.04 kN.cm, M_x_Rd_ELU: 2951 kN.cm, W_x: 85.8 cm3, f_y: 34.5 kN/cm2}
    expect: {M_x_Rd_max: 4036 kN.cm, M_x_Rd: 2951 kN.cm, check.bending_x: pass}
  - source: Model-computed
    given: {M_y_Sd: -8 kN.m, M_y_Rd_ELU: 1489 kN.cm, W_y: 21.6 cm3, f_y: 25 kN/cm2}
    expect: {M_y_Rd: 736.36 kN.cm, check.bending_y: fail}
  - source: Model-computed
    given: {shape: I, braced_flange: top, M_x_Sd: 1 kN.m, M_x_Rd_ELU: 100 kN.m, A_fn: 9 cm2, M_Rd_furos: 91 kN.m, W_x: 405 cm3, f_y: 25 kN/cm2}
    expect: {M_x_Rd: 91 kN.m}
