id: timber.resistance_factors
clause: 5.8.5
title: Coeficientes de ponderação das resistências
evidence: two_sources
provides: [gamma_wc, gamma_wt, gamma_wv]
rules:
  gamma_wc: {name: coeficiente de ponderação da resistência à compressão, formula: 1.4}
  gamma_wt: {name: coeficiente de ponderação das resistências à tração e à flexão, formula: 1.4}
  gamma_wv: {name: coeficiente de ponderação da resistência ao cisalhamento, formula: 1.8}
examples:
  - {source: Model-computed, expect: {gamma_wc: 1.4, gamma_wt: 1.4, gamma_wv: 1.8}}
