format: 1
edition: NBR 6123:2023
title: Forças devidas ao vento em edificações
subject: wind
extends: NBR 6123:1988
not_covered:
  - Edificações que não sejam de planta retangular com telhado simétrico de duas águas.
  - Aberturas dominantes, salvo com os coeficientes de pressão interna informados no projeto.
  - Forças de atrito, beirais, lanternins, efeitos de vizinhança e efeitos dinâmicos.
  - A errata de 2025, cujo conteúdo não foi consultado.
inherit:
  wind.speed: {numbers: same, evidence: text}
  wind.topography: {numbers: same, evidence: two_sources}
  wind.size_class: {numbers: same, evidence: text}
  wind.gust_factor: {numbers: {5.3.3: 5.3.3, Tabela 1: Tabela 2}, evidence: text}
  wind.roughness: {numbers: {5.3.3: 5.3.3, Tabela 1: Tabela 1, Tabela 2: Tabela 3}, evidence: text}
  wind.zones: {numbers: {6.1: 6.1.1}, evidence: two_sources}
  wind.walls: {numbers: {Tabela 4: Tabela 6}, evidence: two_sources}
  wind.roof: {numbers: {Tabela 5: Tabela 7}, evidence: two_sources}
  wind.roof_local: {numbers: {Tabela 5: Tabela 7}, evidence: two_sources}
  wind.internal: {numbers: {6.2.5: 6.3.2.1, 6.2.6: 6.3.2.2}, evidence: two_sources}
  wind.cladding: {numbers: {6.1: 6.1.1}, evidence: two_sources}
