id: bending.holes
clause: 5.4.2.6
title: Furos na mesa tracionada
evidence: two_sources
label: furos
provides: [M_Rd_furos]
requires:
  - test: shape in ("I", "U")
    not_covered: Furos na mesa tracionada só são abrangidos em perfis I e U.
  - test: A_fn <= A_fg
    invalid: "'Afn' is larger than the whole tension flange"
    remedy: give the net area of that one flange.
rules:
  A_fg: {name: área bruta da mesa tracionada, formula: b_ft * t_ft}
  Y_t:
    name: coeficiente de ductilidade do aço
    cases:
      - {when: f_y / f_u <= 0.8, formula: 1.0}
      - {when: f_y / f_u > 0.8, formula: 1.10, jump: the coefficient has two values only}
  M_Rd_furos:
    name: momento resistente à ruptura da mesa furada
    cases:
      - when: f_u * A_fn >= Y_t * f_y * A_fg
        formula: M_pl_x / gamma_a1
        jump: holes are either ignored or hold the section to an elastic moment
      - when: f_u * A_fn < Y_t * f_y * A_fg
        evidence: one_source
        formula: 1 / gamma_a2 * f_u * A_fn / A_fg * W_xt
        reading: As fontes divergem sobre o coeficiente da mesa furada; adota-se o de ruptura, a favor da segurança.
examples:
  - source: Model-computed, the beam of Pfeil 6.5.2
    given: &beam {shape: I, A_fn: 9.17 cm2, b_ft: 11.84 cm, t_ft: 1.25 cm, W_xt: 405 cm3, Z_x: 465 cm3, f_y: 25 kN/cm2, f_u: 40 kN/cm2}
    expect: {M_Rd_furos: 7435.1 kN.cm}
  - {source: Model-computed, given: {<<: *beam, A_fn: 14 cm2, f_y: 415 MPa, f_u: 500 MPa}, expect: {Y_t: 1.1, M_Rd_furos: 17543 kN.cm}}
  - {source: Model-computed, given: {<<: *beam, A_fn: 20 cm2}, expect: {M_Rd_furos: invalid}}
  - {source: Model-computed, given: {shape: box}, expect: {M_Rd_furos: not_covered}}
