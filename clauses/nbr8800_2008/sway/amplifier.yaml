id: sway.amplifier
clause: D.2.3
title: Coeficiente de amplificação global
evidence: two_sources
provides: [B_2]
rules:
  B_2_red:
    name: coeficiente de amplificação do andar, com a rigidez reduzida
    use: B_2_andar
    with: {Delta_h: Delta_h / k_EI}
    label: rigidez reduzida
  has_drifts:
    name: há dados de andar para o cálculo de B2
    symbol: dados_andar
    formula: given(storeys) and sum(1 for storeys if given(Delta_h)) > 0
  B_2:
    name: coeficiente de amplificação global
    requires:
      - test: not given(B_2_adot) or B_2_adot <= rho_desl_lim
        item: 4.9.4
        not_covered: Com esse B2 a estrutura é de grande deslocabilidade e pede análise não linear rigorosa.
      - test: not given(frame) or deslocabilidade != "large"
        item: 4.9.4
        not_covered: A estrutura é de grande deslocabilidade e pede análise não linear rigorosa.
    cases:
      - when: given(B_2_adot) or not given(frame)
        formula: B_2_adot
      - when: has_drifts and deslocabilidade == "small"
        formula: max(B_2_andar for storeys if given(Delta_h))
        reading: Adota-se o maior B2 dos andares informados.
      - when: has_drifts
        formula: max(B_2_red for storeys if given(Delta_h))
        reading: Adota-se o maior B2 dos andares informados, com o deslocamento relativo dividido pelo fator de redução da rigidez.
        jump: A rigidez é reduzida a partir da média deslocabilidade.
      - when: deslocabilidade == "small"
        formula: B_2_adot
      - when: otherwise
        not_covered: A estrutura é de média deslocabilidade, e faltam B2 ou os dados de andar para calculá-lo.
results:
  B2: {value: B_2, when: given(frame) and has_drifts}
examples:
  - {source: Model-computed, given: {B_2_adot: 1.15}, expect: {B_2: 1.15}}
  - {source: Model-computed, given: {B_2_adot: 1.45}, expect: {B_2: not_covered}}
  - source: Model-computed
    given: {frame: true, storeys: [{h_andar: 4 m, Delta_h: 8 mm, N_andar: 3400 kN, H_andar: 100 kN}]}
    expect: {B_2: 1.0870}
  - source: Model-computed
    given: {frame: true, storeys: [{h_andar: 4 m, Delta_h: 16 mm, N_andar: 3400 kN, H_andar: 100 kN}]}
    expect: {B_2: 1.25}
  - {source: Model-computed, given: {frame: true, storeys: [{Delta_1a: 10 mm, Delta_2a: 10.5 mm}]}, expect: {B_2: 1}}
  - {source: Model-computed, given: {frame: true, storeys: [{Delta_1a: 10 mm, Delta_2a: 12 mm}]}, expect: {B_2: not_covered}}
