# What a beam's analysis needs of the clauses. Each material's edition provides E_ser, the modulus for deflections,
# and the member's mass per length as m_lin_ef, unless that is the section's own m_lin.
id: beam.self_weight
title: Peso próprio da viga
inputs:
  m_beam: {from: program, symbol: m, name: massa linear da viga, unit: kg/m}
  count:
    type: integer
    name: quantidade de peças iguais
    doc: How many such members the take-off counts
    min: 0
    default: 1
provides: [q_pp]
rules:
  q_pp: {name: peso próprio por unidade de comprimento, unit: kN/m, formula: m_beam * 9.80665 m/s2}
examples:
  - {source: Model-computed, given: {m_beam: 44.6 kg/m}, expect: {q_pp: 0.4374 kN/m}}
