id: wind.frame_loads
title: Cargas lineares nos pórticos
applies: has_internal and given(s)
provides: []
rules:
  w_0_A1_max: {name: "vento a 0°, zonas A1 e B1, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_A1, cpi: cpi_0_max}}
  w_0_A1_min: {name: "vento a 0°, zonas A1 e B1, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_A1, cpi: cpi_0_min}}
  w_0_A2_max: {name: "vento a 0°, zonas A2 e B2, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_A2, cpi: cpi_0_max}}
  w_0_A2_min: {name: "vento a 0°, zonas A2 e B2, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_A2, cpi: cpi_0_min}}
  w_0_A3_max: {name: "vento a 0°, zonas A3 e B3, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_A3, cpi: cpi_0_max}}
  w_0_A3_min: {name: "vento a 0°, zonas A3 e B3, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_A3, cpi: cpi_0_min}}
  w_0_EG_max: {name: "vento a 0°, zonas E e G, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_EG, cpi: cpi_0_max}}
  w_0_EG_min: {name: "vento a 0°, zonas E e G, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_EG, cpi: cpi_0_min}}
  w_0_FH_max: {name: "vento a 0°, zonas F e H, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_FH, cpi: cpi_0_max}}
  w_0_FH_min: {name: "vento a 0°, zonas F e H, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_FH, cpi: cpi_0_min}}
  w_0_IJ_max: {name: "vento a 0°, zonas I e J, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_IJ, cpi: cpi_0_max}}
  w_0_IJ_min: {name: "vento a 0°, zonas I e J, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_0_IJ, cpi: cpi_0_min}}
  w_90_A_max: {name: "vento a 90°, parede A, de barlavento, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_A, cpi: cpi_90_max}}
  w_90_A_min: {name: "vento a 90°, parede A, de barlavento, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_A, cpi: cpi_90_min}}
  w_90_B_max: {name: "vento a 90°, parede B, de sotavento, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_B, cpi: cpi_90_max}}
  w_90_B_min: {name: "vento a 90°, parede B, de sotavento, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_B, cpi: cpi_90_min}}
  w_90_EF_max: {name: "vento a 90°, água EF, de barlavento, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_EF, cpi: cpi_90_max}}
  w_90_EF_min: {name: "vento a 90°, água EF, de barlavento, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_EF, cpi: cpi_90_min}}
  w_90_GH_max: {name: "vento a 90°, água GH, de sotavento, com a maior pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_GH, cpi: cpi_90_max}}
  w_90_GH_min: {name: "vento a 90°, água GH, de sotavento, com a menor pressão interna", use: wind.pressure.w, with: {C_e: C_e_90_GH, cpi: cpi_90_min}}
results:
  w_0_A1_cpi_max: w_0_A1_max
  w_0_A1_cpi_min: w_0_A1_min
  w_0_A2_cpi_max: w_0_A2_max
  w_0_A2_cpi_min: w_0_A2_min
  w_0_A3_cpi_max: w_0_A3_max
  w_0_A3_cpi_min: w_0_A3_min
  w_0_EG_cpi_max: w_0_EG_max
  w_0_EG_cpi_min: w_0_EG_min
  w_0_FH_cpi_max: w_0_FH_max
  w_0_FH_cpi_min: w_0_FH_min
  w_0_IJ_cpi_max: w_0_IJ_max
  w_0_IJ_cpi_min: w_0_IJ_min
  w_90_A_cpi_max: w_90_A_max
  w_90_A_cpi_min: w_90_A_min
  w_90_B_cpi_max: w_90_B_max
  w_90_B_cpi_min: w_90_B_min
  w_90_EF_cpi_max: w_90_EF_max
  w_90_EF_cpi_min: w_90_EF_min
  w_90_GH_cpi_max: w_90_GH_max
  w_90_GH_cpi_min: w_90_GH_min
examples:
  - source: CBCA, Galpões para usos gerais, at second hand
    given: {a: 54 m, b: 15 m, h: 6 m, theta: 10 deg, building: true, openings: two_faces, q: 639.54 N/m2, s: 6 m}
    expect: {w_90_EF_max: -5.38 kN/m, w_90_GH_max: -2.30 kN/m}
  - source: Model-computed
    given: {a: 40 m, b: 20 m, h: 8 m, theta: 10 deg, building: true, openings: two_faces, q: 0.5 kN/m2, s: 6 m}
    expect:
      w_0_A1_max: -3 kN/m
      w_0_A1_min: -1.5 kN/m
      w_0_A2_max: -1.8 kN/m
      w_0_A2_min: -0.3 kN/m
      w_0_A3_max: -1.2 kN/m
      w_0_A3_min: 0.3 kN/m
      w_0_EG_max: -3 kN/m
      w_0_EG_min: -1.5 kN/m
      w_0_FH_max: -2.4 kN/m
      w_0_FH_min: -0.9 kN/m
      w_0_IJ_max: -1.2 kN/m
      w_0_IJ_min: 0.3 kN/m
      w_90_A_max: 1.5 kN/m
      w_90_A_min: 3 kN/m
      w_90_B_max: -2.1 kN/m
      w_90_B_min: -0.6 kN/m
      w_90_EF_max: -4.2 kN/m
      w_90_EF_min: -2.7 kN/m
      w_90_GH_max: -1.8 kN/m
      w_90_GH_min: -0.3 kN/m
