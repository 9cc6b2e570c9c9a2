# What is given for the connection, or acts on it, and reaches no check leaves the member not covered.
id: connection.demands
title: Solicitações da ligação de extremidade
demands:
  connection_moment:
    title: Momento na ligação de extremidade
    when: (given(bolts) or given(welds)) and (M_x_Sd != 0 or M_y_Sd != 0) and end_forces == "all"
  connection_shear:
    title: Força cortante na ligação de extremidade
    when: (given(bolts) and not given(end_plate) or given(welds)) and (V_x_Sd != 0 or V_y_Sd != 0) and end_forces != "axial"
  gusset:
    title: Chapa de ligação sem parafusos nem soldas
    when: given(gusset) and not (given(bolts) or given(welds))
