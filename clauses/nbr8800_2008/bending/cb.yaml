id: bending.cb
clause: 5.4.2.3
title: Fator de modificação para diagrama de momentos não uniforme
evidence: two_sources
provides: [C_b]
rules:
  I_y_menor:
    name: momento de inércia da menor mesa em relação ao eixo da alma
    formula: min(t_f_sup * b_f_sup ^ 3, t_f_inf * b_f_inf ^ 3) / 12
  R_m:
    name: parâmetro de monossimetria
    cases:
      - when: shape != "I" or symmetry == "double"
        formula: 1
      - when: given(M_1e) and given(M_2e) and (min(M_max, M_A, M_B, M_C, M_1e, M_2e) >= 0 or max(M_max, M_A, M_B, M_C, M_1e, M_2e) <= 0)
        formula: 1
        jump: reverse curvature begins as soon as a moment changes sign
      - when: otherwise
        formula: min(0.5 + 2 * (I_y_menor / I_y) ^ 2, 1)
        reading: Em perfil I com um só eixo de simetria, admite-se curvatura reversa a menos que os momentos informados, com os das extremidades, tenham todos o mesmo sinal.
  C_b_diagram:
    name: fator de modificação pelo diagrama de momentos
    requires:
      - test: M_max != 0 and max(abs(M_A), abs(M_B), abs(M_C)) <= 1.001 * abs(M_max)
        invalid: "'Mmax' is not the largest of the 'moments'"
        remedy: give the largest moment of the unbraced length as 'Mmax'.
    formula: min(12.5 * abs(M_max) / (2.5 * abs(M_max) + 3 * abs(M_A) + 4 * abs(M_B) + 3 * abs(M_C)) * R_m, 3.0)
  C_b:
    name: fator de modificação para momento não uniforme
    cases:
      - when: given(C_b_inf)
        formula: min(C_b_inf, 3.0)
      - when: given(free_tip) and free_tip
        formula: 1.00
      - when: given(braced_flange) and given(moments) and shape in ("I", "U")
        use: C_b_free_flange
      - when: given(moments)
        use: C_b_diagram
      - when: otherwise
        formula: C_b_inf
examples:
  - source: Pfeil 6.5.7
    given: {shape: I, symmetry: double, moments: true, M_max: 170 kN.m, M_A: 85 kN.m, M_B: 170 kN.m, M_C: 4 kN.m}
    expect: {C_b: 1.55}
  - source: Pfeil 6.5.8
    given: {shape: I, symmetry: double, moments: true, M_max: 170 kN.m, M_A: 42.5 kN.m, M_B: 85 kN.m, M_C: 127.5 kN.m}
    expect: {C_b: 1.67}
  - source: Model-computed
    given: &unequal {shape: I, symmetry: y, moments: true, M_max: 100 kN.m, M_A: 50 kN.m, M_B: 0 kN.m, M_C: -50 kN.m, b_f_sup: 30 cm, t_f_sup: 1.6 cm, b_f_inf: 20 cm, t_f_inf: 1.2 cm, I_y: 4400 cm4}
    expect: {C_b: 1.2866}
  - {source: Model-computed, given: {<<: *unequal, M_B: 50 kN.m, M_C: 25 kN.m, M_1e: 100 kN.m, M_2e: 0 kN.m}, expect: {R_m: 1}}
  - {source: Model-computed, given: {<<: *unequal, M_B: 150 kN.m}, expect: {C_b: invalid}}
  - {source: Model-computed, given: {C_b_inf: 3.5}, expect: {C_b: 3}}
  - {source: Model-computed, given: {free_tip: true, moments: true}, expect: {C_b: 1}}
  - {source: Model-computed, given: {shape: U, braced_flange: top, moments: true, C_b_free_flange: 2}, expect: {C_b: 2}}
  - {source: Model-computed, given: {}, expect: {C_b: 1}}
