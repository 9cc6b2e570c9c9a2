id: bending.plastic
clause: Tabela G.1
title: Momentos de plastificação e tensão residual
evidence: text
rules:
  M_pl_x: {name: momento de plastificação em torno de x, formula: Z_x * f_y}
  M_pl_y: {name: momento de plastificação em torno de y, formula: Z_y * f_y}
  sigma_r: {name: tensão residual de compressão nas mesas, evidence: two_sources, formula: 0.30 * f_y}
examples:
  - source: Mezzanine lecture
    given: {Z_x: 96.4 cm3, Z_y: 25.5 cm3, f_y: 34.5 kN/cm2}
    expect: {M_pl_x: 3325.8 kN.cm, M_pl_y: 879.75 kN.cm, sigma_r: 10.35 kN/cm2}
