id: bolts.tension
clause: 6.3.3.1
title: Tração nos parafusos
evidence: two_sources
provides: [F_t_Rd_lig]
rules:
  F_t_Rd: {name: força de tração resistente de cálculo de um parafuso, formula: A_be * f_ub / gamma_a2}
  F_t_Rd_lig: {name: força de tração resistente de cálculo do conjunto de parafusos, formula: n_b * F_t_Rd}
checks:
  bolt_tension:
    title: Tração nos parafusos
    when: given(end_plate) and N_Sd > 0
    demand: N_Sd
    capacity: F_t_Rd_lig
    conditions:
      - Os parafusos são simétricos em relação ao eixo da barra, e as chapas são rígidas o bastante para não haver efeito de alavanca.
      - {when: given(end_forces) and end_forces != "all", text: "A ligação transmite {end_forces}."}
    unchecked:
      - A flexão da chapa de topo e o efeito de alavanca não foram verificados.
      - {when: not given(welds), text: A solda da barra à chapa de topo não foi verificada.}
examples:
  - source: Model-computed
    given: {end_plate: end_plate, f_ub: 825 MPa, d_b: 20 mm, n_b: 4, f_y: 250 MPa, N_Sd: 580 kN}
    expect: {F_t_Rd: 143.99 kN, check.bolt_tension: fail}
