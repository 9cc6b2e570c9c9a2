id: column.length
clause: 6.5.3
title: Comprimento de flambagem
evidence: one_source
provides: [L_0x, L_0y]
requires:
  - test: K_x >= 0.65 and K_y >= 0.65
    invalid: NBR 7190-1:2022 has no buckling length factor under 0.65, that of two fixed ends
    remedy: give 'Kx' and 'Ky' of at least 0.65, or 'Lx' and 'Ly' if the member is braced.
inputs:
  K_x: {key: Kx, name: coeficiente de flambagem em torno de x, doc: "Buckling length factor about x, from 0.65 to 2.4", above: 0, default: 1}
  K_y: {key: Ky, name: coeficiente de flambagem em torno de y, doc: "Buckling length factor about y, from 0.65 to 2.4", above: 0, default: 1}
rules:
  L_0x: {name: comprimento de flambagem em torno de x, formula: K_x * L_x}
  L_0y: {name: comprimento de flambagem em torno de y, formula: K_y * L_y}
examples:
  - {source: Model-computed, given: {L: 3 m, K_x: 0.8, L_y: 1.5 m}, expect: {L_0x: 2.4 m, L_0y: 1.5 m}}
  - {source: Model-computed, given: {L: 3 m, K_x: 0.5}, expect: {L_0x: invalid}}
