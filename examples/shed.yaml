# A 40 x 80 m steel shed, from D. W. Benvenuti (UFSC, 2023), under the editions that he used.
#   lastro check examples/shed.yaml
#   lastro report examples/shed.yaml -o memorial.pdf
# Expect exit code 1: MF-original, the knee brace that the source passes, fails the standard. MF replaces it.
# Delete MF-original and everything passes.
# For a new job, name NBR 8800:2024, NBR 8681:2025 and NBR 6123:2023, change `extends` in shed-clauses/edition.yaml,
# and choose the wind's `group` again: the groups changed in 2023.
format: 1
title: Galpão industrial de 40 m × 80 m
standards: [NBR 8800:2008, NBR 8681:2003, NBR 6123:1988, NBR 6120:2019]
clauses: [shed-clauses]  # adds the `sheeting` check

title_block:
  work: Galpão de Benvenuti (2023)
  place: Brusque, SC
  revision: 0

paragraphs:
  introduction: >
    Galpão de duas águas, com 11 pórticos a cada 8 m: pilares de 7 m, engastados na base, e treliça de banzos
    paralelos com 40 m de vão, inclinada a 10°. Os dados vêm de D. W. Benvenuti, "Análise e dimensionamento de um
    galpão industrial em estrutura metálica" (UFSC, 2023), aqui chamado de fonte. O que ela não informa foi
    escolhido para este exemplo, como diz a nota de cada elemento.
  actions: >
    Os esforços de cálculo dos pilares, da treliça e das barras redondas, assim como os deslocamentos do pórtico, são
    os da fonte, e não foram recalculados. Nas combinações de sucção (F6 a F9), ela pondera o peso próprio por 1,25,
    embora seja favorável, e assim subestima esses esforços: um projeto real deve refazê-los com 1,0.
    As terças e as travessas são analisadas aqui, a partir das cargas.
  conclusion: >
    A mão-francesa da fonte (MF-original) não resiste à compressão e é substituída pela MF. Nas faixas de alta sucção
    junto às bordas, as telhas são mais espessas ou têm mais apoios que as da fonte. Os demais elementos atendem.
    As terças e as travessas só atendem se a linha de tirantes impedir o deslocamento lateral e o giro da seção no
    meio do vão, como a fonte supõe; o detalhe deve garantir isso.

wind:
  V0: 45 m/s
  terrain: III
  class: C
  group: 3
  z: 11,53 m
  building: {length: 80 m, width: 40 m, eaves: 8 m, slope: 10 deg, openings: two_faces, frame_spacing: 8 m}

actions:
  G: {kind: steel_self_weight}  # as in the source, 1.25 serves the sheeting too
  SC: {kind: live, use: roof}
  VS: {kind: wind}  # suction
  VP: {kind: wind}  # pressure

defaults:
  material: ASTM A36

