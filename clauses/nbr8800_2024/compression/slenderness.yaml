id: compression.slenderness
clause: 5.3.7.1
title: Limite recomendado de esbeltez de barras comprimidas
evidence: text
provides: []
rules:
  lambda_lim: {name: maior esbeltez recomendada, formula: 200}
checks:
  slenderness: {title: Esbeltez na compressão, when: N_Sd < 0, demand: lambda_max, capacity: lambda_lim, recommended: true}
examples:
  - {source: Mezzanine lecture, given: {N_Sd: -20 kN, lambda_max: 56.3}, expect: {check.slenderness: pass}}
  - {source: Model-computed, given: {N_Sd: -60 kN, lambda_max: 274}, expect: {check.slenderness: advisory}}
