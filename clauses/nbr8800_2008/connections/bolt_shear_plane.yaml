id: bolts.shear_plane
clause: 6.3.3.2
title: Resistência de um parafuso ao cisalhamento
evidence: two_sources
rules:
  F_v_Rd:
    name: força de cisalhamento resistente de cálculo, por plano de corte
    cases:
      - when: bolt_threads == "included" or not high_strength
        formula: 0.4 * A_b * f_ub / gamma_a2
      - when: otherwise
        formula: 0.5 * A_b * f_ub / gamma_a2
examples:
  - {source: "Benvenuti, appendix A", given: {bolt_grade: ASTM A325, d_b: 20 mm, f_y: 250 MPa}, expect: {F_v_Rd: 76.790 kN}}
  - {source: "Benvenuti, appendix A", given: {bolt_grade: ASTM A325, d_b: 12.7 mm, f_y: 250 MPa}, expect: {F_v_Rd: 30.965 kN}}
  - {source: Model-computed, given: {bolt_grade: ASTM A325, bolt_threads: excluded, d_b: 20 mm, f_y: 250 MPa}, expect: {F_v_Rd: 95.993 kN}}
  - {source: Model-computed, given: {bolt_grade: ASTM A307, bolt_threads: excluded, d_b: 20 mm, f_y: 250 MPa}, expect: {F_v_Rd: 38.630 kN}}
