id: wind.roughness
clause: 5.3.3
title: Fator de rugosidade, dimensões e altura
evidence: two_sources
provides: [S_2]
inputs:
  terrain:
    from: project
    within: wind
    name: categoria do terreno
    doc: "The roughness: I open water, II open country, III sparse low obstacles, IV towns and industry, V city centres and forest"
    choices:
      I: I (superfície lisa e extensa)
      II: II (campo aberto)
      III: III (obstáculos baixos e esparsos)
      IV: IV (zona urbana ou industrial)
      V: V (obstáculos altos e densos)
    aliases: {"1": I, "2": II, "3": III, "4": IV, "5": V}
tables:
  profile:
    item: Tabela 1
    title: Parâmetros do perfil de velocidades
    columns: {terrain: text, class: text, b_m: number, p: number, z_g: m}
    headings: {terrain: categoria, class: classe, b_m: b, z_g: zg}
    rows:
      - [I, A, 1.10, 0.06, 250]
      - [I, B, 1.11, 0.065, 250]
      - [I, C, 1.12, 0.07, 250]
      - [II, A, 1.00, 0.085, 300]
      - [II, B, 1.00, 0.09, 300]
      - [II, C, 1.00, 0.10, 300]
      - [III, A, 0.94, 0.10, 350]
      - [III, B, 0.94, 0.105, 350]
      - [III, C, 0.93, 0.115, 350]
      - [IV, A, 0.86, 0.12, 420]
      - [IV, B, 0.85, 0.125, 420]
      - [IV, C, 0.84, 0.135, 420]
      - [V, A, 0.74, 0.15, 500]
      - [V, B, 0.73, 0.16, 500]
      - [V, C, 0.71, 0.175, 500]
rules:
  b_m: {name: parâmetro do perfil de velocidades, table: profile, where: {terrain: terrain, class: size_class}}
  p: {name: expoente do perfil de velocidades, table: profile, where: {terrain: terrain, class: size_class}}
  z_g: {name: altura da camada-limite, table: profile, where: {terrain: terrain, class: '"A"'}}
  z_ef:
    name: altura usada no fator de rugosidade
    unit: m
    cases:
      - when: terrain == "V"
        formula: max(z_ref, 10 m)
      - when: otherwise
        item: Tabela 2
        reading: O fator de rugosidade vem da expressão, com altura não menor que 5 m, que é a primeira linha dos valores tabelados.
        formula: max(z_ref, 5 m)
  S_2:
    name: fator de rugosidade, dimensões e altura
    requires:
      - test: z_ref <= z_g
        not_covered: A altura passa do topo da camada-limite, até onde vale o perfil de velocidades.
    formula: b_m * F_r * (z_ef / (10 m)) ^ p
examples:
  - source: Benvenuti (2023), wind on the shed
    given: {terrain: III, stated_class: C, z: 11.53 m}
    expect: {S_2: 0.90}
    tolerance: 0.5 %
    note: The source prints two digits.
  - {source: Model-computed, given: {terrain: IV, stated_class: B, z: 10 m}, expect: {S_2: 0.833}}
  - {source: Model-computed, given: {terrain: II, stated_class: A, z: 3 m}, expect: {S_2: 0.94278}}
  - {source: Model-computed, given: {terrain: V, stated_class: A, z: 6 m}, expect: {S_2: 0.74}}
  - {source: Model-computed, given: {terrain: I, stated_class: A, z: 260 m}, expect: {S_2: not_covered}}
