# This edition has no such table, so the older one is cited.
id: compression.end_conditions
clause: E.2
title: Coeficientes de flambagem de barras isoladas
edition: NBR 8800:2008
evidence: one_source
tables:
  end_conditions:
    item: Tabela E.1
    evidence: text
    title: Coeficientes de flambagem por flexão, valores recomendados
    columns: {ends: text, K: number, label: text}
    headings: {ends: extremidades}
    rows:
      - [fixed_fixed, 0.65, biengastada]
      - [fixed_pinned, 0.80, engastada e rotulada]
      - [fixed_guided, 1.2, engastada e com engaste deslizante]
      - [pinned_pinned, 1.0, birrotulada]
      - [fixed_free, 2.1, engastada e livre]
      - [pinned_guided, 2.0, rotulada e com engaste deslizante]
  torsion_end_conditions:
    item: E.2.2
    title: Coeficientes de flambagem por torção
    columns: {ends: text, K: number, label: text}
    headings: {ends: extremidades}
    rows:
      - [held_held, 1.0, giro impedido e empenamento livre nas duas extremidades]
      - [fixed_free, 2.0, uma extremidade com giro e empenamento impedidos e a outra livre]
rules:
  K_x_tab:
    name: coeficiente de flambagem em torno de x
    symbol: K_x
    table: end_conditions
    where: {ends: ends_x}
    column: K
    requires: [{test: not given(K_x), invalid: it has both 'Kx' and 'ends_x', remedy: keep one of them.}]
  K_y_tab:
    name: coeficiente de flambagem em torno de y
    symbol: K_y
    table: end_conditions
    where: {ends: ends_y}
    column: K
    requires: [{test: not given(K_y), invalid: it has both 'Ky' and 'ends_y', remedy: keep one of them.}]
  K_z_tab:
    name: coeficiente de flambagem por torção
    symbol: K_z
    table: torsion_end_conditions
    where: {ends: ends_z}
    column: K
    requires: [{test: not given(K_z), invalid: it has both 'Kz' and 'ends_z', remedy: keep one of them.}]
examples:
  - source: Column exercises, 1 (its copy of Table E.1)
    given: {ends_x: fixed_free, ends_y: fixed_pinned, ends_z: fixed_free}
    expect: {K_x_tab: 2.1, K_y_tab: 0.8, K_z_tab: 2}
  - {source: Model-computed, given: {ends_x: fixed_free, K_x: 1}, expect: {K_x_tab: invalid}}
