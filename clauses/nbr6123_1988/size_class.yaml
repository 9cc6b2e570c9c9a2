id: wind.size_class
clause: 5.3.2
title: Classe da edificação
evidence: one_source
provides: [size_class]
inputs:
  stated_class:
    from: project
    within: wind
    key: class
    name: classe informada
    doc: "By the largest dimension of the face that meets the wind: A up to 20 m, B up to 50 m, C above; by default, the gable's"
    choices: [A, B, C]
rules:
  l_frontal: {name: maior dimensão do oitão, unit: m, formula: "max(b, z_topo)"}
  size_class:
    name: classe da edificação
    reading: Uma só classe serve às duas direções do vento. Se o projeto não a informa, é a do oitão, que dá a maior pressão.
    cases:
      - when: given(stated_class) or not given(building)
        formula: stated_class
      - when: l_frontal <= 20 m
        value: A
      - when: l_frontal <= 50 m
        value: B
      - when: otherwise
        value: C
examples:
  - {source: Model-computed, given: {stated_class: C}, expect: {size_class: C}}
  - {source: Model-computed, given: {building: true, b: 20 m, z_topo: 9 m}, expect: {size_class: A}}
  - {source: Model-computed, given: {building: true, b: 20 m, z_topo: 21 m}, expect: {size_class: B}}
  - {source: Model-computed, given: {building: true, b: 51 m, z_topo: 9 m}, expect: {size_class: C}}
