# What a beam's load may say in place of a figure. Lastro reads load_form, then p_k, q_k or P_k.
id: load.named
title: Carga tomada das tabelas
provides: [load_form, load_nature, on_slope, acts_alone, p_k, q_k, P_k]
requires:
  - test: given(occupancy) or given(i) or given(q_parede) or given(point) or given(component) or given(substance) or given(wall)
    invalid: the load names no row of a table
    remedy: give one of 'use', 'roof_slope', 'partitions', 'point', 'component', 'material' or 'wall'.
  - test: >
      not (given(occupancy) and (given(i) or given(q_parede) or given(point) or given(component) or given(substance) or given(wall))
      or given(i) and (given(q_parede) or given(point) or given(component) or given(substance) or given(wall))
      or given(q_parede) and (given(point) or given(component) or given(substance) or given(wall))
      or given(point) and (given(component) or given(substance) or given(wall))
      or given(component) and (given(substance) or given(wall))
      or given(substance) and given(wall))
    invalid: the load names rows of two tables
    remedy: write one load for each.
  - test: >
      (not given(e) or given(wall) or given(substance) and not given(A)) and (not given(A) or given(substance))
      and (not given(e_rev) or given(wall))
      and (not given(H) or given(wall) or given(component) or given(substance) and given(e) or given(occupancy) and occupancy == "storage")
    invalid: the load has a key that its row has no use for
    remedy: "'thickness' or 'area' goes with 'material', 'thickness' and 'render' with 'wall', and 'height' with whatever stands upright."
inputs:
  load:
    name: carga
    doc: A load named by its row in the tables
    fields:
      e: {key: thickness, name: espessura, doc: The thickness of a layer of material or of a wall's blocks, unit: cm, above: 0}
      A: {key: area, name: área da seção, doc: The cross-section of a bar of material, unit: m2, above: 0}
      H: {key: height, name: altura, doc: "The height of a wall or panel, which makes a line load; or that of the stack in a store", unit: m, above: 0}
rules:
  load_form:
    name: forma da carga
    labels: {area: por unidade de área, line: por unidade de comprimento, point: concentrada}
    cases:
      - when: given(point)
        value: point
      - when: given(wall) or given(A) or given(H) and not given(occupancy)
        value: line
      - when: otherwise
        value: area
  load_nature:
    name: natureza da carga
    labels: {permanent: permanente, variable: variável}
    cases:
      - when: given(component) or given(substance) or given(wall)
        value: permanent
      - when: otherwise
        value: variable
  on_slope:
    name: carga por unidade de área da superfície inclinada
    formula: given(substance) or given(component) and component_basis == "surface"
  acts_alone:
    name: carga que atua sem as outras ações variáveis
    formula: given(point)
  p_k:
    name: carga característica por unidade de área
    unit: kN/m2
    cases:
      - {when: given(occupancy), use: p_uso}
      - {when: given(i), use: p_cobertura}
      - {when: given(q_parede), use: p_divisorias}
      - {when: given(component), use: p_componente}
      - {when: given(substance), use: p_camada}
      - {when: otherwise, use: p_parede}
  q_k:
    name: carga característica por unidade de comprimento
    unit: kN/m
    cases:
      - {when: given(A), use: q_barra}
      - {when: otherwise, formula: p_k * H}
  P_k: {name: carga concentrada característica, use: P_isolada}
examples:
  - source: Silva, Table 10
    given: {occupancy: office}
    expect: {load_form: area, load_nature: variable, on_slope: false, acts_alone: false, p_k: 2.5 kN/m2}
  - {source: Model-computed, given: {i: 10 %}, expect: {p_k: 0.25 kN/m2, on_slope: false}}
  - {source: Model-computed, given: {q_parede: 1.5 kN/m}, expect: {p_k: 0.75 kN/m2}}
  - {source: Model-computed, given: {component: steel_sheet_0.5mm}, expect: {p_k: 0.06 kN/m2, on_slope: true, load_nature: permanent}}
  - {source: Model-computed, given: {component: drywall, H: 3 m}, expect: {load_form: line, q_k: 1.5 kN/m}}
  - {source: Model-computed, given: {substance: reinforced_concrete, e: 10 cm}, expect: {p_k: 2.5 kN/m2, on_slope: true}}
  - {source: Model-computed, given: {substance: reinforced_concrete, A: 800 cm2}, expect: {load_form: line, q_k: 2 kN/m}}
  - {source: Model-computed, given: {wall: clay_block, e: 14 cm, e_rev: 2 cm, H: 3 m}, expect: {load_form: line, q_k: 5.7 kN/m}}
  - {source: Model-computed, given: {point: roof}, expect: {load_form: point, P_k: 1 kN, acts_alone: true}}
  - {source: Model-computed, given: {e: 10 cm}, expect: {load_form: invalid}}
  - {source: Model-computed, given: {occupancy: office, component: drywall}, expect: {load_form: invalid}}
  - {source: Model-computed, given: {occupancy: office, e: 10 cm}, expect: {load_form: invalid}}
