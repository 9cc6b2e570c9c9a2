id: concentrated.web_crippling
clause: 5.7.4
title: Enrugamento da alma
evidence: two_sources
applies: shape == "I"
provides: []
rules:
  F_Rd_mesa:
    name: força resistente de cálculo ao enrugamento da alma
    symbol: F_Rd
    cases:
      - when: x_ext >= d / 2
        formula: 0.66 * t_w ^ 2 / gamma_a1 * (1 + 3 * (l_n / d) * (t_w / t_f_loc) ^ 1.5) * sqrt(E * f_y * t_f_loc / t_w)
        jump: Junto à extremidade, a resistência cai à metade.
      - when: x_ext < d / 2 and l_n / d <= 0.2
        formula: 0.33 * t_w ^ 2 / gamma_a1 * (1 + 3 * (l_n / d) * (t_w / t_f_loc) ^ 1.5) * sqrt(E * f_y * t_f_loc / t_w)
      - when: x_ext < d / 2 and l_n / d > 0.2
        formula: 0.33 * t_w ^ 2 / gamma_a1 * (1 + (4 * l_n / d - 0.2) * (t_w / t_f_loc) ^ 1.5) * sqrt(E * f_y * t_f_loc / t_w)
  F_Rd_sup: {name: força resistente junto à mesa superior, use: F_Rd_mesa, with: {t_f_loc: t_f_sup}, label: mesa superior}
  F_Rd_inf: {name: força resistente junto à mesa inferior, use: F_Rd_mesa, with: {t_f_loc: t_f_inf}, label: mesa inferior}
  # Under a long bearing this resistance falls as the flange thickens, so the thinner flange need not be the worse.
  F_Rd:
    name: força resistente de cálculo ao enrugamento da alma
    cases:
      - when: symmetry != "double" and (not given(loaded_flange) or force_action == "both")
        formula: min(F_Rd_sup, F_Rd_inf)
      - when: otherwise
        use: F_Rd_mesa
checks:
  web_crippling:
    title: Enrugamento da alma
    when: not given(stiffener) and force_action != "pull"
    covers: [concentrated]
    requires:
      - test: given(flange_restraint) or not given(l_loc)
        invalid: a concentrated force has an unbraced length 'l' but no 'restraint'
        remedy: "add 'restraint: none' or 'restraint: rotation'."
    demand: F_loc
    capacity: F_Rd
    conditions:
      - when: not given(flange_restraint) or flange_restraint == "braced"
        text: Salvo onde o projeto diz o contrário, o deslocamento lateral relativo entre as mesas é impedido na seção de cada força.
      - when: given(flange_restraint) and flange_restraint != "braced" and not sidesway_possible
        text: A flambagem lateral da alma não ocorre, pois (h/tw)/(l/bf) = {rho_alma} passa de {rho_alma_lim}.
examples:
  - source: Pfeil, 6.5.9
    given: {shape: I, symmetry: double, t_f_loc: 1.56 cm, d: 53.3 cm, t_w: 1.02 cm, f_y: 250 MPa, L: 5 m, concentrated: [{F_loc: 429 kN, l_n: 10 cm, x_loc: 5 cm}]}
    expect: {F_Rd: 353 kN, check.web_crippling: fail}
    tolerance: 0.4 %
    note: The source's own figures give 354.2 kN.
  - source: Model-computed
    given: {shape: I, symmetry: double, t_f_loc: 1.12 cm, d: 40.3 cm, t_w: 0.7 cm, f_y: 250 MPa, L: 6 m, concentrated: [{l_n: 15 cm, x_loc: 3 m}]}
    expect: {F_Rd: 408.05 kN}
  - source: Model-computed
    given: {shape: I, symmetry: double, t_f_loc: 1.12 cm, d: 40.3 cm, t_w: 0.7 cm, f_y: 250 MPa, L: 6 m, concentrated: [{l_n: 15 cm, x_loc: 7.5 cm}]}
    expect: {F_Rd: 215.21 kN}
  - source: Model-computed, where the thicker flange governs
    given: {shape: I, symmetry: y, t_f_sup: 0.95 cm, t_f_inf: 0.63 cm, d: 40 cm, t_w: 0.63 cm, f_y: 250 MPa, L: 4 m, concentrated: [{F_loc: 215 kN, l_n: 20 cm, x_loc: 10 cm}]}
    expect: {F_Rd_inf: 235.75 kN, F_Rd: 203.89 kN, check.web_crippling: fail}
