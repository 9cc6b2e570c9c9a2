id: connection.least_force
clause: 6.1.5.2
title: Resistência mínima das ligações
evidence: two_sources
reading: >-
  A resistência mínima é exigida, salvo em tirantes redondos, travejamentos de barras compostas, terças e travessas de
  fechamento. Como o projeto não diz a função da barra, a falta é apontada como aviso, a ser resolvido pelo engenheiro.
provides: []
rules:
  F_min: {name: força mínima de dimensionamento da ligação, formula: 45 kN}
  F_Rd_par:
    name: resistência da ligação parafusada
    cases:
      - {when: given(end_plate), formula: "min(F_v_Rd_lig, F_t_Rd_lig)"}
      - {when: block_known, formula: "min(F_v_Rd_lig, F_c_Rd_lig, F_r_Rd)"}
      - {when: otherwise, formula: "min(F_v_Rd_lig, F_c_Rd_lig)"}
  F_Rd_solda:
    name: resistência da ligação soldada
    cases:
      - {when: part == "all" and not given(along), formula: F_w_Rd}
      - {when: otherwise, formula: "min(F_w_Rd, F_MB_Rd)"}
checks:
  bolt_least_force:
    title: Resistência mínima da ligação parafusada
    when: given(bolts)
    recommended: true
    demand: F_min
    capacity: F_Rd_par
  weld_least_force:
    title: Resistência mínima da ligação soldada
    when: given(welds)
    recommended: true
    demand: F_min
    capacity: F_Rd_solda
examples:
  - source: Model-computed
    given: {bolts: true, block_known: false, F_v_Rd_lig: 30.965 kN, F_c_Rd_lig: 50 kN}
    expect: {check.bolt_least_force: advisory}
  - {source: Model-computed, given: {block_known: true, F_v_Rd_lig: 60 kN, F_c_Rd_lig: 50 kN, F_r_Rd: 48 kN}, expect: {F_Rd_par: 48 kN}}
  - {source: Model-computed, given: {end_plate: end_plate, F_v_Rd_lig: 60 kN, F_t_Rd_lig: 110 kN}, expect: {F_Rd_par: 60 kN}}
  - {source: Model-computed, given: {welds: true, part: leg, F_w_Rd: 60 kN, F_MB_Rd: 44 kN}, expect: {check.weld_least_force: advisory}}
  - {source: Model-computed, given: {welds: true, part: all, F_w_Rd: 60 kN}, expect: {check.weld_least_force: pass}}
