id: tension.resistance
clause: 5.2.2
title: Força axial de tração resistente de cálculo
evidence: two_sources
rules:
  N_t_Rd: {name: força axial de tração resistente de cálculo, formula: A_g * f_y / gamma_a1}
checks:
  tension: {title: Tração, when: N_Sd > 0, demand: N_Sd, capacity: N_t_Rd}
