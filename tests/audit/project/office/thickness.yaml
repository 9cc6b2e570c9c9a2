id: office.thickness
title: Espessura mínima do escritório
rules:
  t_min: {name: espessura mínima da alma, formula: 0.0125 * d}
checks:
  web_thickness: {title: Espessura da alma, when: N_Sd < 0, demand: t_min, capacity: t_w}
