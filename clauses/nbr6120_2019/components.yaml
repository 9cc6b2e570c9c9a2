id: weight.components
clause: 5.4
title: Peso de componentes construtivos
evidence: text
provides: [p_componente, component_basis]
inputs:
  component:
    within: load
    name: componente construtivo
    doc: A building component by its weight per area
    choices_from: components.component
tables:
  components:
    title: Peso de componentes, por área da sua superfície ou da projeção horizontal
    columns: {component: text, p: kN/m2, basis: text, item: text, label: text}
    headings: {component: componente, p: peso, basis: área de referência}
    rows:
      - [drywall, 0.5, surface, Tabela 3, parede de gesso acartonado]
      - [aluminium_frame, 0.2, surface, Tabela 3, caixilho de alumínio com vidro]
      - [iron_frame, 0.3, surface, Tabela 3, caixilho de ferro com vidro]
      - [full_height_frame, 0.5, surface, Tabela 3, "caixilho de piso a piso, até 4 m"]
      - [floor_finish_5cm, 1.0, surface, Tabela 4, "revestimento de piso residencial ou comercial, 5 cm"]
      - [floor_finish_7cm, 1.4, surface, Tabela 4, "revestimento de piso residencial ou comercial, 7 cm"]
      - [industrial_finish_5cm, 1.7, surface, Tabela 4, "revestimento de piso industrial, 5 cm"]
      - [industrial_finish_7cm, 2.4, surface, Tabela 4, "revestimento de piso industrial, 7 cm"]
      - [raised_floor, 0.5, surface, Tabela 4, piso elevado]
      - [roof_membrane_10cm, 1.8, surface, Tabela 4, "impermeabilização com proteção mecânica, 10 cm"]
      - [roof_membrane_15cm, 2.7, surface, Tabela 4, "impermeabilização com proteção mecânica, 15 cm"]
      - [clay_tile, 0.45, surface, Tabela 5, telha cerâmica]
      - [colonial_tile, 0.60, surface, Tabela 5, telha cerâmica colonial ou germânica]
      - [fibre_cement_4mm, 0.14, surface, Tabela 5, "telha ondulada de fibrocimento, 4 mm"]
      - [fibre_cement_5mm, 0.16, surface, Tabela 5, "telha ondulada de fibrocimento, 5 mm"]
      - [fibre_cement_6mm, 0.18, surface, Tabela 5, "telha ondulada de fibrocimento, 6 mm"]
      - [fibre_cement_8mm, 0.24, surface, Tabela 5, "telha ondulada de fibrocimento, 8 mm"]
      - [steel_sheet_0.5mm, 0.06, surface, Tabela 5, "telha de aço, 0,5 mm"]
      - [steel_sheet_0.8mm, 0.10, surface, Tabela 5, "telha de aço, 0,8 mm"]
      - [steel_sheet_1.25mm, 0.14, surface, Tabela 5, "telha de aço, 1,25 mm"]
      - [aluminium_sheet_0.6mm, 0.025, surface, Tabela 5, "telha de alumínio, 0,6 mm"]
      - [aluminium_sheet_0.8mm, 0.035, surface, Tabela 5, "telha de alumínio, 0,8 mm"]
      - [plastic_sheet, 0.05, surface, Tabela 5, telha plástica]
      - [glass_tile, 0.45, surface, Tabela 5, telha de vidro]
      - [clay_roof_on_timber, 0.7, plan, Tabela 6, "telhado cerâmico com estrutura de madeira, inclinação até 40%"]
      - [colonial_roof_on_timber, 0.85, plan, Tabela 6, "telhado colonial com estrutura de madeira, inclinação até 40%"]
      - [fibre_cement_roof_on_timber, 0.4, plan, Tabela 6, telhado de fibrocimento de até 5 mm com estrutura de madeira]
      - [aluminium_roof_on_steel, 0.3, plan, Tabela 6, telhado de alumínio com estrutura de aço]
      - [plasterboard_ceiling, 0.25, surface, Tabela 8, forro de gesso acartonado]
      - [plaster_tile_ceiling, 0.15, surface, Tabela 8, forro de placas de gesso]
      - [light_ceiling, 0.10, surface, Tabela 8, "forro de PVC, fibra mineral ou alumínio"]
      - [bare_ducts, 0.20, plan, Tabela 8, dutos sem isolamento]
      - [insulated_ducts, 0.30, plan, Tabela 8, dutos com isolamento]
      - [sprinklers_65mm, 0.10, plan, Tabela 8, "rede de chuveiros automáticos, até 65 mm"]
      - [sprinklers_80mm, 0.15, plan, Tabela 8, "rede de chuveiros automáticos, até 80 mm"]
rules:
  p_componente: {name: peso do componente, table: components, where: {component: component}, column: p}
  component_basis:
    name: área de referência do peso
    labels: {surface: superfície do componente, plan: projeção horizontal}
    table: components
    where: {component: component}
    column: basis
examples:
  - {source: "Silva, Table 4", given: {component: floor_finish_7cm}, expect: {p_componente: 1.4 kN/m2, component_basis: surface}}
  - {source: Model-computed, given: {component: clay_roof_on_timber}, expect: {p_componente: 0.7 kN/m2, component_basis: plan}}
