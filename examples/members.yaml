# Members that published examples work out, under the editions that those examples use.
#   lastro check examples/members.yaml
#   lastro report examples/members.yaml -o memorial.pdf
format: 1
title: Verificação de elementos de aço e de madeira
standards: [NBR 8800:2008, NBR 7190:1997, NBR 8681:2003]

title_block:
  work: Exemplos resolvidos na literatura
  revision: 0

paragraphs:
  introduction: >
    Este memorial refaz exemplos publicados de pilares, vigas e peças de madeira.
    A nota de cada elemento indica de onde ele vem.

actions:
  PP: {kind: steel_self_weight}
  PAINEL: {kind: industrialized_with_additions}
  CONTRAPISO: {kind: cast_in_place}
  SC: {kind: live, use: commercial}

members:
  P1:
    note: Pilar birrotulado dos exercícios "Barras comprimidas", nº 2. A força de 500 kN foi escolhida para este exemplo.
    section: W 250 x 32,7
    material: MR250
    L: 2,60 m
    forces: {N: -500 kN}

  P2:
    note: Pilar do galpão de Benvenuti (2023), apêndice B, com três de suas combinações.
    section: W 610 x 155,0
    material: ASTM A36
    L: 7 m
    Kx: 0,8
    Ly: 2,33 m
    Lz: 2,33 m
    Kz: 2
    Lb: 2,33 m
    Qa_stress: fy
    forces:
      - {name: F5, N: -150,111 kN, Mx: 539,238 kN.m, Vy: 96,852 kN}
      - {name: F8, N: 148,85 kN, Mx: -510,33 kN.m}
      - {name: F9, N: 74,418 kN, Mx: -429,973 kN.m}

  V1:
    note: Viga de piso da aula "Cálculo de um mezanino em Painel Wall", a partir dos efeitos de cada ação.
    section: W 150 x 13,0
    material: ASTM A572 Gr 50
    E: 205 GPa
    L: 2,5 m
    Lb: 0 m
    effects:
      PP: {Mx: 18,75 kN.cm, Vy: 0,45 kN}
      PAINEL: {Mx: 30 kN.cm, Vy: 0,72 kN}
      CONTRAPISO: {Mx: 35,625 kN.cm, Vy: 0,855 kN}
      SC: {Mx: 125 kN.cm, Vy: 3 kN}

  V2:
    note: Viga soldada de Pfeil e Pfeil, problema 6.5.8. O momento de 150 kN·m foi escolhido para este exemplo.
    section: VS 400 x 49
    material: MR250
    L: 8 m
    Lb: 4 m
    Cb: 1,67
    forces: {Mx: 150 kN.m}

  T1:
    note: Tirante de madeira de Silva (2021), exemplo 1.
    section: {shape: rectangle, b: 17,5 cm, h: 17,5 cm}
    material: hardwood C30
    load_class: medium
    moisture_class: 3
    grade: 2
    L: 2 m
    forces: {N: 300 kN}

  T2:
    note: Peça curta de madeira de Silva (2021), exemplo 3.
    section: {shape: rectangle, b: 15 cm, h: 15 cm}
    material: hardwood C40
    k_mod: 0,70
    L: 1,5 m
    forces: {N: -400 kN}
