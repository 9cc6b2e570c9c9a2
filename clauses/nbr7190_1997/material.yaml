id: timber.classes
clause: 6.3.5
title: Classes de resistência
evidence: two_sources
provides: [wood_group, f_c0_k, f_v_k, E_ser, m_lin_ef]
inputs:
  material:
    name: classe de resistência
    doc: The strength class, with its table, since C20 and C30 are in both
    choices_from: strength_classes.class
    meaning: classes of NBR 7190:1997, named by their compressive strength
    aliases:
      conífera C20: softwood C20
      conífera C25: softwood C25
      conífera C30: softwood C30
      dicotiledônea C20: hardwood C20
      dicotiledônea C30: hardwood C30
      dicotiledônea C40: hardwood C40
      dicotiledônea C60: hardwood C60
      folhosa C20: hardwood C20
      folhosa C30: hardwood C30
      folhosa C40: hardwood C40
      folhosa C60: hardwood C60
tables:
  strength_classes:
    title: Classes de resistência, a 12% de umidade
    columns: {class: text, wood_group: text, f_c0_k: MPa, f_v_k: MPa, E_ser: MPa, rho: kg/m3, item: text, label: text}
    headings: {class: classe, wood_group: grupo, f_c0_k: "fc0,k", f_v_k: "fv,k", E_ser: "Ec0,m", rho: ρ aparente}
    rows:
      - [softwood C20, softwood, 20, 4, 3500, 500, Tabela 8, conífera C20]
      - [softwood C25, softwood, 25, 5, 8500, 550, Tabela 8, conífera C25]
      - [softwood C30, softwood, 30, 6, 14500, 600, Tabela 8, conífera C30]
      - [hardwood C20, hardwood, 20, 4, 9500, 650, Tabela 9, dicotiledônea C20]
      - [hardwood C30, hardwood, 30, 5, 14500, 800, Tabela 9, dicotiledônea C30]
      - [hardwood C40, hardwood, 40, 6, 19500, 950, Tabela 9, dicotiledônea C40]
      - [hardwood C60, hardwood, 60, 8, 24500, 1000, Tabela 9, dicotiledônea C60]
rules:
  wood_group:
    name: grupo da madeira
    labels: {softwood: conífera, hardwood: dicotiledônea}
    table: strength_classes
    where: {class: material}
  f_c0_k: {name: resistência característica à compressão paralela às fibras, unit: kN/cm2, table: strength_classes, where: {class: material}}
  f_v_k: {name: resistência característica ao cisalhamento, unit: kN/cm2, table: strength_classes, where: {class: material}}
  E_ser: {name: módulo de elasticidade médio, symbol: E_c0_m, unit: kN/cm2, table: strength_classes, where: {class: material}}
  rho: {name: densidade aparente, table: strength_classes, where: {class: material}}
  m_lin_ef: {name: massa linear, symbol: m, unit: kg/m, formula: rho * A_g}
examples:
  - source: Silva, lateral buckling, example 2
    given: {material: hardwood C30}
    expect: {wood_group: hardwood, f_c0_k: 30 MPa, f_v_k: 5 MPa, E_ser: 1450 kN/cm2}
  - source: Model-computed
    given: {material: conífera C25, A_g: 200 cm2}
    expect: {wood_group: softwood, m_lin_ef: 11 kg/m}
