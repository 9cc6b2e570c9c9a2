id: tension.inputs
title: Dados da seção líquida
inputs:
  A_n_adot: {key: An, name: área líquida adotada, doc: Net area; replaces the one found from the bolts, unit: cm2, above: 0, default: A_g}
  C_t_adot: {key: Ct, name: coeficiente de redução da área líquida adotado, doc: Shear lag factor; replaces the one found from the connection, above: 0, max: 1, default: 1}
  connected_part:
    key: connected
    name: parte ligada da seção
    doc: Which part of the section its ends are connected by. By default, an angle's longer leg and a U's web
    choices: {long_leg: aba maior, short_leg: aba menor, web: alma, flanges: mesas, all: todos os elementos}
    aliases: {leg: long_leg, flange: flanges, stem: web}
