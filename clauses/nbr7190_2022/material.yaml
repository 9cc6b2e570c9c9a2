id: timber.classes
clause: 5.7.1
title: Classes de resistência
evidence: two_sources
provides: [class_table, f_m_k, f_t0_k, f_c0_k, f_c90_k, f_v_k, E_ser, E_tab_05, m_lin_ef]
inputs:
  material:
    name: classe de resistência
    doc: The strength class, with its table, since D30 to D60 are in both
    choices_from: strength_classes.class
    meaning: classes of NBR 7190-1:2022, named by their compressive (native) or bending (structural) strength
    aliases:
      nativa D20: native D20
      nativa D30: native D30
      nativa D40: native D40
      nativa D50: native D50
      nativa D60: native D60
      estrutural C14: structural C14
      estrutural C16: structural C16
      estrutural C18: structural C18
      estrutural C20: structural C20
      estrutural C22: structural C22
      estrutural C24: structural C24
      estrutural C27: structural C27
      estrutural C30: structural C30
      estrutural C35: structural C35
      estrutural C40: structural C40
      estrutural C45: structural C45
      estrutural C50: structural C50
      estrutural D18: structural D18
      estrutural D24: structural D24
      estrutural D30: structural D30
      estrutural D35: structural D35
      estrutural D40: structural D40
      estrutural D50: structural D50
      estrutural D60: structural D60
      estrutural D70: structural D70
tables:
  strength_classes:
    title: Classes de resistência, a 12% de umidade
    columns:
      {class: text, class_table: text, f_m_k: MPa, f_t0_k: MPa, f_c0_k: MPa, f_c90_k: MPa, f_v_k: MPa, E_ser: GPa, E_tab_05: GPa,
       rho: kg/m3, item: text, label: text}
    headings:
      {class: classe, class_table: ensaio, f_m_k: "fb,k", f_t0_k: "ft0,k", f_c0_k: "fc0,k", f_c90_k: "fc90,k", f_v_k: "fv,k",
       E_ser: "E0,med", E_tab_05: "E0,05", rho: ρ média}
    rows:
      - [native D20, native, -, -, 20, -, 4, 10, -, 500, Tabela 2, D20 de floresta nativa]
      - [native D30, native, -, -, 30, -, 5, 12, -, 625, Tabela 2, D30 de floresta nativa]
      - [native D40, native, -, -, 40, -, 6, 14.5, -, 750, Tabela 2, D40 de floresta nativa]
      - [native D50, native, -, -, 50, -, 7, 16.5, -, 850, Tabela 2, D50 de floresta nativa]
      - [native D60, native, -, -, 60, -, 8, 19.5, -, 1000, Tabela 2, D60 de floresta nativa]
      - [structural C14, structural, 14, 8, 16, 2.0, 3.0, 7, 4.7, 350, Tabela 3, C14 de peças estruturais]
      - [structural C16, structural, 16, 10, 17, 2.2, 3.2, 8, 5.4, 370, Tabela 3, C16 de peças estruturais]
      - [structural C18, structural, 18, 11, 18, 2.2, 3.4, 9, 6.0, 380, Tabela 3, C18 de peças estruturais]
      - [structural C20, structural, 20, 12, 19, 2.3, 3.6, 9.5, 6.4, 390, Tabela 3, C20 de peças estruturais]
      - [structural C22, structural, 22, 13, 20, 2.4, 3.8, 10, 6.7, 410, Tabela 3, C22 de peças estruturais]
      - [structural C24, structural, 24, 14, 21, 2.5, 4.0, 11, 7.4, 420, Tabela 3, C24 de peças estruturais]
      - [structural C27, structural, 27, 16, 22, 2.6, 4.0, 12, 7.7, 450, Tabela 3, C27 de peças estruturais]
      - [structural C30, structural, 30, 18, 23, 2.7, 4.0, 12, 8.0, 460, Tabela 3, C30 de peças estruturais]
      - [structural C35, structural, 35, 21, 25, 2.8, 4.0, 13, 8.7, 480, Tabela 3, C35 de peças estruturais]
      - [structural C40, structural, 40, 24, 26, 2.9, 4.0, 14, 9.4, 500, Tabela 3, C40 de peças estruturais]
      - [structural C45, structural, 45, 27, 27, 3.1, 4.0, 15, 10, 520, Tabela 3, C45 de peças estruturais]
      - [structural C50, structural, 50, 30, 29, 3.2, 4.0, 16, 11, 550, Tabela 3, C50 de peças estruturais]
      - [structural D18, structural, 18, 11, 18, 7.5, 3.4, 9.5, 8.0, 570, Tabela 3, D18 de peças estruturais]
      - [structural D24, structural, 24, 14, 21, 7.8, 4.0, 10, 8.5, 580, Tabela 3, D24 de peças estruturais]
      - [structural D30, structural, 30, 18, 23, 8.0, 4.0, 11, 9.2, 640, Tabela 3, D30 de peças estruturais]
      - [structural D35, structural, 35, 21, 25, 8.1, 4.0, 12, 10, 650, Tabela 3, D35 de peças estruturais]
      - [structural D40, structural, 40, 24, 26, 8.3, 4.0, 13, 11, 660, Tabela 3, D40 de peças estruturais]
      - [structural D50, structural, 50, 30, 29, 9.3, 4.0, 14, 12, 750, Tabela 3, D50 de peças estruturais]
      - [structural D60, structural, 60, 36, 32, 11, 4.5, 17, 14, 840, Tabela 3, D60 de peças estruturais]
      - [structural D70, structural, 70, 42, 34, 13.5, 5.0, 20, 16.8, 1080, Tabela 3, D70 de peças estruturais]
rules:
  class_table:
    name: origem da classe
    labels: {native: corpos de prova isentos de defeitos, structural: peças de tamanho estrutural}
    table: strength_classes
    where: {class: material}
  f_m_k: {name: resistência característica à flexão, unit: kN/cm2, table: strength_classes, where: {class: material}}
  f_t0_k: {name: resistência característica à tração paralela às fibras, unit: kN/cm2, table: strength_classes, where: {class: material}}
  f_c0_k: {name: resistência característica à compressão paralela às fibras, unit: kN/cm2, table: strength_classes, where: {class: material}}
  f_c90_k: {name: resistência característica à compressão normal às fibras, unit: kN/cm2, table: strength_classes, where: {class: material}}
  f_v_k: {name: resistência característica ao cisalhamento, unit: kN/cm2, table: strength_classes, where: {class: material}}
  E_ser: {name: módulo de elasticidade médio, symbol: E_0_med, unit: kN/cm2, table: strength_classes, where: {class: material}}
  E_tab_05: {name: módulo de elasticidade característico, symbol: E_0_05, unit: kN/cm2, table: strength_classes, where: {class: material}}
  rho: {name: densidade média, table: strength_classes, where: {class: material}}
  m_lin_ef: {name: massa linear, symbol: m, unit: kg/m, formula: rho * A_g}
examples:
  - source: Santos (UFAL, 2026), column, at second hand
    given: {material: structural C40}
    expect: {class_table: structural, f_c0_k: 26 MPa, E_tab_05: 9400 MPa}
  - source: Model-computed
    given: {material: estrutural C24, A_g: 200 cm2}
    expect: {f_m_k: 24 MPa, f_t0_k: 14 MPa, f_c90_k: 2.5 MPa, f_v_k: 4 MPa, E_ser: 11 GPa, m_lin_ef: 8.4 kg/m}
