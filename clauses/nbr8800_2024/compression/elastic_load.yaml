id: compression.elastic_load
title: Força axial de flambagem elástica
rules:
  N_e:
    name: força axial de flambagem elástica
    cases:
      - when: shape == "L" and truss == "concentric"
        use: N_e_concentric
      - when: shape == "L"
        use: N_e_angle
      - when: shape == "2L"
        use: N_e_built_up
      - when: symmetry == "double"
        use: N_e_double
      - when: symmetry == "y"
        use: N_e_about_y
      - when: symmetry == "x"
        use: N_e_about_x
      - when: otherwise
        use: N_e_asymmetric
examples:
  - {source: Model-computed, given: {shape: L, truss: concentric, N_e_concentric: 1 kN}, expect: {N_e: 1 kN}}
  - {source: Model-computed, given: {shape: L, truss: plane, N_e_angle: 2 kN}, expect: {N_e: 2 kN}}
  - {source: Model-computed, given: {shape: I, symmetry: double, N_e_double: 3 kN}, expect: {N_e: 3 kN}}
  - {source: Model-computed, given: {shape: T, symmetry: y, N_e_about_y: 4 kN}, expect: {N_e: 4 kN}}
  - {source: Model-computed, given: {shape: U, symmetry: x, N_e_about_x: 5 kN}, expect: {N_e: 5 kN}}
  - {source: Model-computed, given: {shape: generic, symmetry: none, N_e_asymmetric: 6 kN}, expect: {N_e: 6 kN}}
  - {source: Model-computed, given: {shape: 2L, N_e_built_up: 7 kN}, expect: {N_e: 7 kN}}
