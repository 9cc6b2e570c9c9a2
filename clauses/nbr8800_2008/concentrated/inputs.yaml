id: concentrated.inputs
title: Forças transversais localizadas
inputs:
  concentrated:
    type: list
    name: forças localizadas
    doc: Design forces that act on a flange of an I, in the plane of its web, such as reactions
    fields:
      F_loc: {key: F, symbol: F_Sd, name: força localizada solicitante de cálculo, doc: "The design force, positive", unit: kN, min: 0}
      l_n: {key: ln, name: comprimento de atuação da força, doc: The length that it acts over, unit: cm, min: 0}
      x_loc: {key: x, symbol: x, name: posição da força, doc: Its distance from an end of the member, unit: cm, min: 0}
      d_w_loc: {key: weld, symbol: d_w, name: perna do filete entre alma e mesa, doc: Leg of the fillet between web and flange in a welded section, unit: cm, min: 0, default: 0}
      force_action:
        key: action
        name: modo de atuação da força
        doc: "Whether it pushes on one flange, pulls on one, or pushes on both at once"
        choices: {push: comprime uma mesa, pull: traciona uma mesa, both: comprime as duas mesas}
        default: push
      loaded_flange:
        key: flange
        name: mesa carregada
        doc: "The loaded flange, where they differ. By default, the worse in each check"
        choices: {top: superior, bottom: inferior}
      b_loc: {key: width, name: largura carregada da mesa, doc: The width of flange that a pulling force acts on, unit: cm, above: 0}
      flange_restraint:
        key: restraint
        name: contenção das mesas na seção da força
        doc: "`braced` if the flanges cannot move sideways relative to each other; otherwise whether the loaded one is held against `rotation`, or `none`"
        choices: {braced: deslocamento lateral relativo impedido, rotation: só a rotação da mesa carregada é impedida, none: nenhuma}
      l_loc: {key: l, symbol: l, name: maior comprimento destravado das duas mesas, doc: The longer unbraced length of the two flanges there, unit: cm, above: 0, default: L}
      stiffener:
        name: enrijecedor de apoio
        doc: "A plate on each side of the web, of full depth and of the member's steel"
        fields:
          b_ea: {key: b, name: largura de cada chapa do enrijecedor, doc: Width of one plate, unit: cm, above: 0}
          t_ea: {key: t, name: espessura do enrijecedor, doc: Its thickness, unit: cm, above: 0}
          c_ea: {key: clip, name: recorte do canto do enrijecedor, doc: "Width cut from its inner corner. By default, the fillet between web and flange", unit: cm, min: 0, default: r_loc}
demands:
  concentrated: {title: Forças transversais localizadas, when: given(concentrated)}
