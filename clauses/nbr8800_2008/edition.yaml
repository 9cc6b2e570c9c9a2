format: 1
edition: NBR 8800:2008
title: Estruturas de aço e estruturas mistas de aço e concreto de edifícios
subject: steel
uses: [common, NBR 8681:2003]
superseded_by: NBR 8800:2024
not_covered:
  - Torção, e cantoneira simples sob flexão ou força cortante.
  - Estruturas mistas, perfis formados a frio, barras de seção variável e aberturas em almas.
  - Fadiga, vibrações, empoçamento e situação de incêndio.
  - Ligações por atrito, efeito de alavanca, chapas de ligação, bases de pilares e dimensionamento de contenções.
  - A análise global da estrutura, cujos esforços e deslocamentos são dados do projeto.
