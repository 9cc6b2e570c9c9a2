id: compression.angle_bolts
title: Parafusos da cantoneira comprimida
rules:
  one_bolt_in_line:
    name: há um só parafuso na direção da força
    formula: given(L) and L < 0
