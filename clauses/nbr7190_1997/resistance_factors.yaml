id: timber.resistance_factors
clause: 6.4.5
title: Coeficientes de ponderação das resistências
evidence: one_source
provides: [gamma_wc, gamma_wv]
rules:
  gamma_wc: {name: coeficiente de ponderação da resistência à compressão, formula: 1.4}
  gamma_wv: {name: coeficiente de ponderação da resistência ao cisalhamento, formula: 1.8}
examples:
  - {source: "Silva, design values", expect: {gamma_wc: 1.40, gamma_wv: 1.80}}
