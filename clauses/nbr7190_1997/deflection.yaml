id: deflection.limit
clause: 9.2.1
title: Flecha nas construções correntes
evidence: one_source
provides: [delta_ef, delta_liq]
inputs:
  deflection_combination:
    within: deflection
    key: combination
    name: combinação adicional para a flecha
    doc: Holds the ordinary limit under this combination too; with brittle finishes, frequent replaces rare
    choices: {quasi_permanent: quase permanente, frequent: frequente, rare: rara}
rules:
  delta_ef:
    name: flecha efetiva, com a fluência
    reading: >
      A flecha de cada ação é a elástica, com o módulo médio. A fluência entra pelo módulo efetivo, sem outro
      coeficiente, e a combinação de longa duração é a quase permanente.
    formula: delta_d * E_ser / E_ef
  delta_c_ef:
    name: parte da contraflecha que pode ser descontada
    formula: min(camber, 2 / 3 * max(delta_G, 0) * E_ser / E_ef)
  delta_liq:
    name: flecha efetiva, descontada a contraflecha
    cases:
      - when: given(camber) and not (given(in_plane) and in_plane)
        formula: abs(delta_ef - delta_c_ef)
      - when: otherwise
        formula: abs(delta_ef)
  delta_lim:
    name: flecha-limite
    evidence: text
    cases:
      - when: cantilever
        formula: L_span / 100
      - when: otherwise
        formula: L_span / 200
checks:
  deflection:
    title: Flecha
    limit_state: service
    when: >
      force_origin == "effects" and (combination_type == "quasi_permanent"
      or given(deflection_combination) and combination_type == deflection_combination)
    demand: delta_liq
    capacity: delta_lim
    conditions:
      - text: A peça não sustenta materiais frágeis, como paredes ou forros de gesso.
        when: finishes == "ordinary"
examples:
  - source: Model-computed
    given: {force_origin: effects, combination_type: quasi_permanent, material: hardwood C40, k_mod: 0.56, L: 4 m, delta_d: 1.4 cm}
    expect: {delta_liq: 2.5 cm, delta_lim: 2 cm, check.deflection: fail}
  - source: Model-computed
    given: {force_origin: effects, combination_type: quasi_permanent, material: hardwood C40, k_mod: 0.56, L: 2 m, cantilever: true, delta_d: 1.4 cm, delta_G: 0.84 cm, camber: 2 cm}
    expect: {delta_liq: 1.5 cm, delta_lim: 2 cm, check.deflection: pass}
  - source: Model-computed
    given: {force_origin: effects, combination_type: rare}
    expect: {check.deflection: absent}
