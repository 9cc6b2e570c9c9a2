format: 1
edition: NBR 7190-1:2022
aliases: [NBR 7190:2022]
title: "Projeto de estruturas de madeira, parte 1: critérios de dimensionamento"
subject: timber
extends: NBR 7190:1997
uses: [common, NBR 8681:2025]
drop: [column.sustained, column.plane]
not_covered:
  - Ligações, emendas, peças compostas ou múltiplas e painéis de madeira lamelada colada cruzada.
  - Torção, tração normal às fibras, peças curvas e peças de seção variável.
  - Entalhes que deixem 75% da altura ou menos.
  - As reduções próprias da madeira lamelada colada, por emendas, curvatura e temperatura.
  - Vibrações, durabilidade e situação de incêndio.
  - A análise global da estrutura e o dimensionamento dos contraventamentos.
retired_keys: [grade, ft90]
inherit:
  timber.moisture: {numbers: {6.1.5: 5.5}, evidence: one_source}
  timber.load_class: {numbers: {5.1: 5.8.4.1}, evidence: one_source}
  timber.stiffness: {numbers: {6.4.9: 5.8.7}, evidence: two_sources}
  timber.wind: {numbers: {5.2.1: 6}, evidence: unconfirmed}
  modification.duration: {numbers: {6.4.4: 5.8.4, Tabela 10: Tabela 4}, evidence: two_sources}
  strength.hankinson: {numbers: {7.2: 6.2.8}, evidence: one_source}
  strength.along_member: {numbers: {7.2: 6.2.8}, evidence: one_source}
  tension.resistance: {numbers: {7.3: 6.3.2}, evidence: two_sources}
  compression.resistance: {numbers: {7.3: 6.3.3}, evidence: two_sources}
  bending.resistance: {numbers: {7.3: 6.3.4 e 6.3.5}, evidence: two_sources}
  interaction.tension: {numbers: {7.3: 6.3.6}, evidence: two_sources}
  interaction.compression: {numbers: {7.3.6: 6.3.7}, evidence: two_sources}
  shear.resistance: {numbers: {7.4: 6.4.2}, evidence: two_sources}
  shear.notch: {numbers: {7.4: 6.4}, evidence: unconfirmed}
  bearing.factor: {numbers: {7.2: 6.2.4}, evidence: one_source}
  bearing.resistance: {numbers: {7.3: 6.3.3}, evidence: two_sources}
  column.slenderness: {numbers: {7.5: 6.5.3}, evidence: two_sources}
  bending.lateral_stability: {numbers: {7.5: 6.5.6}, evidence: two_sources}
  bending.lateral_stability_y: {numbers: {7.5: 6.5.6}, evidence: two_sources}
  detailing.section: {numbers: {10.2.1: 9.2.1}, evidence: two_sources}
  detailing.length: {numbers: {10.3: 9.3}, evidence: two_sources}
