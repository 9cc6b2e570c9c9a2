id: bolts.long_joint
clause: "6.3"
title: Força de cisalhamento em ligações parafusadas, curtas e longas
evidence: unconfirmed
rules:
  F_lig_Sd:
    name: força de cisalhamento solicitante de cálculo na ligação
    symbol: F_Sd
    reading: Os parafusos recebem partes iguais da força axial da barra, de tração ou de compressão.
    cases:
      - {when: l_b <= 127 cm, formula: abs(N_Sd)}
      - {when: l_b > 127 cm, formula: 1.25 * abs(N_Sd), jump: A força é majorada de uma vez nas ligações longas.}
examples:
  - {source: "Benvenuti, appendix A", given: {l_b: 56.4 cm, N_Sd: -1263.339 kN}, expect: {F_lig_Sd: 1263.339 kN}}
  - {source: Model-computed, given: {l_b: 128 cm, N_Sd: 1000 kN}, expect: {F_lig_Sd: 1250 kN}}
