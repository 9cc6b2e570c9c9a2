# Data for tools/validation.py, beside the `published` and `note` columns of tests/cases.

# Where reading the source gives a fuller cause than a case's note, by case, member and check.
causes:
  steel-members cantilever-column compression: >-
    cuts χ to 0.061 and the product, 75.7, to 75; also misses KL/r = 274, over the limit of 200
  beams four-spans-braced-at-supports bending_x: uses E = 205 GPa in Mcr, and rounds Cb to 1.55
  plate-girders noncompact-web bending_x: >-
    uses the web limits of a doubly symmetric section; its interpolation also gives 744.4 kN·m, not the 750.4 printed
  plate-girders girder-braced-at-midspan bending_x: >-
    takes h/tw where Table G.1 has hc/tw; with hc, its own lateral buckling value of 1192300 would govern
  plate-girders girder-braced-at-midspan shear_y: takes Aw = h tw, not d tw; a λp of 129 for 127.7 offsets part of that
  truss-and-purlins knee-brace compression: >-
    gives the resistance of a larger and shorter angle, L 1.3/4 x 1/4 at 1 m; the brace, L 1.1/2 x 1/4 at 1.41 m, fails
  truss-and-purlins sag-rod tension: uses the area of a 12.7 mm rod, and so does the case
  timber-1997 joist bending: finds the moment that takes the whole strength
  timber-basics inclined-grain tension: "reads ft90 as fc90, and so does the case; Lastro's default is lower"
  wind-shed wind q: rounds S2 to 0.83

# Figures of examples/shed.yaml that no case has: member, check, what is compared, the figure, where, and the cause.
shed:
  - [D1, compression, capacity, "259.507", table 6, "gives this angle's resistance at 1 m; the diagonal is 1.5 m long"]
  - [D1, tension, capacity, "381.578", table 6]
  - [D2, tension, capacity, "254.908", table 6]
  - [D3, compression, capacity, "105.217", table 6]
  - [D3, tension, capacity, "191.139", table 6]
  - [D4, compression, capacity, "79.248", table 6]
  - [D4, tension, capacity, "122.683", table 6]
  - [M2, compression, capacity, "165.985", table 7]
  - [M2, tension, capacity, "198.186", table 7, "cause not found; table 6 prints 254.908 for the same angle and bolts"]
  - [M3, tension, capacity, "243.240", table 7]
  - [M4, compression, capacity, "90.561", table 7]
  - [MC, compression, capacity, "560.186", table 7]
  - [MC, tension, capacity, "782.480", table 7, "gives no bolt layout; we chose the one that yields its figure"]
  - [Terça, bending_x, demand, "2580", table 9, "takes the wind as vertical; it acts normal to the roof"]
  - [Terça, bending_y, demand, "130", table 9, "comes from that vertical wind; in the roof's plane only gravity acts"]
  - [Terça, bending_x, capacity, "3795.1", app. D, "takes Cb = 1, which is safe; the moment diagram gives 1.30"]
  - [Terça, deflection_uplift, demand, "0.43", app. H.3, "sets 0.6 of the wind against dead and live load, where Table C.1 takes the whole wind alone; also divides by 389 for 384"]
  - [Terça, deflection_uplift, capacity, "6.67", "5.10.2"]
  - [Travessa, bending_x, demand, "2360", table 11]
  - [Travessa, bending_y, demand, "70", table 11]
  - [Travessa, shear_y, demand, "11.8", table 11]
  - [CH, tension, capacity, "28.150", app. F.1, "names a 12.5 mm rod, but uses the area of 12.7 mm"]
  - [CV, tension, capacity, "274.941", app. F.1, "names a 40 mm rod, but uses 12.37 cm², the area of 39.7 mm"]
  - [Telha-cobertura, sheeting, utilization, "0.9736", "5.7", "122.67 against 126 kgf/m²"]
  - [Telha-parede, sheeting, utilization, "0.9218", "5.7", "92.182 against 100 kgf/m²"]
  - [Pórtico, displacement, capacity, "2.333", app. H.2]

# The shed's take-off against Benvenuti's table 24: a section's line or a key of the result, the figure, and the cause.
shed_takeoff:
  - ["W 610 x 155,0", "23870.00"]
  - [2L 8 x 3/4, "51741.76", "weighs one angle of each pair: 893.64 m is the chords' length, and 57.9 kg/m one angle's mass"]
  - ["U 254 x 29,76", "66662.40"]
  - [total, "182547.39", "the chords, as above"]
  - [per_area, "57.05", "the chords, as above; corrected, the shed is over the 70 kg/m² that the source compares it with"]

# The mezzanine lecture's own quantities, and what it prints for them.
mezzanine:
  standards: [NBR 8800:2008]
  members:
    columns: {section: W 150 x 22.5, material: ASTM A572 Gr 50, L: 2.70 m, count: 6}
  takeoff:
    area: 60 m2
    items:
      - {name: joists, section: W 150 x 13.0, length: 64 m}
      - {name: beams, section: W 250 x 17.9, length: 50 m}
mezzanine_takeoff:
  - [total, "2091.5"]
  - [per_area, "34.85", "divides 2,091, without the half kilogram"]
