format: 1
edition: NBR 7190:1997
title: Projeto de estruturas de madeira
subject: timber
uses: [common, NBR 8681:2003]
superseded_by: NBR 7190-1:2022
not_covered:
  - Ligações, emendas e peças compostas ou múltiplas.
  - Torção, tração normal às fibras, peças curvas e peças de seção variável.
  - Entalhes que deixem 75% da altura ou menos.
  - Vibrações, durabilidade e situação de incêndio.
  - A análise global da estrutura e o dimensionamento dos contraventamentos.
