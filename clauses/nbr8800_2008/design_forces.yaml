id: forces.design
clause: D.2.1
title: Esforços solicitantes de cálculo
evidence: two_sources
rules:
  N_Sd: {name: força axial solicitante de cálculo, use: N_d}
  M_x_Sd: {name: momento, use: M_x_d}
  M_y_Sd: {name: momento, use: M_y_d}
  V_x_Sd: {name: força cortante solicitante de cálculo na direção x, use: V_x_d}
  V_y_Sd: {name: força cortante solicitante de cálculo na direção y, use: V_y_d}
