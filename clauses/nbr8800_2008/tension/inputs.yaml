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
  holes:
    type: list
    name: linhas de ruptura
    doc: The paths along which the section can tear through its holes; the weakest gives the net area
    fields:
      n_furos: {key: count, type: integer, name: número de furos na linha de ruptura, doc: "Holes on the path, in the whole section", min: 1}
      d_furo: {key: d, name: diâmetro do furo, doc: "The hole's own diameter. By default, the standard hole of the bolts", unit: cm, above: 0, default: d_h}
      t_furo: {key: t, name: espessura furada, doc: "Thickness at the holes. By default, the section's thickest plate", unit: cm, above: 0, default: t_max_secao}
      staggers:
        type: list
        name: trechos em diagonal
        doc: Each diagonal step of the path
        fields:
          s_diag: {key: s, symbol: s, name: distância entre os furos na direção da força, doc: Distance between the two holes along the force, unit: cm, min: 0}
          g_diag: {key: g, symbol: g, name: distância entre os furos na direção transversal, doc: "Distance between them across the force; round an angle's heel, g1 + g2 - t", unit: cm, above: 0}
  drilled: {type: flag, name: furos feitos com broca, doc: "The holes are drilled, so no damaged rim is deducted", default: false}
  pretensioned: {type: flag, name: barra montada com pré-tensão, doc: "The member is put up pretensioned, so its slenderness in tension has no limit"}
