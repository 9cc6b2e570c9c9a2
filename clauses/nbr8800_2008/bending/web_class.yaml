id: bending.web_class
clause: Tabela G.1
title: Esbeltez da alma na flexão
evidence: text
label: FLA
rules:
  lambda_w:
    name: esbeltez da alma
    symbol: lambda
    cases:
      - when: shape == "I" and symmetry != "double"
        formula: h_c / t_w
      - when: otherwise
        formula: h / t_w
  lambda_wr: {name: esbeltez de início do escoamento, symbol: lambda_r, formula: 5.70 * sqrt(E / f_y)}
examples:
  - source: Mezzanine lecture
    given: {shape: I, symmetry: double, h: 138.2 mm, t_w: 4.3 mm, f_y: 34.5 kN/cm2, E: 20500 kN/cm2}
    expect: {lambda_w: 32.13, lambda_wr: 138.9}
  - {source: Pfeil 6.5.6, given: {shape: I, symmetry: y, h_c: 82.5 cm, t_w: 5 mm}, expect: {lambda_w: 165}}
