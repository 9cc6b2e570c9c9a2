id: tension.resistance
clause: 5.2.2
title: Força axial de tração resistente de cálculo
evidence: two_sources
provides: [N_t_Rd]
rules:
  N_t_Rd_esc:
    name: resistência ao escoamento da seção bruta
    item: 5.2.2-a
    formula: A_g * f_y / gamma_a1
  N_t_Rd_rup:
    name: resistência à ruptura da seção líquida
    item: 5.2.2-b
    formula: A_e * f_u / gamma_a2
  N_t_Rd:
    name: força axial de tração resistente de cálculo
    cases:
      - when: shape == "round_bar"
        item: 5.2.7
        formula: min(N_t_Rd_esc, N_t_Rd_rosca)
      - when: lacks_connection
        formula: N_t_Rd_esc
        reading: Sem dados da ligação, verifica-se só o escoamento da seção bruta, e a ruptura fica como não coberta.
      - when: otherwise
        formula: min(N_t_Rd_esc, N_t_Rd_rup)
checks:
  tension:
    title: Tração
    when: N_Sd > 0
    demand: N_Sd
    capacity: N_t_Rd
    conditions:
      - when: not (shape == "round_bar" or lacks_connection or given(A_n_adot) or given(holes) or given(bolts))
        text: A seção não tem furos.
      - when: not (shape == "round_bar" or lacks_connection or given(C_t_adot) or given(connected_part) or given(bolts) or given(welds))
        text: A força é transmitida diretamente a todos os elementos da seção.
      - when: given(connected_part) and connected_part == "all" or given(end_plate)
        text: A força é transmitida diretamente a cada um dos elementos da seção.
      - when: given(bolts) and not (given(A_n_adot) or given(holes))
        text: A barra não tem outros furos além dos da ligação.
      - when: shape == "round_bar"
        text: A barra redonda é montada com pré-tensão, o que a dispensa do limite de esbeltez.
      - when: shape == "2L" and not given(l_sp)
        text: Na tração, recomendam-se chapas espaçadoras a cada {l_sp_max_t}, no máximo.
    unchecked:
      - when: not (given(bolts) or given(welds))
        text: As ligações das extremidades não foram verificadas.
  tension_rupture:
    title: Ruptura da seção líquida
    item: 5.2.2-b
    when: N_Sd > 0 and lacks_connection
    demand: N_Sd
    capacity: N_t_Rd_rup
examples:
  - source: Benvenuti, appendix B
    given: {shape: I, A_g: 198.1 cm2, f_y: 250 MPa, f_u: 400 MPa, N_Sd: 148.85 kN}
    expect: {N_t_Rd: 4502.3 kN, check.tension: pass, check.tension_rupture: absent}
  - source: Benvenuti, C.2
    given: {shape: 2L, A_g: 147.62 cm2, A_n_adot: 129.713 cm2, C_t_adot: 0.8973, f_y: 250 MPa, f_u: 400 MPa}
    expect: {N_t_Rd_rup: 3448.792 kN, N_t_Rd: 3355.00 kN}
  - source: Benvenuti, F.1
    given: {shape: round_bar, A_g: 12.37 cm2, f_y: 250 MPa, f_u: 400 MPa}
    expect: {N_t_Rd: 274.941 kN}
  - source: Model-computed
    given: {shape: L, A_g: 11 cm2, f_y: 250 MPa, f_u: 400 MPa, N_Sd: 260 kN}
    expect: {N_t_Rd: 250 kN, check.tension: fail, check.tension_rupture: not_covered}
