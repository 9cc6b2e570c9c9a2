id: tension.rod
clause: 5.2.7
title: Barras redondas com extremidades rosqueadas
evidence: two_sources
reading: Toda barra redonda maciça é tomada como rosqueada, com o diâmetro nominal.
rules:
  N_t_Rd_rosca:
    name: resistência à ruptura da parte rosqueada
    requires:
      - test: not (given(A_n_adot) or given(C_t_adot) or given(holes))
        not_covered: Na barra rosqueada, a área efetiva é a da rosca; área líquida, Ct e furos informados não são cobertos.
    formula: 0.75 * A_g * f_u / gamma_a2
examples:
  - {source: "Benvenuti, F.1", given: {A_g: 1.2668 cm2, f_y: 250 MPa, f_u: 400 MPa}, expect: {N_t_Rd_rosca: 28.150 kN}}
  - {source: Model-computed, given: {A_n_adot: 1 cm2}, expect: {N_t_Rd_rosca: not_covered}}
