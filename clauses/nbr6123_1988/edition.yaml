format: 1
edition: NBR 6123:1988
title: Forças devidas ao vento em edificações
subject: wind
superseded_by: NBR 6123:2023
not_covered:
  - Edificações que não sejam de planta retangular com telhado simétrico de duas águas.
  - Aberturas dominantes, salvo com os coeficientes de pressão interna informados no projeto.
  - Forças de atrito, beirais, lanternins, efeitos de vizinhança e efeitos dinâmicos.
