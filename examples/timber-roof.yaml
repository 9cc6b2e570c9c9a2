# A tiled roof on timber trusses, under the current editions. Everything passes: expect exit code 0.
#   lastro check examples/timber-roof.yaml
#   lastro report examples/timber-roof.yaml -o memorial.pdf
format: 1
title: Cobertura de madeira com 9 m de vão
standards: [NBR 7190-1:2022, NBR 8681:2025, NBR 6120:2019]

title_block:
  work: Exemplo de cobertura com telhas cerâmicas
  revision: 0

paragraphs:
  introduction: >
    Telhado de duas águas, inclinado a 20°, sobre tesouras Howe de 9 m de vão, a cada 2,5 m. Cada tesoura tem seis
    painéis de 1,5 m, e as terças se apoiam nos nós. As dimensões e a sucção do vento foram escolhidas para este
    exemplo. Verificam-se as terças, os banzos e o entalhe que os une; caibros, ripas, diagonais, montantes e emendas
    ficam de fora.
  actions: >
    Os esforços nos banzos vêm do equilíbrio do nó de apoio, com nós rotulados. Cada nó interno do banzo superior
    recebe 0,825 kN de madeira (0,22 kN/m² em planta), 1,796 kN de telhas (0,45 kN/m² de telhado) e 0,9375 kN de
    sobrecarga (0,25 kN/m² em planta). O vento é uma sucção de 0,50 kN/m², igual nas duas águas.

actions:
  PP: {kind: timber_self_weight}
  TELHA: {kind: industrialized_with_additions}
  SC: {kind: live, use: roof, group: manutenção}
  PESSOA: {kind: live, use: roof, group: manutenção}  # the 1 kN load; the group keeps it apart from SC
  V: {kind: wind}

defaults:
  material: native D50
  load_class: long
  moisture_class: 2

members:
  # From its loads. The slope tilts the section, so it bends about both axes.
  Terça:
    note: Terça biapoiada entre duas tesouras, contida lateralmente só nos apoios.
    section: {shape: rectangle, b: 8 cm, h: 12 cm}
    beam:
      spans: [2,5 m]
      slope: 20 deg
      width: 1,596 m  # along the slope
      self_weight: PP
      loads:
        - {name: caibros e ripas, action: PP, p: 0,10 kN/m2}
        - {action: TELHA, load: {component: clay_tile}}
        - {action: SC, load: {roof_slope: 36,4 %}}
        - {action: PESSOA, load: {point: roof}, at: worst}
        - {action: V, p: -0,50 kN/m2}

  # From each action's characteristic effects, which Lastro combines.
  Banzo superior:
    note: >
      Painel junto ao apoio, o mais comprimido, contido nos dois planos pelos nós e pelas terças.
      A carga de 1 kN atua no meio do painel.
    section: {shape: rectangle, b: 6 cm, h: 12 cm}
    L: 1,596 m
    effects:
      PP: {N: -6,03 kN}
      TELHA: {N: -13,13 kN}
      SC: {N: -6,85 kN}
      PESSOA: {N: -1,39 kN, Mx: 0,375 kN.m, Vy: 0,47 kN}
      V: {N: 13,71 kN}

  Banzo inferior:
    note: >
      Painel junto ao apoio, o mais tracionado. A área líquida desconta o entalhe de 4 cm. A reação sobre a cinta é a
      da combinação 1,3 PP + 1,4 TELHA + 1,5 SC.
    section: {shape: rectangle, b: 6 cm, h: 16 cm}
    L: 1,5 m
    An: 72 cm2
    effects:
      PP: {N: 5,67 kN}
      TELHA: {N: 12,34 kN}
      SC: {N: 6,44 kN}
      V: {N: -12,54 kN}
    bearing: {R: 14,98 kN, length: 15 cm}

  # From a design force.
  Entalhe:
    note: >
      Dente simples de 4 cm no banzo inferior, com a face em esquadro com o banzo superior: a força faz 20° com as
      fibras, e a face mede 4 cm / cos 20°. A força é a do banzo superior em 1,3 PP + 1,4 TELHA + 1,5 SC.
      O cisalhamento da madeira à frente do dente e os parafusos de montagem devem ser verificados à parte.
    section: {shape: rectangle, b: 6 cm, h: 16 cm}
    L: 1,5 m
    bearing: {R: 36,5 kN, length: 4,26 cm, angle: 20 deg}
