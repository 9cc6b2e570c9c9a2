id: deflection.options
title: Tipo de construção, para os limites de flecha
inputs:
  finishes:
    within: deflection
    key: limit
    name: tipo de construção
    doc: Which limits hold; brittle is for finishes that would crack
    choices: {ordinary: construção corrente, brittle: construção com materiais frágeis não estruturais}
    aliases: {floor_beam: ordinary, roof_beam: ordinary, purlin: ordinary, girt: ordinary, corrente: ordinary, frágil: brittle}
    default: ordinary
