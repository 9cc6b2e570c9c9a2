# Two beams under NBR 8800:2024 and an office's own rule, which the folder `office` holds.
#   lastro check project.yaml
#   lastro diff "NBR 8800:2024" office --project project.yaml
format: 1
title: Passarela, com critério próprio de espessura mínima
standards: [NBR 8800:2024]
clauses: [office]

defaults:
  material: ASTM A572 Gr 50
  L: 3 m

members:
  V1:
    section: W 150 x 13,0
    exposure: indoors
    forces: {Mx: 8 kN.m, Vy: 11 kN}
  V2:
    section: W 150 x 18,0
    exposure: outdoors
    forces: {Mx: 14 kN.m, Vy: 19 kN}
