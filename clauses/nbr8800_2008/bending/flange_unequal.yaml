id: bending.flange_unequal
clause: Tabela G.1
title: Flambagem local da mesa de perfis I com um só eixo de simetria
evidence: text
label: FLM
applies: shape == "I" and symmetry != "double"
rules:
  M_Rd_FLM:
    name: momento resistente à flambagem local da mesa
    use: bending.flange.M_Rd
    with: {lambda: b_fc / (2 * t_fc), M_pl: M_pl_x, W_c: W_xc}
examples:
  - source: Pfeil 6.5.6
    given: {shape: I, symmetry: y, fabrication: welded, b_fc: 200 mm, t_fc: 9.5 mm, Z_x: 3415.4 cm3, f_y: 25 kN/cm2}
    expect: {M_Rd_FLM: 77623 kN.cm}
