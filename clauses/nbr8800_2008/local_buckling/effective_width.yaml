id: local.effective_width
clause: F.3.2
title: Largura efetiva de chapas apoiadas nas duas bordas
evidence: two_sources
reading: A chapa é toda efetiva enquanto b/t não passa do limite do seu grupo, calculado com a tensão σ; abaixo dele a expressão da largura efetiva perde o sentido.
parameters:
  b: {name: largura da chapa, unit: cm}
  t: {name: espessura da chapa, unit: cm}
  sigma: {name: tensão na chapa, unit: kN/cm2}
rules:
  c_a:
    name: coeficiente da largura efetiva
    cases:
      - when: shape == "rect_tube"
        formula: 0.38
      - when: otherwise
        formula: 0.34
  lambda_lim:
    name: limite de b/t sob a tensão σ
    symbol: (b/t)_σ
    cases:
      - when: shape == "rect_tube"
        formula: 1.40 * sqrt(E / sigma)
      - when: otherwise
        formula: 1.49 * sqrt(E / sigma)
  b_ef:
    name: largura efetiva
    cases:
      - when: b / t <= lambda_lim
        formula: b
      - when: b / t > lambda_lim
        formula: min(1.92 * t * sqrt(E / sigma) * (1 - c_a / (b / t) * sqrt(E / sigma)), b)
examples:
  - {source: "Column exercises, 1", given: {shape: I, b: 27.1 cm, t: 0.6 cm, sigma: 41.5 kN/cm2}, expect: {b_ef: 21.11 cm}}
  - {source: Model-computed, given: {shape: I, b: 27.2 cm, t: 0.51 cm, sigma: 0.8 kN/cm2}, expect: {b_ef: 27.2 cm}}
  - {source: Model-computed, given: {shape: rect_tube, b: 30 cm, t: 0.5 cm, sigma: 25 kN/cm2}, expect: {b_ef: 22.289 cm}}
