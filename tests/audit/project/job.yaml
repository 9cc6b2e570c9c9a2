format: 1
title: Amostra para conferência
standards: [NBR 8800:2008, NBR 8681:2003]
clauses: [office]
forces_file: forces.csv

actions:
  PP: {kind: steel_self_weight}
  SC: {kind: live, use: commercial}

defaults: {material: MR250}

members:
  P1:
    section: W 250 x 32,7
    L: 260 cm
    forces: {N: -500 kN}
  T1:
    section: W 150 x 13,0
    L: 2 m
    effects:
      PP: {N: 100 kN}
      SC: {N: 200 kN}
  T2:
    section: W 150 x 13,0
    L: 2 m
    bars: [7]
