id: timber.moisture
clause: 6.1.5
title: Classes de umidade
evidence: one_source
inputs:
  moisture_class:
    name: classe de umidade
    doc: "By the air's humidity: 1 up to 65%, 2 up to 75%, 3 up to 85%, 4 above that for long periods"
    choices:
      "1": 1 (umidade do ar até 65%)
      "2": 2 (umidade do ar de 65% a 75%)
      "3": 3 (umidade do ar de 75% a 85%)
      "4": 4 (umidade do ar acima de 85%)
