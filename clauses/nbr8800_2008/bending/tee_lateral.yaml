id: bending.tee_lateral
clause: G.2.3
title: Flambagem lateral com torção de perfis T e de duas cantoneiras formando um T
evidence: one_source
label: FLT
applies: shape in ("T", "2L")
provides: [M_Rd_FLT]
rules:
  B:
    name: parâmetro de monossimetria
    cases:
      - {when: compressed_side == "top", formula: 2.3 * d / L_b * sqrt(I_y / J)}
      - {when: compressed_side == "bottom", formula: -2.3 * d / L_b * sqrt(I_y / J)}
  M_cr: {name: momento de flambagem elástica, formula: pi * sqrt(E * I_y * G * J) / L_b * (B + sqrt(1 + B ^ 2))}
  M_lim:
    name: maior momento admitido
    cases:
      - when: compressed_side == "top"
        formula: M_pl_x
      - when: compressed_side == "bottom"
        evidence: unconfirmed
        formula: f_y * W_x
        reading: Com a ponta da alma comprimida, o momento é limitado ao de início do escoamento.
  M_Rd_FLT:
    name: momento resistente à flambagem lateral com torção
    cases:
      - when: L_b == 0
        formula: M_lim / gamma_a1
        jump: with the stem's tip compressed, the elastic moment stays finite as the length vanishes
      - when: otherwise
        formula: min(M_cr, M_lim) / gamma_a1
examples:
  - source: Model-computed
    given: &tee {shape: T, compressed_side: top, L_b: 12 m, d: 15 cm, I_y: 96 cm4, J: 6.4 cm4, Z_x: 104 cm3, W_x: 58 cm3, f_y: 250 MPa}
    expect: {M_Rd_FLT: 818.13 kN.cm}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom}, expect: {M_Rd_FLT: 655.09 kN.cm}}
  - {source: Model-computed, given: {<<: *tee, compressed_side: bottom, L_b: 0 m}, expect: {M_Rd_FLT: 1318.2 kN.cm}}
