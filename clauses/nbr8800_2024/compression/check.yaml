id: compression.check
clause: 5.3.2
title: Verificação à compressão
evidence: two_sources
rules:
  N_c_Sd: {name: força axial de compressão solicitante de cálculo, formula: abs(N_Sd)}
checks:
  compression:
    title: Compressão
    when: N_Sd < 0
    demand: N_c_Sd
    capacity: N_c_Rd
    requires:
      - test: shape == "generic" or not given(Q_inf)
        invalid: "'Q' is only for a section given by its properties"
        remedy: remove it; Lastro works it out from the plates.
    conditions:
      - when: shape == "L" and truss != "concentric"
        text: A cantoneira é carregada pela mesma aba nas duas extremidades, por solda ou por ao menos dois parafusos em linha, sem cargas transversais; as barras vizinhas ficam do mesmo lado da chapa de nó ou da corda.
      - when: shape == "2L" and not given(l_sp)
        text: As cantoneiras são unidas por ao menos duas ligações intermediárias, igualmente espaçadas, a cada {l_adot} ou menos.
      - when: shape == "2L" and connectors == "rigid"
        text: As ligações intermediárias são soldadas ou têm parafusos protendidos.
      - when: shape == "2L"
        text: Nas extremidades, as cantoneiras são unidas por solda ou por parafusos protendidos.
      - when: shape == "generic"
        text: A redução por flambagem local foi informada no projeto, e não calculada.
examples:
  - {source: Model-computed, given: {shape: I, N_Sd: -500 kN, N_c_Rd: 695 kN}, expect: {check.compression: pass}}
  - {source: Model-computed, given: {shape: I, N_Sd: -700 kN, N_c_Rd: 695 kN}, expect: {check.compression: fail}}
