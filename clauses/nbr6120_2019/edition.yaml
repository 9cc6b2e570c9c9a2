format: 1
edition: NBR 6120:2019
title: Ações para o cálculo de estruturas de edificações
subject: loads
not_covered:
  - Os usos, materiais e componentes que não constam das tabelas incluídas, que são uma parte das tabelas da norma.
  - Forças horizontais em guarda-corpos, cargas dinâmicas, empuxos e empoçamento.
  - A redução das cargas variáveis em pilares e fundações, que não é aproveitada.
