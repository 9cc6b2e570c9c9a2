id: wind.net_pressures
title: Pressões efetivas por zona
applies: has_internal
provides: []
rules:
  Delta_p_0_A1_max: {symbol: Δp_0_A1_max, name: "vento a 0°, zonas A1 e B1, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_A1, cpi: cpi_0_max}}
  Delta_p_0_A1_min: {symbol: Δp_0_A1_min, name: "vento a 0°, zonas A1 e B1, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_A1, cpi: cpi_0_min}}
  Delta_p_0_A2_max: {symbol: Δp_0_A2_max, name: "vento a 0°, zonas A2 e B2, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_A2, cpi: cpi_0_max}}
  Delta_p_0_A2_min: {symbol: Δp_0_A2_min, name: "vento a 0°, zonas A2 e B2, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_A2, cpi: cpi_0_min}}
  Delta_p_0_A3_max: {symbol: Δp_0_A3_max, name: "vento a 0°, zonas A3 e B3, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_A3, cpi: cpi_0_max}}
  Delta_p_0_A3_min: {symbol: Δp_0_A3_min, name: "vento a 0°, zonas A3 e B3, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_A3, cpi: cpi_0_min}}
  Delta_p_0_C_max: {symbol: Δp_0_C_max, name: "vento a 0°, oitão C, de barlavento, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_C, cpi: cpi_0_max}}
  Delta_p_0_C_min: {symbol: Δp_0_C_min, name: "vento a 0°, oitão C, de barlavento, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_C, cpi: cpi_0_min}}
  Delta_p_0_D_max: {symbol: Δp_0_D_max, name: "vento a 0°, oitão D, de sotavento, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_D, cpi: cpi_0_max}}
  Delta_p_0_D_min: {symbol: Δp_0_D_min, name: "vento a 0°, oitão D, de sotavento, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_D, cpi: cpi_0_min}}
  Delta_p_0_EG_max: {symbol: Δp_0_EG_max, name: "vento a 0°, zonas E e G, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_EG, cpi: cpi_0_max}}
  Delta_p_0_EG_min: {symbol: Δp_0_EG_min, name: "vento a 0°, zonas E e G, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_EG, cpi: cpi_0_min}}
  Delta_p_0_FH_max: {symbol: Δp_0_FH_max, name: "vento a 0°, zonas F e H, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_FH, cpi: cpi_0_max}}
  Delta_p_0_FH_min: {symbol: Δp_0_FH_min, name: "vento a 0°, zonas F e H, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_FH, cpi: cpi_0_min}}
  Delta_p_0_IJ_max: {symbol: Δp_0_IJ_max, name: "vento a 0°, zonas I e J, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_IJ, cpi: cpi_0_max}}
  Delta_p_0_IJ_min: {symbol: Δp_0_IJ_min, name: "vento a 0°, zonas I e J, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_0_IJ, cpi: cpi_0_min}}
  Delta_p_90_A_max: {symbol: Δp_90_A_max, name: "vento a 90°, parede A, de barlavento, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_A, cpi: cpi_90_max}}
  Delta_p_90_A_min: {symbol: Δp_90_A_min, name: "vento a 90°, parede A, de barlavento, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_A, cpi: cpi_90_min}}
  Delta_p_90_B_max: {symbol: Δp_90_B_max, name: "vento a 90°, parede B, de sotavento, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_B, cpi: cpi_90_max}}
  Delta_p_90_B_min: {symbol: Δp_90_B_min, name: "vento a 90°, parede B, de sotavento, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_B, cpi: cpi_90_min}}
  Delta_p_90_C1_max: {symbol: Δp_90_C1_max, name: "vento a 90°, zonas C1 e D1, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_C1, cpi: cpi_90_max}}
  Delta_p_90_C1_min: {symbol: Δp_90_C1_min, name: "vento a 90°, zonas C1 e D1, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_C1, cpi: cpi_90_min}}
  Delta_p_90_C2_max: {symbol: Δp_90_C2_max, name: "vento a 90°, zonas C2 e D2, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_C2, cpi: cpi_90_max}}
  Delta_p_90_C2_min: {symbol: Δp_90_C2_min, name: "vento a 90°, zonas C2 e D2, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_C2, cpi: cpi_90_min}}
  Delta_p_90_EF_max: {symbol: Δp_90_EF_max, name: "vento a 90°, água EF, de barlavento, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_EF, cpi: cpi_90_max}}
  Delta_p_90_EF_min: {symbol: Δp_90_EF_min, name: "vento a 90°, água EF, de barlavento, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_EF, cpi: cpi_90_min}}
  Delta_p_90_GH_max: {symbol: Δp_90_GH_max, name: "vento a 90°, água GH, de sotavento, com a maior pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_GH, cpi: cpi_90_max}}
  Delta_p_90_GH_min: {symbol: Δp_90_GH_min, name: "vento a 90°, água GH, de sotavento, com a menor pressão interna", use: wind.pressure.Delta_p, with: {C_e: C_e_90_GH, cpi: cpi_90_min}}
results:
  p_0_A1_cpi_max: Delta_p_0_A1_max
  p_0_A1_cpi_min: Delta_p_0_A1_min
  p_0_A2_cpi_max: Delta_p_0_A2_max
  p_0_A2_cpi_min: Delta_p_0_A2_min
  p_0_A3_cpi_max: Delta_p_0_A3_max
  p_0_A3_cpi_min: Delta_p_0_A3_min
  p_0_C_cpi_max: Delta_p_0_C_max
  p_0_C_cpi_min: Delta_p_0_C_min
  p_0_D_cpi_max: Delta_p_0_D_max
  p_0_D_cpi_min: Delta_p_0_D_min
  p_0_EG_cpi_max: Delta_p_0_EG_max
  p_0_EG_cpi_min: Delta_p_0_EG_min
  p_0_FH_cpi_max: Delta_p_0_FH_max
  p_0_FH_cpi_min: Delta_p_0_FH_min
  p_0_IJ_cpi_max: Delta_p_0_IJ_max
  p_0_IJ_cpi_min: Delta_p_0_IJ_min
  p_90_A_cpi_max: Delta_p_90_A_max
  p_90_A_cpi_min: Delta_p_90_A_min
  p_90_B_cpi_max: Delta_p_90_B_max
  p_90_B_cpi_min: Delta_p_90_B_min
  p_90_C1_cpi_max: Delta_p_90_C1_max
  p_90_C1_cpi_min: Delta_p_90_C1_min
  p_90_C2_cpi_max: Delta_p_90_C2_max
  p_90_C2_cpi_min: Delta_p_90_C2_min
  p_90_EF_cpi_max: Delta_p_90_EF_max
  p_90_EF_cpi_min: Delta_p_90_EF_min
  p_90_GH_cpi_max: Delta_p_90_GH_max
  p_90_GH_cpi_min: Delta_p_90_GH_min
examples:
  - source: Model-computed
    given: {a: 40 m, b: 20 m, h: 8 m, theta: 10 deg, building: true, openings: two_faces, q: 0.5 kN/m2}
    expect:
      Delta_p_0_A1_max: -0.5 kN/m2
      Delta_p_0_A1_min: -0.25 kN/m2
      Delta_p_0_A2_max: -0.3 kN/m2
      Delta_p_0_A2_min: -0.05 kN/m2
      Delta_p_0_A3_max: -0.2 kN/m2
      Delta_p_0_A3_min: 0.05 kN/m2
      Delta_p_0_C_max: 0.25 kN/m2
      Delta_p_0_C_min: 0.5 kN/m2
      Delta_p_0_D_max: -0.25 kN/m2
      Delta_p_0_D_min: 0 kN/m2
      Delta_p_0_EG_max: -0.5 kN/m2
      Delta_p_0_EG_min: -0.25 kN/m2
      Delta_p_0_FH_max: -0.4 kN/m2
      Delta_p_0_FH_min: -0.15 kN/m2
      Delta_p_0_IJ_max: -0.2 kN/m2
      Delta_p_0_IJ_min: 0.05 kN/m2
      Delta_p_90_A_max: 0.25 kN/m2
      Delta_p_90_A_min: 0.5 kN/m2
      Delta_p_90_B_max: -0.35 kN/m2
      Delta_p_90_B_min: -0.1 kN/m2
      Delta_p_90_C1_max: -0.55 kN/m2
      Delta_p_90_C1_min: -0.3 kN/m2
      Delta_p_90_C2_max: -0.35 kN/m2
      Delta_p_90_C2_min: -0.1 kN/m2
      Delta_p_90_EF_max: -0.7 kN/m2
      Delta_p_90_EF_min: -0.45 kN/m2
      Delta_p_90_GH_max: -0.3 kN/m2
      Delta_p_90_GH_min: -0.05 kN/m2
