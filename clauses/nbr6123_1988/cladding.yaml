id: wind.cladding
clause: 6.1
title: Pressões locais, para vedações e suas fixações
evidence: one_source
applies: has_internal
reading: As vedações usam a classe A e o fator estatístico da edificação, sem a redução admitida para elas.
provides: []
rules:
  q_ved: {name: pressão dinâmica para as vedações, use: q, with: {size_class: '"A"'}, label: vedações}
  cpi: {symbol: c_pi, name: maior coeficiente de pressão interna, formula: "max(cpi_0_max, cpi_90_max)"}
  Delta_p_parede: {symbol: Δp_parede, name: "sucção local, faixa de alta sucção das paredes", use: wind.pressure.Delta_p, with: {C_e: cpe_parede, cpi: cpi, q: q_ved}}
  Delta_p_L1: {symbol: Δp_L1, name: "sucção local, faixa junto ao oitão", use: wind.pressure.Delta_p, with: {C_e: cpe_L1, cpi: cpi, q: q_ved}}
  Delta_p_L2: {symbol: Δp_L2, name: "sucção local, faixa do beiral, junto ao canto", use: wind.pressure.Delta_p, with: {C_e: cpe_L2, cpi: cpi, q: q_ved}}
  Delta_p_L3: {symbol: Δp_L3, name: "sucção local, faixa do restante do beiral", use: wind.pressure.Delta_p, with: {C_e: cpe_L3, cpi: cpi, q: q_ved}}
  Delta_p_L4: {symbol: Δp_L4, name: "sucção local, faixa da cumeeira", use: wind.pressure.Delta_p, with: {C_e: cpe_L4, cpi: cpi, q: q_ved}}
results:
  q_cladding: q_ved
  p_local_walls: Delta_p_parede
  p_local_L1: {value: Delta_p_L1, when: has_internal and has_L1}
  p_local_L2: {value: Delta_p_L2, when: has_internal and has_L2}
  p_local_L3: {value: Delta_p_L3, when: has_internal and has_L3}
  p_local_L4: {value: Delta_p_L4, when: has_internal and has_L4}
examples:
  - source: Model-computed
    given: {V_0: 40 m/s, terrain: IV, stated_class: B, z: 10 m, S_3: 1, building: true, a: 40 m, b: 20 m, h: 8 m, theta: 5 deg, openings: two_faces}
    expect:
      {q_ved: 0.7254 kN/m2, Delta_p_parede: -0.8705 kN/m2, Delta_p_L1: -1.1606 kN/m2, Delta_p_L2: -1.0156 kN/m2,
       Delta_p_L3: -1.0156 kN/m2, Delta_p_L4: -0.8705 kN/m2}
