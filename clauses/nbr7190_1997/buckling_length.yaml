# This edition takes no credit for end fixity, so no factor is under 1.
id: column.length
clause: 7.5.1
title: Comprimento de flambagem
evidence: one_source
provides: [L_0x, L_0y]
inputs:
  K_x: {key: Kx, name: coeficiente de flambagem em torno de x, doc: "Buckling length factor about x: 1, or 2 for a cantilever", min: 1, default: 1}
  K_y: {key: Ky, name: coeficiente de flambagem em torno de y, doc: "Buckling length factor about y: 1, or 2 for a cantilever", min: 1, default: 1}
  ends_x: {name: vínculos na flambagem em torno de x, doc: "The end conditions for buckling about x, in place of Kx", choices_from: end_conditions.ends}
  ends_y: {name: vínculos na flambagem em torno de y, doc: "The end conditions for buckling about y, in place of Ky", choices_from: end_conditions.ends}
tables:
  end_conditions:
    title: Coeficientes de flambagem
    evidence: unconfirmed
    columns: {ends: text, K: number, label: text}
    headings: {ends: extremidades}
    rows:
      - [fixed_fixed, 1, biengastada]
      - [fixed_pinned, 1, engastada e rotulada]
      - [pinned_pinned, 1, birrotulada]
      - [fixed_free, 2, engastada e livre]
rules:
  K_x_tab:
    name: coeficiente de flambagem em torno de x
    symbol: K_x
    requires: [{test: not given(K_x), invalid: it has both 'Kx' and 'ends_x', remedy: keep one of them.}]
    table: end_conditions
    where: {ends: ends_x}
    column: K
  K_y_tab:
    name: coeficiente de flambagem em torno de y
    symbol: K_y
    requires: [{test: not given(K_y), invalid: it has both 'Ky' and 'ends_y', remedy: keep one of them.}]
    table: end_conditions
    where: {ends: ends_y}
    column: K
  L_0x:
    name: comprimento de flambagem em torno de x
    cases:
      - when: given(ends_x)
        formula: K_x_tab * L_x
      - when: otherwise
        formula: K_x * L_x
  L_0y:
    name: comprimento de flambagem em torno de y
    cases:
      - when: given(ends_y)
        formula: K_y_tab * L_y
      - when: otherwise
        formula: K_y * L_y
examples:
  - {source: Model-computed, given: {L: 3 m, ends_x: fixed_free, ends_y: fixed_pinned}, expect: {L_0x: 6 m, L_0y: 3 m}}
  - {source: Model-computed, given: {L: 3 m, K_x: 2, L_y: 1.5 m}, expect: {L_0x: 6 m, L_0y: 1.5 m}}
  - {source: Model-computed, given: {L: 3 m, K_x: 2, ends_x: fixed_free}, expect: {L_0x: invalid}}
