id: connection.inputs
title: Dados da ligação de extremidade
inputs:
  bolts:
    name: ligação parafusada
    doc: The bolts at the member's end, in standard holes, in a bearing-type joint
    fields:
      bolt_grade:
        key: grade
        name: especificação dos parafusos
        doc: The bolts' steel
        required: given(bolts)
        choices: [ASTM A307, ASTM A325, ASTM A490, ISO 4.6, ISO 8.8, ISO 10.9]
        aliases: {A307: ASTM A307, A325: ASTM A325, A490: ASTM A490, "4.6": ISO 4.6, "8.8": ISO 8.8, "10.9": ISO 10.9}
      d_b: {key: d, name: diâmetro do parafuso, doc: Nominal diameter, unit: cm, min: 6 mm, max: 102 mm, required: given(bolts)}
      n_b: {key: count, type: integer, name: número de parafusos, doc: "Bolts in all, at one end; one through both angles of a pair counts once", min: 1, required: given(bolts)}
      n_lin: {key: lines, type: integer, name: número de linhas de parafusos, doc: "Lines that run along the force, in all", min: 1, default: 1}
      s_b: {key: pitch, name: distância entre furos na direção da força, doc: Between centres along the force, unit: cm, above: 0}
      g_b: {key: gauge, name: distância entre linhas de parafusos, doc: Between neighbouring lines, unit: cm, above: 0}
      e_ext: {key: end, name: distância do último furo à extremidade, doc: From the last centre to the member's end, unit: cm, above: 0}
      e_lat: {key: edge, name: distância do furo à borda lateral, doc: From the outer line to the free edge beside it, unit: cm, above: 0}
      n_s: {key: planes, type: integer, name: número de planos de corte por parafuso, doc: "Shear planes of each bolt. By default, one for each connected piece", min: 1, max: 2, default: n_pecas}
      bolt_threads:
        key: threads
        name: posição da rosca
        doc: Whether the threads are in the shear plane
        choices: {included: no plano de corte, excluded: fora do plano de corte}
        default: included
      hole_deformation:
        key: deformation
        name: deformação do furo em serviço
        doc: Whether the holes' deformation in service is a design limit
        choices: {limited: é limitação de projeto, free: não é limitação de projeto}
        default: limited
      end_cut:
        key: cut
        name: corte das bordas
        doc: "How the end, and a flat's or a welded section's edges, were cut"
        choices: {sawn: serra ou tesoura, flame: maçarico}
        aliases: {sheared: sawn}
        default: sawn
      l_pega: {key: grip, name: comprimento de pega, doc: Total thickness that a bolt clamps, unit: cm, above: 0}
      bolts_pretensioned: {key: pretensioned, type: flag, name: parafusos com protensão inicial, doc: "High-strength bolts are pretensioned, so a long grip costs nothing", default: false}
      bare_steel: {key: weathering, type: flag, name: aço resistente à corrosão sem pintura, doc: "The steel is unpainted weathering steel, which needs closer bolts", default: false}
      end_plate:
        key: joint
        name: ligação de topo
        doc: "`end_plate` bolts take N in tension and V in shear. Without it, the joint is a lap, whose bolts take N in shear"
        choices: {end_plate: com chapa de topo}
  welds:
    name: ligação soldada
    doc: The fillet welds at the member's end, with equal legs
    fields:
      weld_electrode:
        key: electrode
        name: eletrodo
        doc: The electrode's strength class
        choices: [E60, E70, E80]
        aliases: {E60XX: E60, E70XX: E70, E80XX: E80}
        required: given(welds)
      d_w: {key: leg, name: perna do filete, doc: The fillet's leg, unit: cm, above: 0, required: given(welds)}
      along:
        type: list
        name: filetes longitudinais
        doc: The length of every fillet that runs along the force, on both angles of a pair
        fields:
          l_w: {key: length, name: comprimento do filete longitudinal, doc: Its length, unit: cm, above: 0}
      across:
        type: list
        name: filetes transversais
        doc: The length of every fillet that runs across the force, on both angles of a pair
        fields:
          l_t: {key: length, name: comprimento do filete transversal, doc: Its length, unit: cm, above: 0}
  gusset:
    name: chapa de ligação
    doc: The plate that the member is bolted or welded to
    fields:
      t_ch: {key: t, name: espessura da chapa de ligação, doc: Its thickness, unit: cm, above: 0, required: given(gusset)}
      f_y_ch: {key: fy, name: resistência ao escoamento da chapa de ligação, doc: "Its yield strength. By default, the member's", unit: kN/cm2, min: 100 MPa, max: 450 MPa, default: f_y}
      f_u_ch: {key: fu, name: resistência à ruptura da chapa de ligação, doc: "Its tensile strength. By default, the member's", unit: kN/cm2, min: 100 MPa, max: 1500 MPa, default: f_u}
      e_ch: {key: end, name: distância do último furo à borda da chapa de ligação, doc: "From the last centre to its edge, along the force. By default, the member's", unit: cm, above: 0, default: e_ext}
  end_forces:
    name: esforços transmitidos pela ligação
    doc: "What the end connection carries: `pinned` leaves out the member's moments, and `axial` its shears too"
    choices: {all: todos, pinned: força axial e força cortante, axial: apenas a força axial}
    default: all
