format: 1
edition: NBR 8681:2003
aliases: [NBR 8681:2004]
title: Ações e segurança nas estruturas
subject: combinations
superseded_by: NBR 8681:2025
not_covered:
  - Pontes rodoviárias e ferroviárias, protensão e fadiga.
  - Reduções de ψ₂ admitidas para incêndio e sismo, que não são aproveitadas.
