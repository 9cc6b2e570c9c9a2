id: bending.inputs
title: Dados das barras fletidas
inputs:
  C_b_inf:
    key: Cb
    symbol: C_b_adot
    name: fator de modificação para momento não uniforme informado
    doc: The moment gradient factor. It wins over `moments`
    above: 0
    default: 1
  moments:
    name: diagrama de momentos do trecho destravado
    doc: Signed moments along the unbraced length, from which Cb is worked out. Only their ratios matter
    fields:
      M_max: {key: Mmax, name: maior momento do trecho, doc: The largest in magnitude, unit: kN.cm}
      M_A: {key: MA, name: momento a um quarto do trecho, doc: At a quarter of the length, unit: kN.cm}
      M_B: {key: MB, name: momento no meio do trecho, doc: At mid-length, unit: kN.cm}
      M_C: {key: MC, name: momento a três quartos do trecho, doc: At three quarters of the length, unit: kN.cm}
      M_1e: {key: M1, symbol: M_ini, name: momento no início do trecho, doc: At one end; needed with `braced_flange`, unit: kN.cm}
      M_2e: {key: M2, symbol: M_fim, name: momento no fim do trecho, doc: At the other end, unit: kN.cm}
  braced_flange:
    name: mesa com contenção lateral contínua
    doc: The flange of an I or U that is braced continuously while the other is free
    choices: {top: mesa superior, bottom: mesa inferior}
  distributed_uplift:
    type: flag
    name: força distribuída que comprime a mesa livre
    doc: With `braced_flange` and no end moments, the load is distributed and compresses the free flange
    default: false
  free_tip:
    type: flag
    name: balanço com a ponta sem contenção
    doc: The unbraced length is a cantilever whose tip is not braced
    default: false
  A_fn: {key: Afn, name: área líquida da mesa tracionada, doc: Net area of a tension flange that has holes, unit: cm2, above: 0}
