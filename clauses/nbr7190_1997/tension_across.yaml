id: strength.tension_across
clause: 7.2
title: Resistência à tração normal às fibras, para a fórmula de Hankinson
evidence: unconfirmed
provides: [f_t90_d, f_m90_d]
inputs:
  ft90:
    name: resistência adotada para a tração normal às fibras
    doc: What stands for tension across the grain in Hankinson's formula; fc90 is far less safe
    choices: {reduced: 6% da resistência paralela, fc90: a resistência à compressão normal}
    default: reduced
rules:
  f_t90_d:
    name: resistência de cálculo à tração normal às fibras
    cases:
      - when: ft90 == "reduced"
        reading: Esta edição não dá resistência à tração normal às fibras. Na fórmula de Hankinson adotam-se 6% da resistência paralela, como na edição de 2022.
        formula: 0.06 * f_t0_d
      - when: ft90 == "fc90"
        reading: Por opção do projeto, a fórmula de Hankinson para a tração usa a resistência à compressão normal às fibras. A 30°, o resultado é 2,8 vezes o que se obtém com o valor da edição de 2022.
        formula: 0.25 * f_c0_d
  f_m90_d:
    name: resistência de cálculo normal às fibras, na flexão
    reading: Esta edição não dá resistência à tração normal às fibras. Na fórmula de Hankinson adotam-se 6% da resistência paralela, como na edição de 2022.
    formula: 0.06 * f_m0_d
examples:
  - source: Silva, tension, example 2
    given: {f_c0_d: 0.8 kN/cm2, ft90: fc90}
    expect: {f_t90_d: 0.2 kN/cm2}
  - source: Model-computed
    given: {f_c0_d: 0.8 kN/cm2}
    expect: {f_t90_d: 0.048 kN/cm2, f_m90_d: 0.048 kN/cm2}
