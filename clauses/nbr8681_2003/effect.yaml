# Every combination is written once, for any effect F_k. The member's forces bind F_k to N_k, M_x_k and so on.
id: combination.effect
title: Combinação das ações
inputs:
  F_k: {from: program, within: actions, name: efeito característico da ação, unit: kN}
