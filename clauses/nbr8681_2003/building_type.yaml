id: actions.building_type
title: Tipo de edificação para ações agrupadas
inputs:
  building_type:
    from: project
    within: combinations
    name: tipo de edificação
    doc: For grouped factors, 1 if the live load is over 5 kN/m² and otherwise 2
    choices: {"1": "tipo 1, com sobrecarga acima de 5 kN/m²", "2": "tipo 2, com sobrecarga de até 5 kN/m²"}
