id: column.length
clause: 7.5.1
title: Comprimento de flambagem
evidence: one_source
provides: [L_0x, L_0y]
requires:
  - test: K_x >= 1 and K_y >= 1
    invalid: NBR 7190:1997 does not let end fixity shorten the buckling length
    remedy: give 'Kx' and 'Ky' of at least 1 (2 for a cantilever), or 'Lx' and 'Ly' if the member is braced.
inputs:
  K_x: {key: Kx, name: coeficiente de flambagem em torno de x, doc: "Buckling length factor about x: 1, or 2 for a cantilever", above: 0, default: 1}
  K_y: {key: Ky, name: coeficiente de flambagem em torno de y, doc: "Buckling length factor about y: 1, or 2 for a cantilever", above: 0, default: 1}
rules:
  L_0x: {name: comprimento de flambagem em torno de x, formula: K_x * L_x}
  L_0y: {name: comprimento de flambagem em torno de y, formula: K_y * L_y}
examples:
  - {source: Model-computed, given: {L: 3 m, K_x: 2, L_y: 1.5 m}, expect: {L_0x: 6 m, L_0y: 1.5 m}}
  - {source: Model-computed, given: {L: 3 m, K_x: 0.8}, expect: {L_0x: invalid}}
