id: shear.check
clause: 5.4.3
title: Verificação à força cortante
evidence: two_sources
provides: []
rules:
  V_y_abs: {name: força cortante solicitante de cálculo em módulo, symbol: V_Sd, formula: abs(V_y_Sd)}
  V_x_abs: {name: força cortante solicitante de cálculo em módulo, symbol: V_Sd, formula: abs(V_x_Sd)}
checks:
  shear_y:
    title: Força cortante na direção y
    when: V_y_Sd != 0
    demand: V_y_abs
    capacity: V_y_Rd
    requires:
      - test: shape in ("I", "U", "T", "2L", "box", "rect_tube", "round_tube")
        not_covered: As cláusulas de força cortante não abrangem cantoneiras simples, seções maciças nem seções dadas só por suas propriedades.
    conditions:
      - when: shape in ("I", "U") and stiffened
        text: Os enrijecedores transversais são soldados à alma e às mesas.
      - when: shape in ("I", "U") and given(stiffeners) and not stiffened
        text: Os enrijecedores informados são esbeltos ou flexíveis demais, e não foram considerados.
      - when: shape == "U"
        text: A força passa pelo centro de cisalhamento, ou a torção do perfil está impedida.
  shear_x:
    title: Força cortante na direção x
    when: V_x_Sd != 0
    demand: V_x_abs
    capacity: V_x_Rd
    reading: As forças cortantes nas duas direções são verificadas separadamente.
    requires:
      - test: shape in ("I", "U", "box", "rect_tube", "round_tube")
        not_covered: Na direção x, as cláusulas de força cortante só abrangem perfis I e U, caixões e tubos.
examples:
  - source: Mezzanine lecture
    given: {shape: I, V_y_Sd: 7.22 kN, V_y_Rd: 119.8 kN, V_x_Sd: 0 kN}
    expect: {check.shear_y: pass, check.shear_x: absent}
  - {source: Model-computed, given: {shape: I, V_x_Sd: -120 kN, V_x_Rd: 100 kN}, expect: {check.shear_x: fail}}
  - {source: Model-computed, given: {shape: L, V_x_Sd: 1 kN, V_y_Sd: 1 kN}, expect: {check.shear_x: not_covered, check.shear_y: not_covered}}
