id: steel.material
clause: 4.5.2.9
title: Propriedades mecânicas do aço
evidence: one_source
inputs:
  f_y: {from: material, key: fy, name: resistência ao escoamento, doc: Yield strength; replaces the material's, unit: kN/cm2, min: 100 MPa, max: 1000 MPa}
  f_u: {from: material, key: fu, name: resistência à ruptura, doc: Tensile strength; replaces the material's, unit: kN/cm2, min: 100 MPa, max: 1500 MPa}
  f_y_replaced: {from: program, type: flag, name: "o projeto substitui a resistência ao escoamento do aço, mas não a de ruptura"}
  E: {from: material, name: módulo de elasticidade, doc: Young's modulus, unit: kN/cm2, min: 100 GPa, max: 220 GPa, default: 20000 kN/cm2}
  G: {from: material, name: módulo de elasticidade transversal, doc: Shear modulus, unit: kN/cm2, min: 40 GPa, max: 85 GPa, default: 7700 kN/cm2}