# The memorial works through the governing member of each `group` and tables the rest; `--detail full` works them all.
members:
  # The frame as a whole: an entry needs no section.
  Pórtico:
    note: >
      Maiores deslocamentos horizontais nas nove combinações últimas (fonte, tabelas 25 a 33) e os maiores
      deslocamentos em serviço (tabela 22). Em F1 vale o ponto 3, pois o valor do ponto 6 destoa dos demais.
    frame:
      storeys:
        - {name: F1, first_order: 9,7 mm, second_order: 9,8 mm}
        - {name: F2, first_order: 9,9 mm, second_order: 10,0 mm}
        - {name: F3, first_order: 26,5 mm, second_order: 26,2 mm}
        - {name: F4, first_order: 16,5 mm, second_order: 16,3 mm}
        - {name: F5, first_order: 43,4 mm, second_order: 44,1 mm}
        - {name: F6, first_order: 28,6 mm, second_order: 28,2 mm}
        - {name: F7, first_order: 1,3 mm, second_order: 1,3 mm}
        - {name: F8, first_order: 38,6 mm, second_order: 38,0 mm}
        - {name: F9, first_order: 29,7 mm, second_order: 29,5 mm}
    displacements:
      - {name: topo do pilar, limit: shed_top, value: 22,9 mm, length: 7 m}
      - {name: cumeeira, limit: roof_beam, value: 132,3 mm, length: 40 m}

  Pilar:
    note: >
      As três combinações mais severas (fonte, tabela 5 e apêndice B). A fonte dá só a maior força cortante,
      aqui atribuída a F5. Como nela, as travessas contêm o pilar a cada 2,33 m.
    section: W 610 x 155,0
    count: 22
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

  # Chords. L is one slope, for the take-off; Lx and Ly are what buckles.
  BS:
    group: banzos
    note: >
      Banzo superior, com os maiores esforços de todos os grupos (fonte, tabela 8) e a emenda mais carregada.
      Foram escolhidas a distância entre as linhas de parafusos, as distâncias às bordas e a folga entre as
      cantoneiras, igual à chapa de nó.
    section: 2L 203,2 x 57,9
    gap: 20 mm
    count: 22
    L: 20,31 m
    Lx: 1,31 m
    Ly: 2,31 m
    bolts: &chord-bolts
      {grade: ASTM A325, d: 20 mm, count: 10, lines: 2, pitch: 141 mm, gauge: 75 mm, end: 50 mm, edge: 50 mm}
    gusset: &gusset {t: 20 mm}
    forces: &chord-forces
      - {name: compressão, N: -1263,339 kN}
      - {name: tração, N: 1184,491 kN}

  BI:
    group: banzos
    note: Banzo inferior, contido pelas mãos-francesas. Esforços, folga e ligação são os do BS, com as mesmas escolhas.
    section: 2L 203,2 x 57,9
    gap: 20 mm
    count: 22
    L: 20,31 m
    Lx: 1,31 m
    Ly: 4,31 m
    bolts: *chord-bolts
    gusset: *gusset
    forces: *chord-forces

  # Diagonals and posts. The pitch is the source's, three times the hole's width.
  D1:
    group: diagonais e montantes
    note: Diagonal mais longa do grupo 1 (fonte, tabelas 6, 18 e 19). Foram escolhidas as distâncias dos furos às bordas.
    section: L 101,6 x 14,57
    truss: plane
    count: 22
    L: 1,5 m
    bolts: {grade: ASTM A325, d: 20 mm, count: 3, pitch: 70,5 mm, end: 40 mm, edge: 45 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -190,975 kN}, {name: tração, N: 194,856 kN}]

  D2:
    group: diagonais e montantes
    note: Diagonais do grupo 2. Foram escolhidas as distâncias dos furos às bordas.
    section: L 101,6 x 9,8
    truss: plane
    count: 88
    L: 1,28 m
    bolts: {grade: ASTM A325, d: 16 mm, count: 3, pitch: 58,5 mm, end: 35 mm, edge: 45 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -114,781 kN}, {name: tração, N: 127,281 kN}]

  D3:
    group: diagonais e montantes
    note: Diagonais do grupo 3. Foram escolhidas as distâncias dos furos às bordas.
    section: L 76,2 x 7,3
    truss: plane
    count: 88
    L: 1,28 m
    bolts: {grade: ASTM A325, d: 12,7 mm, count: 3, pitch: 48,6 mm, end: 30 mm, edge: 32 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -66,524 kN}, {name: tração, N: 90,404 kN}]

  D4:
    group: diagonais e montantes
    note: Diagonais dos grupos 4 e 5, com os maiores esforços. Foram escolhidas as distâncias dos furos às bordas.
    section: L 63,5 x 6,1
    truss: plane
    count: 176
    L: 1,28 m
    bolts: {grade: ASTM A325, d: 12,7 mm, count: 2, pitch: 48,6 mm, end: 30 mm, edge: 28 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -52,94 kN}, {name: tração, N: 54,118 kN}]

  M1:
    group: diagonais e montantes
    note: Montantes do grupo 1 (fonte, tabelas 7, 18 e 19). Foram escolhidas as distâncias dos furos às bordas.
    section: L 101,6 x 12,2
    truss: plane
    count: 88
    L: 1 m
    bolts: {grade: ASTM A325, d: 16 mm, count: 3, pitch: 58,5 mm, end: 35 mm, edge: 45 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -136,428 kN}, {name: tração, N: 139,115 kN}]

  M2:
    group: diagonais e montantes
    note: Montantes do grupo 2. Foram escolhidas as distâncias dos furos às bordas.
    section: L 101,6 x 9,8
    truss: plane
    count: 88
    L: 1 m
    bolts: {grade: ASTM A325, d: 16 mm, count: 3, pitch: 58,5 mm, end: 35 mm, edge: 45 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -111,98 kN}, {name: tração, N: 108,052 kN}]

  M3:
    group: diagonais e montantes
    note: Montantes do grupo 3. Foram escolhidas as distâncias dos furos às bordas.
    section: L 101,6 x 9,8
    truss: plane
    count: 88
    L: 1 m
    bolts: {grade: ASTM A325, d: 12,7 mm, count: 3, pitch: 48,6 mm, end: 30 mm, edge: 45 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -82,436 kN}, {name: tração, N: 70,515 kN}]

  M4:
    group: diagonais e montantes
    note: Montantes dos grupos 4 e 5, com os maiores esforços. Foram escolhidas as distâncias dos furos às bordas.
    section: L 63,5 x 6,1
    truss: plane
    count: 176
    L: 1 m
    bolts: {grade: ASTM A325, d: 12,7 mm, count: 2, pitch: 48,6 mm, end: 30 mm, edge: 28 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -52,892 kN}, {name: tração, N: 41,202 kN}]

  MC:
    group: diagonais e montantes
    note: Montante central. Foram escolhidas a disposição dos seis parafusos, em duas linhas, e as distâncias às bordas.
    section: L 152,4 x 29,2
    truss: plane
    count: 11
    L: 1 m
    bolts: {grade: ASTM A325, d: 20 mm, count: 6, lines: 2, pitch: 141 mm, gauge: 60 mm, end: 50 mm, edge: 35 mm}
    gusset: *gusset
    forces: [{name: compressão, N: -301,224 kN}, {name: tração, N: 418,414 kN}]

  # Knee braces hold the bottom chord, and take 2.5% of its force.
  MF-original:
    note: >
      Mão-francesa da fonte (apêndice G), que lhe atribui 50,33 kN de resistência à compressão. Esse valor é o de
      uma cantoneira maior, L 1.3/4 x 1/4, com 1 m. Com o perfil e o comprimento de projeto, a barra não atende.
      Fica aqui como registro, fora da lista de material.
    section: L 1.1/2 x 1/4
    truss: plane
    count: 0
    L: 1,41 m
    forces: {N: -31,583 kN}

  MF:
    note: Mão-francesa que substitui a da fonte. Foram escolhidos o perfil e a disposição dos dois parafusos.
    section: L 2 x 3/16
    truss: plane
    count: 180
    L: 1,41 m
    bolts: {grade: ASTM A325, d: 12,7 mm, count: 2, pitch: 48,6 mm, end: 30 mm, edge: 22 mm}
    forces: [{name: compressão, N: -31,583 kN}, {name: tração, N: 29,612 kN}]

  # Purlins and girts, from their loads. The wind pressures are copied from the results of `wind`, under the names
  # beside them: when the wind changes, copy them again, here and in the sheeting.
  Terça:
    group: terças
    note: >
      Terça de maior largura de influência (fonte, 5.4), sob a sucção da água de barlavento com vento a 90°.
      Como na fonte, a linha de tirantes contém a terça lateralmente no meio do vão.
    section: U 254 x 29,76
    count: 220
    beam:
      spans: [8 m]
      slope: 10 deg
      width: 2,154 m
      sag_rods: 1
      bracing: [4 m]  # the sag rods; without this restraint it fails
      deflection: {limit: purlin}
      loads:
        - {name: "telhas, terças, tirantes e contraventamentos", action: G, p: 0,25 kN/m2}
        - {action: SC, load: {roof_slope: 17,6 %}}
        - {action: SC, load: {point: roof}, at: worst}
        - {action: VS, wind: p_90_EF_cpi_max}

  Terça-borda:
    group: terças
    note: >
      Terça das faixas de alta sucção, com pressão maior que a da fonte; já está contada entre as outras.
      Como na fonte, a linha de tirantes a contém lateralmente no meio do vão.
    section: U 254 x 29,76
    count: 0
    beam:
      spans: [8 m]
      slope: 10 deg
      width: 2,154 m
      sag_rods: 1
      bracing: [4 m]
      deflection: {limit: purlin}
      loads:
        - {name: "telhas, terças, tirantes e contraventamentos", action: G, p: 0,25 kN/m2}
        - {action: SC, load: {roof_slope: 17,6 %}}
        - {action: SC, load: {point: roof}, at: worst}
        - {action: VS, wind: p_local_L1}

  Travessa:
    group: travessas
    note: >
      Viga de tapamento lateral (fonte, 5.5), sob sucção e sob sobrepressão. Como na fonte, a linha de tirantes
      a contém lateralmente no meio do vão.
    section: U 254 x 29,76
    count: 60
    beam:
      spans: [8 m]
      slope: 90 deg
      width: 2,333 m
      sag_rods: 1
      bracing: [4 m]
      deflection: {limit: girt}
      loads:
        - {name: telhas e travessas, action: G, p: 0,12 kN/m2}
        - {action: VS, wind: p_0_A1_cpi_max}
        - {action: VP, wind: p_90_A_cpi_min}

  # Threaded rods. The 12.5 mm ones are counted together, under `takeoff`.
  CH:
    group: barras redondas
    note: >
      Contraventamento da cobertura (fonte, apêndice F.1). O comprimento foi deduzido do ângulo da barra.
      Supõe-se, aqui e nas outras barras redondas, montagem com pré-tensão.
    section: &rod {shape: round_bar, d: 12,5 mm}
    pretensioned: true
    count: 0
    L: 9,09 m
    forces: {N: 18,681 kN}

  CV:
    group: barras redondas
    note: Contraventamento vertical (fonte, apêndice F.1), na diagonal de um painel de 8 m × 7 m.
    section: {shape: round_bar, d: 40 mm}
    pretensioned: true
    count: 40
    L: 10,63 m
    forces: {N: 172,556 kN}

  Tirante:
    group: barras redondas
    note: Tirantes das terças e das travessas (fonte, apêndice F.2), com o comprimento do trecho mais longo.
    section: *rod
    pretensioned: true
    count: 0
    L: 4,63 m
    forces: [{name: cobertura, N: 5,167 kN}, {name: fechamento, N: 5,833 kN}]

  # Sheeting, by the clause in shed-clauses/sheeting.yaml.
  Telha-cobertura:
    group: telhas
    note: >
      Telha da cobertura (fonte, 5.7), fora das faixas de alta sucção. Como na fonte, usa-se a pressão dinâmica da
      estrutura, que supera os 0,874 kN/m² admitidos para vedações (classe A, com S3 = 0,88).
    sheeting:
      place: roof
      t: 0,65 mm
      supports: 4
      span: 2,31 m
      suction: 1,265 kN/m2  # p_90_EF_cpi_max
      pressure: 0,09 kN/m2  # p_0_IJ_cpi_min
      weight: 0,0618 kN/m2
      live: 0,25 kN/m2

  Telha-cobertura-borda:
    group: telhas
    note: >
      Faixas de alta sucção junto aos oitões, aos beirais e à cumeeira, onde o coeficiente chega a 1,6, e não ao 1,4
      da fonte. A telha de 0,65 mm não atende ali, e foi escolhida a de 0,95 mm.
    sheeting:
      place: roof
      t: 0,95 mm
      supports: 4
      span: 2,31 m
      suction: 1,63 kN/m2  # p_local_L1
      pressure: 0,09 kN/m2  # p_0_IJ_cpi_min
      weight: 0,09 kN/m2
      live: 0,25 kN/m2

  Telha-parede:
    group: telhas
    note: Telha das paredes laterais (fonte, 5.7), fora das faixas de alta sucção, com a mesma pressão dinâmica.
    sheeting:
      place: wall
      t: 0,65 mm
      supports: 3
      span: 2,333 m
      suction: 0,904 kN/m2  # p_0_A1_cpi_max
      pressure: 0,904 kN/m2  # p_90_A_cpi_min

  Telha-parede-canto:
    group: telhas
    note: >
      Faixas de alta sucção junto aos cantos, onde o coeficiente chega a 1,2, e não ao 1,0 da fonte. Sobre três
      apoios a telha não atende, e foram escolhidos quatro.
    sheeting:
      place: wall
      t: 0,65 mm
      supports: 4
      span: 2,333 m
      suction: 1,222 kN/m2  # p_local_walls
      pressure: 0,904 kN/m2  # p_90_A_cpi_min

takeoff:
  area: 3200 m2
  allowance: 15 %
  items:
    - {name: demais diagonais do grupo 1, section: "L 101,6 x 14,57", length: 1,28 m, count: 66}
    - {name: contraventamentos da cobertura e tirantes, section: *rod, length: 2268,24 m}
