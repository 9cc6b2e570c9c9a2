id: wind.speed
clause: 4.2
title: Velocidade característica e pressão dinâmica
evidence: one_source
provides: [V_k, q]
inputs:
  wind:
    from: project
    name: vento
    doc: The site, and optionally a building with a two-slope roof
    fields:
      V_0: {key: V0, name: velocidade básica do vento, doc: "The basic speed, from the standard's map", item: 5.1, unit: m/s, min: 20 m/s, max: 100 m/s}
      z: {name: altura acima do terreno, doc: The height at which the pressure is taken; by default the building's ridge, unit: m, above: 0}
rules:
  V_k: {name: velocidade característica do vento, unit: m/s, formula: V_0 * S_1 * S_2 * S_3}
  q: {name: pressão dinâmica do vento, unit: kN/m2, formula: 0.613 kg/m3 * V_k ^ 2}
results: {S1: S_1, S2: S_2, S3: S_3, Vk: V_k, q: q}
examples:
  - source: Benvenuti (2023), wind on the shed
    given: {V_0: 45 m/s, S_1: 1, S_2: 0.898, S_3: 0.95}
    expect: {V_k: 38.39 m/s, q: 0.903 kN/m2}
  - source: Gonçalves and others, 3.3.1, at second hand
    given: {V_0: 40 m/s, S_1: 1, S_2: 0.83, S_3: 1}
    expect: {V_k: 33.2 m/s, q: 675.6 N/m2}
