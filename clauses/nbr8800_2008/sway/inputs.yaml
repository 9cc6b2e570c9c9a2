id: sway.inputs
title: Dados da deslocabilidade
inputs:
  B_2_adot: {key: B2, name: coeficiente de amplificação global adotado, doc: "Sway amplifier for `effects`; replaces the one found from `frame`", min: 1, default: 1}
  frame:
    name: estrutura de contraventamento
    doc: The frame's storeys, which give its sway class and B2. An entry of `members` may hold this alone
    fields:
      frame_system:
        key: system
        name: sistema que resiste às ações horizontais
        doc: "`rigid` if rigid frames alone resist sway, otherwise `braced`"
        choices: {rigid: apenas pórticos rígidos, braced: outro sistema}
        default: rigid
      storeys:
        type: list
        name: andares
        doc: An item for each storey and ultimate combination, with either both displacements or the data for B2
        fields:
          Delta_1a: {key: first_order, symbol: Delta_1, name: deslocamento lateral de primeira ordem, doc: "Sway from the base, by first-order analysis", unit: cm}
          Delta_2a: {key: second_order, symbol: Delta_2, name: deslocamento lateral de segunda ordem, doc: "Sway from the base, by second-order analysis", unit: cm}
          h_andar: {key: height, name: altura do andar, doc: The storey's height, unit: cm, above: 0}
          Delta_h: {key: drift, name: deslocamento relativo do andar, doc: "First-order drift of the storey under H, at full stiffness", unit: cm, above: 0}
          N_andar: {key: N, name: carga gravitacional de cálculo total no andar, doc: "All the design gravity load that the storey carries, positive", unit: kN, above: 0}
          H_andar: {key: H, name: força cortante de cálculo no andar, doc: The design storey shear that causes the drift, unit: kN, above: 0}
