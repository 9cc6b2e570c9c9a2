id: wind.topography
clause: 5.2
title: Fator topográfico
evidence: two_sources
provides: [S_1]
requires:
  - test: not (given(crest) and given(topography) or given(S_1_inf) and (given(crest) or given(topography)))
    invalid: the ground is described twice
    remedy: keep one of 'crest', 'topography' and 'S1'.
inputs:
  topography:
    from: project
    within: wind
    name: relevo
    doc: The ground, away from slopes and hills
    choices: {flat: terreno plano ou pouco acidentado, valley: vale profundo e protegido de todas as direções}
    default: flat
  crest:
    from: project
    within: wind
    name: topo de talude ou morro
    doc: For a site on top of a long slope or a hill
    fields:
      theta_t: {key: slope, name: inclinação média do talude ou da encosta, doc: The mean slope of the ground, unit: deg, min: 0, max: 90 deg}
      d: {name: desnível entre a base e o topo, doc: The rise from foot to top, unit: m, above: 0}
  S_1_inf: {from: project, within: wind, key: S1, symbol: S_1_adot, name: fator topográfico informado, doc: Replaces the topographic factor, min: 0.9, max: 3}
rules:
  S_1_6: {name: fator topográfico para 6°, formula: "max(1 + (2.5 - z_ref / d) * tan(6 deg - 3 deg), 1)"}
  S_1_17: {name: fator topográfico para 17°, formula: "max(1 + (2.5 - z_ref / d) * tan(17 deg - 3 deg), 1)"}
  S_1_45: {name: fator topográfico para 45°, formula: "max(1 + (2.5 - z_ref / d) * 0.31, 1)"}
  S_1_topo:
    name: fator topográfico no topo
    cases:
      - when: theta_t <= 3 deg
        formula: 1.0
      - when: 3 deg < theta_t < 6 deg
        formula: 1 + (S_1_6 - 1) * (theta_t - 3 deg) / (6 deg - 3 deg)
      - when: 6 deg <= theta_t <= 17 deg
        formula: max(1 + (2.5 - z_ref / d) * tan(theta_t - 3 deg), 1)
      - when: 17 deg < theta_t < 45 deg
        formula: S_1_17 + (S_1_45 - S_1_17) * (theta_t - 17 deg) / (45 deg - 17 deg)
      - when: theta_t >= 45 deg
        use: S_1_45
  S_1:
    name: fator topográfico
    cases:
      - when: given(S_1_inf)
        formula: S_1_inf
      - when: given(crest)
        reading: O fator topográfico usa a altura real, sem o valor mínimo que vale para o fator de rugosidade.
        use: S_1_topo
      - when: topography == "valley"
        formula: 0.9
      - when: otherwise
        formula: 1.0
examples:
  - {source: "Benvenuti (2023), wind on the shed", expect: {S_1: 1}}
  - {source: Model-computed, given: {topography: valley}, expect: {S_1: 0.9}}
  - {source: Model-computed, given: {S_1_inf: 1.15}, expect: {S_1: 1.15}}
  - {source: Model-computed, given: {S_1_inf: 1.15, topography: valley}, expect: {S_1: invalid}}
  - {source: Model-computed, given: {crest: true, z: 10 m, d: 50 m, theta_t: 2 deg}, expect: {S_1: 1}}
  - {source: Model-computed, given: {crest: true, z: 10 m, d: 50 m, theta_t: 4.5 deg}, expect: {S_1: 1.060}}
  - {source: Model-computed, given: {crest: true, z: 10 m, d: 50 m, theta_t: 10 deg}, expect: {S_1: 1.282}}
  - {source: Model-computed, given: {crest: true, z: 10 m, d: 50 m, theta_t: 30 deg}, expect: {S_1: 1.638}}
  - {source: Model-computed, given: {crest: true, z: 10 m, d: 50 m, theta_t: 45 deg}, expect: {S_1: 1.713}}
  - {source: Model-computed, given: {crest: true, z: 30 m, d: 10 m, theta_t: 30 deg}, expect: {S_1: 1}}
