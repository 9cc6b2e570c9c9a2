id: bending.flange
clause: Tabela G.1
title: Flambagem local de mesas de perfis I e U
evidence: text
label: FLM
parameters:
  lambda: {name: parâmetro de esbeltez}
  M_pl: {name: momento de plastificação, unit: kN.cm}
  W_c: {name: módulo resistente elástico do lado comprimido, unit: cm3}
rules:
  lambda_p: {name: esbeltez de plastificação, formula: 0.38 * sqrt(E / f_y)}
  lambda_r:
    name: esbeltez de início do escoamento
    cases:
      - when: fabrication == "rolled"
        formula: 0.83 * sqrt(E / (f_y - sigma_r))
      - when: fabrication == "welded"
        evidence: two_sources
        formula: 0.95 * sqrt(E / ((f_y - sigma_r) / k_c))
  M_r:
    name: momento de início do escoamento
    formula: (f_y - sigma_r) * W_c
  M_cr:
    name: momento de flambagem elástica
    cases:
      - when: fabrication == "rolled"
        formula: 0.69 * E / lambda ^ 2 * W_c
      - when: fabrication == "welded"
        evidence: two_sources
        formula: 0.90 * E * k_c / lambda ^ 2 * W_c
  M_Rd:
    name: momento resistente à flambagem local da mesa
    use: bending.local_ranges.M_Rd
    with: {lambda: lambda, lambda_p: lambda_p, lambda_r: lambda_r, M_pl: M_pl, M_r: M_r, M_cr: M_cr}
examples:
  - source: Mezzanine lecture
    given: &joist {fabrication: rolled, lambda: 10.2, M_pl: 3325.8 kN.cm, W_c: 85.8 cm3, f_y: 34.5 kN/cm2, E: 20500 kN/cm2}
    expect: {lambda_p: 9.26, lambda_r: 24.18, M_r: 2072 kN.cm, M_Rd: 2951 kN.cm}
  - {source: Model-computed, given: {<<: *joist, lambda: 30}, expect: {M_Rd: 1225.9 kN.cm}}
  - source: Model-computed
    given: {<<: *joist, fabrication: welded, k_c: 0.5, lambda: 30}
    expect: {lambda_r: 19.572, M_Rd: 799.5 kN.cm}
