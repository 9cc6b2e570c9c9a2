id: bolts.long_joint
clause: 6.3.8
title: Força de cisalhamento em ligações parafusadas, curtas e longas
evidence: one_source
rules:
  F_lig_Sd:
    name: força de cisalhamento solicitante de cálculo na ligação
    symbol: F_Sd
    reading: Os parafusos recebem partes iguais da força axial da barra, de tração ou de compressão.
    cases:
      - {when: l_b <= 95 cm, formula: abs(N_Sd)}
      - {when: l_b > 95 cm, formula: 1.20 * abs(N_Sd), jump: A força é majorada de uma vez nas ligações longas.}
examples:
  - {source: Model-computed, given: {l_b: 56.4 cm, N_Sd: -1263.339 kN}, expect: {F_lig_Sd: 1263.339 kN}}
  - {source: Model-computed, given: {l_b: 96 cm, N_Sd: 1000 kN}, expect: {F_lig_Sd: 1200 kN}}
