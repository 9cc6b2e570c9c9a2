# Whatever acts on a member must be covered by some check, or the member is not covered.
id: forces.demands
title: Esforços que pedem verificação
demands:
  tension: {title: Tração, when: N_Sd > 0}
  compression: {title: Compressão, when: N_Sd < 0}
  bending_x: {title: Flexão em torno de x, when: M_x_Sd != 0}
  bending_y: {title: Flexão em torno de y, when: M_y_Sd != 0}
  shear_y: {title: Força cortante na direção y, when: V_y_Sd != 0}
  shear_x: {title: Força cortante na direção x, when: V_x_Sd != 0}
  interaction:
    title: Interação entre força axial e momentos
    when: N_Sd != 0 and (M_x_Sd != 0 or M_y_Sd != 0) or M_x_Sd != 0 and M_y_Sd != 0
  torsion: {title: Torção, when: T_d != 0}
