id: member.lengths
title: Comprimentos do elemento
inputs:
  L:
    name: comprimento do elemento
    doc: The member's length
    unit: cm
    above: 0
    required: given(shape)
  L_x: {key: Lx, name: comprimento destravado para flexão em torno de x, doc: Unbraced length for buckling about x, unit: cm, above: 0, default: L}
  L_y: {key: Ly, name: comprimento destravado para flexão em torno de y, doc: Unbraced length for buckling about y, unit: cm, above: 0, default: L}
  L_b:
    key: Lb
    name: distância entre contenções laterais
    doc: Distance between lateral restraints of the compressed edge; 0 m is continuous bracing
    unit: cm
    min: 0
    default: L
