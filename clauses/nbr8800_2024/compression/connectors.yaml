id: compression.connectors
title: Ligações intermediárias de barras compostas
inputs:
  connectors:
    name: tipo das ligações intermediárias
    doc: How the two angles of a pair are joined along their length; `rigid` is welds or pretensioned bolts
    choices: {rigid: soldas ou parafusos protendidos, snug_bolts: parafusos com aperto normal}
    default: rigid
