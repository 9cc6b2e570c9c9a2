id: wind.height
title: Altura de referência
provides: [z_ref]
rules:
  z_ref:
    name: altura em que se toma a pressão dinâmica
    unit: m
    cases:
      - when: given(z) or not given(building)
        formula: z
      - when: otherwise
        reading: Sem altura informada, a pressão dinâmica é a da cumeeira, em toda a edificação.
        formula: z_topo
examples:
  - {source: Model-computed, given: {z: 10 m}, expect: {z_ref: 10 m}}
  - {source: Model-computed, given: {building: true, b: 20 m, h: 8 m, theta: 10 deg}, expect: {z_ref: 9.7633 m}}
