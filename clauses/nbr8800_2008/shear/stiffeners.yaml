id: shear.stiffeners
clause: 5.4.3.1.3
title: Exigências dos enrijecedores transversais
evidence: two_sources
label: enrijecedores
provides: [stiffened]
rules:
  I_st:
    name: momento de inércia do enrijecedor em relação ao plano médio da alma
    formula: n_st * t_st * ((b_st + t_w / 2) ^ 3 - (t_w / 2) ^ 3) / 3
  j: {name: coeficiente de rigidez exigida, formula: "max(2.5 / (a_st / h) ^ 2 - 2, 0.5)"}
  stiffened:
    name: há enrijecedores que atendem às exigências
    cases:
      - when: not given(stiffeners)
        formula: given(stiffeners)
      - when: otherwise
        formula: b_st / t_st <= 0.56 * sqrt(E / f_y) and I_st >= a_st * t_w ^ 3 * j
examples:
  - source: Pfeil 6.5.11
    given: {stiffeners: true, a_st: 130 cm, b_st: 15 cm, t_st: 0.95 cm, h: 200 cm, t_w: 1.27 cm, f_y: 25 kN/cm2}
    expect: {j: 3.9168, stiffened: true}
  - source: Model-computed, a plate that is too slender
    given: {stiffeners: true, a_st: 130 cm, b_st: 15 cm, t_st: 0.8 cm, n_st: 2, h: 200 cm, t_w: 1.27 cm, f_y: 25 kN/cm2}
    expect: {stiffened: false}
  - source: Model-computed, a plate that is too flexible
    given: {stiffeners: true, a_st: 130 cm, b_st: 10 cm, t_st: 0.95 cm, h: 200 cm, t_w: 1.27 cm, f_y: 25 kN/cm2}
    expect: {I_st: 380.82 cm4, stiffened: false}
  - {source: Model-computed, given: {}, expect: {stiffened: false}}
