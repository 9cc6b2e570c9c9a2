id: shear.inputs
title: Dados para a força cortante
inputs:
  stiffeners:
    name: enrijecedores transversais
    doc: Transverse web stiffeners of an I or U. They count only if they are stiff and stocky enough
    fields:
      a_st: {key: a, symbol: a, name: distância entre enrijecedores, doc: Spacing, unit: cm, above: 0}
      b_st: {key: b, name: largura do enrijecedor, doc: Width of one plate, unit: cm, above: 0}
      t_st: {key: t, name: espessura do enrijecedor, doc: Thickness of the plate, unit: cm, above: 0}
      n_st: {key: sides, type: integer, name: número de lados da alma com enrijecedor, doc: On one side of the web or on both, min: 1, max: 2, default: 1}
  L_v: {key: Lv, name: distância entre as seções de cortante máxima e nula, doc: "For a round tube, the distance from peak to zero shear", unit: cm, above: 0, default: L}
  seamless: {type: flag, name: tubo sem costura, doc: A round tube with no seam weld keeps its whole wall in shear, default: false}
