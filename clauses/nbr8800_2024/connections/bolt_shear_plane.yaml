id: bolts.shear_plane
clause: 6.3.3.2
title: Resistência de um parafuso ao cisalhamento
evidence: two_sources
rules:
  F_v_Rd:
    name: força de cisalhamento resistente de cálculo, por plano de corte
    cases:
      - when: bolt_threads == "included" or not high_strength
        formula: 0.45 * A_b * f_ub / gamma_a2
      - when: otherwise
        formula: 0.56 * A_b * f_ub / gamma_a2
examples:
  - {source: Model-computed, given: {bolt_grade: ASTM A325, d_b: 20 mm, f_y: 250 MPa}, expect: {F_v_Rd: 86.92 kN}}
  - {source: Model-computed, given: {bolt_grade: ASTM A325, bolt_threads: excluded, d_b: 20 mm, f_y: 250 MPa}, expect: {F_v_Rd: 108.16 kN}}
  - {source: Model-computed, given: {bolt_grade: ASTM A307, bolt_threads: excluded, d_b: 20 mm, f_y: 250 MPa}, expect: {F_v_Rd: 43.46 kN}}
