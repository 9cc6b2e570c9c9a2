# A mezzanine of 6 m by 10 m for an office, from the floor's loads to the steel list. The loads, the sections, the
# joists' span and spacing and the quantities are those of a published lecture. What is marked "chosen" it leaves open.
format: 1
title: Mezanino de escritório, 6 m × 10 m
standards: [NBR 8800:2008, NBR 8681:2003]

title_block:
  work: Mezanino de escritório em oficina mecânica
  revision: "0"

paragraphs:
  introduction: >
    O piso, de painéis com contrapiso e cerâmica, apoia-se em vigotas (V1 e V2) de 2,5 m de vão, a cada 1,2 m. Elas se
    apoiam em cinco vigas transversais de 6 m (V3 e V4). Destas, três chegam aos pilares e duas às vigas longitudinais
    (V5), de 5 m. Os seis pilares têm 2,70 m. As cargas, os perfis e as quantidades vêm de uma aula publicada; a
    disposição das vigas, as suas ligações, a contraflecha e o travamento dos pilares foram escolhidos para este exemplo.
  actions: >
    O peso da estrutura é estimado em 0,30 kN/m² de piso. A sobrecarga de 2 kN/m² é a da aula, da NBR 6120:1980; a edição
    de 2019 pede 2,5 kN/m² em escritórios. Admite-se que o edifício existente trave o mezanino na horizontal.

actions:
  PP: {kind: steel_self_weight}
  PAINEL: {kind: industrialized_with_additions}
  CONTRAPISO: {kind: cast_in_place}
  SC: {kind: live, use: commercial}

defaults:
  material: ASTM A572 Gr 50

members:
  V1:
    note: Vigota interna.
    section: W 150 x 13,0
    count: 16
    beam: &joist
      spans: [2.5 m]
      ends: [fixed, fixed]
      width: 1.2 m
      bracing: continuous
      deflection: {limit: floor_beam, combination: rare}
      loads:
        - {action: PP, p: 0.30 kN/m2, name: estrutura}
        - {action: PAINEL, p: 0.32 kN/m2, name: painel}
        - {action: PAINEL, p: 0.16 kN/m2, name: piso cerâmico}
        - {action: CONTRAPISO, p: 0.57 kN/m2, name: contrapiso de 3 cm}
        - {action: SC, p: 2 kN/m2, name: escritório}
  V2:
    note: Vigota de borda, com metade da largura de influência.
    section: W 150 x 13,0
    count: 8
    beam: {<<: *joist, width: 0.6 m}

  # Chosen: pinned ends, a restraint at each joist, and the camber. A joist's end moment is taken by the next joist;
  # at V3, where there is none, the joist would pass as simply supported too.
  V3:
    note: Viga transversal de extremidade, com vigotas de um só lado.
    section: W 250 x 17,9
    count: 2
    beam:
      spans: [6 m]
      bracing: &joists [1.2 m, 2.4 m, 3.6 m, 4.8 m]
      deflection: {limit: floor_beam, combination: quasi_permanent}
      loads:
        - {reaction: V1, at: *joists, moment: ignore}
        - {reaction: V2, at: [0 m, 6 m], moment: ignore}
  V4:
    note: Viga transversal interna, com vigotas dos dois lados.
    section: W 250 x 17,9
    count: 3
    beam:
      spans: [6 m]
      bracing: *joists
      deflection: {limit: floor_beam, combination: quasi_permanent, camber: 10 mm}
      loads:
        - {reaction: V1, times: 2, at: *joists, moment: ignore}
        - {reaction: V2, times: 2, at: [0 m, 6 m], moment: ignore}
  # Chosen: columns 5 m apart, so that every other V4 rests at the middle of a V5.
  V5:
    note: Viga longitudinal.
    section: W 250 x 17,9
    count: 4
    beam:
      spans: [5 m]
      bracing: [2.5 m]
      deflection: {limit: floor_beam, combination: quasi_permanent}
      loads:
        - {reaction: V4, at: 2.5 m}

  # Chosen: both ends pinned and held sideways.
  P1:
    note: Pilar de canto.
    section: W 150 x 22,5
    L: 2.70 m
    count: 4
    carries: [V3, V5]
  P2:
    note: Pilar intermediário.
    section: W 150 x 22,5
    L: 2.70 m
    count: 2
    carries: [V4, {reaction: V5, times: 2}]

takeoff:
  area: 60 m2
  items:
    # Chosen: the lecture lists 64 m of this section, and the floor takes 60 m.
    - {name: Escada, section: "W 150 x 13,0", length: 2 m, count: 2}
