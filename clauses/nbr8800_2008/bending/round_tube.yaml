id: bending.round_tube
clause: G.2.7
title: Momento resistente de tubos circulares
evidence: one_source
provides: [M_Rd_tube]
requires: [{test: lambda <= 0.45 * E / f_y, not_covered: A parede do tubo é mais esbelta do que a norma permite.}]
rules:
  lambda: {name: esbeltez da parede, formula: D / t}
  M_Rd_tube:
    name: momento resistente à flambagem local da parede
    cases:
      - when: lambda <= 0.07 * E / f_y
        formula: M_pl_x / gamma_a1
      - when: 0.07 * E / f_y < lambda <= 0.31 * E / f_y
        formula: min((0.021 * E / lambda + f_y) * W_x, M_pl_x) / gamma_a1
      - when: lambda > 0.31 * E / f_y
        formula: 0.33 * E / lambda * W_x / gamma_a1
examples:
  - source: Model-computed
    given: &tube {D: 50 cm, t: 1 cm, Z_x: 2401 cm3, W_x: 1849 cm3, f_y: 250 MPa}
    expect: {M_Rd_tube: 54568 kN.cm}
  - {source: Model-computed, given: {<<: *tube, t: 0.5 cm, Z_x: 1225 cm3, W_x: 953 cm3}, expect: {M_Rd_tube: 25298 kN.cm}}
  - {source: Model-computed, given: {<<: *tube, t: 0.18 cm, Z_x: 447 cm3, W_x: 350 cm3}, expect: {M_Rd_tube: 7560 kN.cm}}
  - {source: Model-computed, given: {<<: *tube, t: 0.1 cm}, expect: {M_Rd_tube: not_covered}}
