# What a clause may ask of the cross-section. A property that a shape lacks is absent, never zero.
# docs/sections.md says which shape has which.
id: section.properties
title: Propriedades da seção transversal
inputs:
  shape:
    from: section
    name: forma da seção
    type: choice
    choices:
      I: perfil I ou H
      U: perfil U
      T: perfil T
      L: cantoneira simples
      2L: cantoneira dupla
      box: seção-caixão
      rect_tube: tubo retangular
      round_tube: tubo circular
      round_bar: seção circular maciça
      rectangle: seção retangular maciça
      generic: seção dada por suas propriedades
    doc: The outline of the section
  fabrication:
    from: section
    name: fabricação
    type: choice
    choices: {rolled: laminado, welded: soldado}
    doc: How the section is made
  symmetry:
    from: section
    name: simetria
    type: choice
    choices: {double: dupla simetria, x: simétrica em relação a x, y: simétrica em relação a y, none: assimétrica}
    doc: The axis of symmetry. For an equal angle, x stands for the major principal axis u

  # Every shape
  A_g: {from: section, key: A, name: área bruta, unit: cm2, above: 0, doc: Gross area}
  m_lin: {from: section, key: mass, name: massa linear, unit: kg/m, above: 0, doc: Mass per length of a steel section}
  d: {from: section, name: altura total, unit: cm, above: 0, doc: Overall depth along y; the diameter of a round section}
  I_x: {from: section, key: Ix, name: momento de inércia em relação a x, unit: cm4, above: 0, doc: Second moment of area about x}
  I_y: {from: section, key: Iy, name: momento de inércia em relação a y, unit: cm4, above: 0, doc: Second moment of area about y}
  W_x: {from: section, key: Wx, name: módulo resistente elástico em relação a x, unit: cm3, above: 0, doc: Least elastic modulus about x}
  W_y: {from: section, key: Wy, name: módulo resistente elástico em relação a y, unit: cm3, above: 0, doc: Least elastic modulus about y}
  Z_x: {from: section, key: Zx, name: módulo resistente plástico em relação a x, unit: cm3, above: 0, doc: Plastic modulus about x}
  Z_y: {from: section, key: Zy, name: módulo resistente plástico em relação a y, unit: cm3, above: 0, doc: Plastic modulus about y}
  r_x: {from: section, key: rx, name: raio de giração em relação a x, unit: cm, above: 0, doc: Radius of gyration about x}
  r_y: {from: section, key: ry, name: raio de giração em relação a y, unit: cm, above: 0, doc: Radius of gyration about y}
  r_min: {from: section, name: raio de giração mínimo, unit: cm, above: 0, doc: Radius of gyration about the minor principal axis}
  J: {from: section, name: constante de torção, unit: cm4, above: 0, doc: Torsion constant}
  C_w: {from: section, key: Cw, name: constante de empenamento, unit: cm6, min: 0, doc: Warping constant}
  # A single angle has u_0 and v_0 in place of these two.
  x_0: {from: section, key: x0, name: distância do centroide ao centro de cisalhamento em x, unit: cm, min: 0, doc: "Centroid to shear centre along x, unsigned"}
  y_0: {from: section, key: y0, name: distância do centroide ao centro de cisalhamento em y, unit: cm, min: 0, doc: "Centroid to shear centre along y, unsigned"}

  # Plates. An I with unequal flanges has no b_f or t_f. A 2L is described as a T too: b_f is both outstanding legs, t_w is 2 t.
  b_f: {from: section, key: bf, name: largura da mesa, unit: cm, above: 0, doc: Flange width; overall width of a box or rectangular tube}
  t_f: {from: section, key: tf, name: espessura da mesa, unit: cm, above: 0, doc: Flange thickness; the mean if it tapers}
  t_w: {from: section, key: tw, name: espessura da alma, unit: cm, above: 0, doc: Thickness of one web}
  h: {from: section, name: altura da alma ou da seção retangular, unit: cm, above: 0, doc: "Flat or clear depth of the web; a rectangle's side along y"}
  b: {from: section, name: largura, unit: cm, above: 0, doc: "An angle's longer leg; flat or clear flange width of a tube or box; a rectangle's side along x"}
  t: {from: section, name: espessura, unit: cm, above: 0, doc: Thickness of an angle's leg or a tube's wall}
  D: {from: section, name: diâmetro externo, unit: cm, above: 0, doc: Outer diameter of a round tube or bar}
  k_f: {from: section, key: k, name: espessura da mesa mais o raio de concordância, unit: cm, above: 0, doc: "Outer face of the flange to the flat of the web, without any weld; the lesser if the flanges differ"}

  # Top and bottom, so that a clause can turn the section over. A T and a 2L have their flange on top, and none below.
  b_f_sup: {from: section, key: bf_top, name: largura da mesa superior, unit: cm, above: 0, doc: Width of the top flange}
  t_f_sup: {from: section, key: tf_top, name: espessura da mesa superior, unit: cm, above: 0, doc: Thickness of the top flange}
  b_f_inf: {from: section, key: bf_bottom, name: largura da mesa inferior, unit: cm, above: 0, doc: Width of the bottom flange}
  t_f_inf: {from: section, key: tf_bottom, name: espessura da mesa inferior, unit: cm, above: 0, doc: Thickness of the bottom flange}
  W_x_sup: {from: section, key: Wx_top, name: módulo resistente elástico da face superior, unit: cm3, above: 0, doc: Elastic modulus about x at the top face}
  W_x_inf: {from: section, key: Wx_bottom, name: módulo resistente elástico da face inferior, unit: cm3, above: 0, doc: Elastic modulus about x at the bottom face}
  y_c: {from: section, key: yc, name: distância da face superior ao centroide, unit: cm, above: 0, doc: "Centroid from the top; in a single angle, from the back of the shorter leg"}
  y_p: {from: section, key: yp, name: distância da face superior à linha neutra plástica, unit: cm, above: 0, doc: Plastic neutral axis from the top}

  # U
  x_c: {from: section, key: x, name: distância do centroide à face externa da alma ou da aba, unit: cm, above: 0, doc: "Centroid from the back of a U's web or of an angle's leg along y; in a 2L, that of one angle"}
  W_y_alma: {from: section, key: Wy_web, name: módulo resistente elástico em relação a y na face da alma, unit: cm3, above: 0, doc: Elastic modulus of a U about y at the back of the web}
  W_y_ponta: {from: section, key: Wy_tip, name: módulo resistente elástico em relação a y na ponta das mesas, unit: cm3, above: 0, doc: Elastic modulus of a U about y at the flange tips}

  # Angles. A single one has its longer leg (b) along y; x and y are parallel to the legs, u and v are principal.
  b_menor: {from: section, key: b_short, name: largura da aba menor, unit: cm, above: 0, doc: The shorter leg; equal to b in an equal angle}
  I_u: {from: section, key: Iu, name: momento de inércia principal máximo, unit: cm4, above: 0, doc: Second moment about the major principal axis}
  I_v: {from: section, key: Iv, name: momento de inércia principal mínimo, unit: cm4, above: 0, doc: Second moment about the minor principal axis}
  r_u: {from: section, key: ru, name: raio de giração máximo, unit: cm, above: 0, doc: Radius of gyration about the major principal axis}
  u_0: {from: section, key: u0, name: distância do centroide ao centro de cisalhamento em u, unit: cm, min: 0, doc: "Centroid to shear centre along u, unsigned"}
  v_0: {from: section, key: v0, name: distância do centroide ao centro de cisalhamento em v, unit: cm, min: 0, doc: "Centroid to shear centre along v, unsigned"}

  # 2L
  g_2L: {from: section, key: gap, name: afastamento entre as cantoneiras, unit: cm, min: 0, doc: Gap between the backs of the two angles}
  A_1: {from: section, key: A_single, name: área de uma cantoneira, unit: cm2, above: 0, doc: Area of one angle of the pair}
  r_min_1: {from: section, key: r_min_single, name: raio de giração mínimo de uma cantoneira, unit: cm, above: 0, doc: Least radius of gyration of one angle of the pair}
