id: tension.resistance
clause: 7.3
title: Tração
evidence: unconfirmed
checks:
  tension:
    title: Tração
    when: N_Sd > 0
    demand: sigma_t_d
    capacity: f_t_d
    conditions:
      - text: A seção não tem furos nem entalhes.
        when: not given(A_n)
    unchecked: [As ligações não foram verificadas.]
examples:
  - source: Silva, tension, example 1
    given: {shape: rectangle, A_g: 306.25 cm2, f_t0_d: 1.097 kN/cm2, N_Sd: 300 kN}
    expect: {check.tension: pass}
  - source: Silva, tension, activity
    given: {shape: rectangle, A_g: 50 cm2, f_t0_d: 1.029 kN/cm2, N_Sd: 180 kN}
    expect: {check.tension: fail}
