id: live.by_use
clause: 6.2
title: Cargas variáveis conforme o uso
evidence: text
provides: [p_uso]
inputs:
  occupancy:
    within: load
    key: use
    name: uso do local
    doc: What the floor is used for
    choices_from: live_loads.use
    aliases: {bedroom: dwelling, living_room: dwelling, kitchen: dwelling, bathroom: dwelling, pantry: laundry}
tables:
  live_loads:
    item: Tabela 10
    title: Cargas variáveis uniformemente distribuídas
    columns: {use: text, p: kN/m2, item: text, evidence: text, label: text}
    headings: {use: uso, p: carga}
    rows:
      - [dwelling, 1.5, -, -, "dormitório, sala, cozinha ou banheiro de residência"]
      - [laundry, 2, -, -, despensa ou área de serviço]
      - [dwelling_corridor, 1.5, -, -, corredor interno de residência]
      - [office_corridor, 2.5, -, -, corredor interno de escritório]
      - [shared_corridor, 3, -, -, corredor de uso comum]
      - [office, 2.5, -, -, escritórios e seus sanitários]
      - [private_stairs, 2.5, -, -, escada sem acesso público]
      - [public_stairs, 3, -, -, "escada de uso comum, de escritórios ou com acesso público"]
      - [mall_stairs, 4, -, -, escada de centro comercial]
      - [residential_balcony, 2.5, -, -, varanda ou terraço residencial]
      - [commercial_balcony, 3, -, -, varanda ou terraço comercial]
      - [public_balcony, 4, -, -, varanda ou terraço com acesso público]
      - [classroom, 3, -, -, sala de aula]
      - [reading_room, 3, -, -, sala de leitura sem estantes]
      - [reading_room_with_shelves, 4, -, -, sala de leitura com estantes]
      - [fixed_seats, 4, -, -, plateia com assentos fixos]
      - [movable_seats, 5, -, -, plateia com assentos móveis]
      - [shop, 4, -, one_source, loja]
      - [restaurant, 3, -, one_source, restaurante]
      - [sports_hall, 5, -, one_source, ginásio de esportes]
      - [storage, 7.5, -, -, depósito de uso geral]
      - [garage, 3, Tabela 13, one_source, garagem de veículos leves]
      - [ceiling, 0.1, -, -, forro acessível só para manutenção]
      - [roof_slab, 1, -, -, laje de cobertura acessível só para manutenção]
      - [roof_slab_with_solar_panels, 1.5, -, -, laje de cobertura com painéis solares]
rules:
  p_tab: {name: carga variável tabelada, table: live_loads, where: {use: occupancy}, column: p}
  p_uso:
    name: carga variável de uso
    unit: kN/m2
    cases:
      - when: occupancy == "storage" and H > 2.5 m
        item: Tabela 10
        formula: p_tab + 3 kN/m3 * (H - 2.5 m)
      - when: otherwise
        use: p_tab
examples:
  - {source: "Silva, Table 10", given: {occupancy: bedroom}, expect: {p_uso: 1.5 kN/m2}}
  - {source: "Silva, Table 10", given: {occupancy: public_balcony}, expect: {p_uso: 4 kN/m2}}
  - {source: Model-computed, given: {occupancy: storage, H: 4 m}, expect: {p_uso: 12 kN/m2}}
