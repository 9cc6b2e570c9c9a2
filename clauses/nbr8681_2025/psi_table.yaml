id: factors.psi_table
clause: Tabela 6
title: Valores dos fatores de combinação e de redução
evidence: two_sources
tables:
  psi:
    title: Fatores de combinação e de redução
    columns: {kind: text, use: text, psi_0: number, psi_1: number, psi_2: number, edition: text, item: text, label: text}
    headings: {kind: ação, use: uso, psi_0: ψ₀, psi_1: ψ₁, psi_2: ψ₂}
    rows:
      - [any, residential, 0.5, 0.4, 0.3, -, -, uso residencial ou de acesso restrito]
      - [any, commercial, 0.7, 0.6, 0.4, -, -, "comércio, escritórios ou acesso público"]
      - [any, storage, 0.8, 0.7, 0.6, -, -, "bibliotecas, arquivos, depósitos, oficinas ou garagens"]
      - [any, roof, 0.8, 0.7, 0.6, -, -, cobertura]
      - [any, footbridge, 0.6, 0.4, 0.3, -, -, passarela de pedestres]
      - [any, crane_runway, 1.0, 0.8, 0.5, -, -, viga de rolamento de ponte rolante]
      - [any, crane_support, 0.7, 0.6, 0.4, NBR 8800:2024, Tabela 2, apoio de viga de rolamento]
      - [any, silo, 1.0, 1.0, 1.0, -, -, silos e reservatórios]
      - [wind, any, 0.6, 0.3, 0, -, -, vento]
      - [temperature, any, 0.6, 0.5, 0.3, -, -, variação uniforme de temperatura]
      - [truncated, any, 1.0, 1.0, 1.0, NBR 8800:2024, Tabela 2, ação truncada sem uso informado]
