id: compression.inputs
title: Dados das barras comprimidas
inputs:
  L_z: {key: Lz, name: comprimento destravado para torção, doc: Unbraced length for torsional buckling, unit: cm, above: 0, default: L}
  K_x: {key: Kx, name: coeficiente de flambagem em torno de x, doc: Effective length factor about x, min: 0.1, default: 1}
  K_y: {key: Ky, name: coeficiente de flambagem em torno de y, doc: Effective length factor about y, min: 0.1, default: 1}
  K_z: {key: Kz, name: coeficiente de flambagem por torção, doc: Effective length factor in torsion, min: 0.1, default: 1}
  ends_x: {name: extremidades na flexão em torno de x, doc: "End conditions that set Kx, in its place", choices_from: end_conditions.ends}
  ends_y: {name: extremidades na flexão em torno de y, doc: "End conditions that set Ky, in its place", choices_from: end_conditions.ends}
  ends_z: {name: extremidades na torção, doc: "End conditions that set Kz, in its place", choices_from: torsion_end_conditions.ends}
  truss:
    name: situação da cantoneira
    doc: For a single angle in compression, the kind of truss in which it is connected by one leg, or `concentric` if it is loaded through its centroid
    choices: {plane: barra isolada ou de treliça plana, space: barra de treliça espacial, concentric: carregada pelo centroide}
  l_sp: {key: spacers, symbol: l, name: distância entre as ligações das cantoneiras, doc: Distance between the connectors of a pair of angles, unit: cm, above: 0}
  Q_inf:
    key: Q
    symbol: Q_adot
    name: fator de redução por flambagem local informado
    doc: The local buckling factor (Aef/Ag in 2024) of a section given by its properties alone
    above: 0
    max: 1
