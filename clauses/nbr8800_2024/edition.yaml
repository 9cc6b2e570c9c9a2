# The corrected printing, with Errata 1 of 2025. Annex letters D to H do not mean what they meant in 2008.
format: 1
edition: NBR 8800:2024
aliases: [NBR 8800:2025]
extends: NBR 8800:2008
uses: [common, NBR 8681:2025]
drop:
  - local.q
  - local.qa_closed
  - local.qa_stress
  - local.qa_web
  - local.qs_angle_leg
  - local.qs_flange
  - local.qs_stem
retired_keys: [Qa_stress]
inherit:
  steel.material: {numbers: {4.5.2.9: 4.6.2.9}, evidence: text}
  forces.design: {numbers: {D.2.1: C.2.1}, evidence: two_sources}
  # The sub-clause on shear was not seen in this edition.
  forces.shear: {numbers: {D.2.4: C.2}, evidence: unconfirmed}
  forces.b1: {numbers: {D.2.2: C.2.2, 4.9.7.1.2: 4.10.7.1.2}, evidence: two_sources}

  compression.elastic_modes: {numbers: {E.1.1: 5.3.5.1}, evidence: two_sources}
  compression.elastic_singly_symmetric: {numbers: {E.1.2: 5.3.5.2}, evidence: two_sources}
  compression.elastic_asymmetric: {numbers: {E.1.3: 5.3.5.3}, evidence: two_sources}
  compression.elastic_concentric_angle: {numbers: {E.1.3: 5.3.5.3}, evidence: two_sources}
  compression.angle_length: {numbers: {E.1.4: 5.3.5.4, E.1.4.2: 5.3.5.4.2, E.1.4.3: 5.3.5.4.3}, evidence: two_sources}
  compression.slenderness_ratio: {numbers: {5.3.4.1: 5.3.7.1}, evidence: text}
  local.kc: {numbers: {F.2: Tabela 4}, evidence: text}
  local.limits: {numbers: {Tabela F.1: Tabela 4}, evidence: two_sources}
  local.flange_ratio: {numbers: {Tabela F.1: Tabela 4}, evidence: two_sources}
  local.round_tube: {numbers: {F.4: 5.3.4.3, F.4.2: 5.3.4.3}, evidence: one_source}

  bending.resistance: {numbers: same, evidence: text}
  bending.limit_states: {numbers: same, evidence: text}
  bending.cb: {numbers: same, evidence: two_sources}
  bending.plastic: {numbers: {Tabela G.1: Tabela D.1}, evidence: text}
  bending.local_ranges: {numbers: {G.2.2: D.2.2}, evidence: two_sources}
  bending.flange: {numbers: {Tabela G.1: Tabela D.1}, evidence: text}
  bending.flange_symmetric: {numbers: {Tabela G.1: Tabela D.1}, evidence: two_sources}
  bending.flange_unequal: {numbers: {Tabela G.1: Tabela D.1}, evidence: one_source}
  bending.web_class: {numbers: {Tabela G.1: Tabela D.1}, evidence: two_sources}
  bending.web: {numbers: {Tabela G.1: Tabela D.1}, evidence: one_source}
  bending.channel_web: {numbers: {Tabela G.1: Tabela D.1}, evidence: two_sources}
  bending.effective_modulus: {numbers: {Tabela G.1: D.2.8-d}, evidence: one_source}
  bending.weak_axis: {numbers: {Tabela G.1: Tabela D.1}, evidence: one_source}
  bending.round_tube: {numbers: {G.2.7: D.2.6}, evidence: two_sources}
  bending.solid: {numbers: {G.2: D.2.5}, evidence: one_source}
  bending.slender_web: {numbers: {H.2: E.2, H.1.3: E.1.3, H.2.1: E.2.1}, evidence: two_sources}
  bending.slender_web_flange: {numbers: {H.2.3: E.2.3}, evidence: two_sources}

  shear.check: {numbers: same, evidence: two_sources}
  shear.ranges: {numbers: same, evidence: text}
  shear.web: {numbers: same, evidence: text}
  shear.stiffeners: {numbers: same, evidence: two_sources}
  shear.flanges: {numbers: same, evidence: two_sources}
  shear.closed: {numbers: same, evidence: one_source}
  shear.round_tube: {numbers: same, evidence: one_source}
  interaction.axial_and_moments: {numbers: same, evidence: text}

  tension.resistance: {numbers: same, evidence: two_sources}
  tension.rod: {numbers: same, evidence: two_sources}
  tension.effective_area: {numbers: same, evidence: two_sources}
  tension.net_area: {numbers: same, evidence: two_sources}
  tension.shear_lag: {numbers: same, evidence: two_sources}
  tension.eccentricity: {numbers: same, evidence: two_sources}
  tension.slenderness: {numbers: same, evidence: text}
  tension.spacers: {numbers: {5.2.8: 5.2.8.2}, evidence: one_source}

  bolts.area: {numbers: same, evidence: two_sources}
  bolts.shear: {numbers: same, evidence: two_sources}
  bolts.hole_bearing: {numbers: same, evidence: two_sources}
  bolts.bearing: {numbers: same, evidence: two_sources}
  bolts.tension: {numbers: same, evidence: two_sources}
  bolts.interaction: {numbers: same, evidence: two_sources}
  bolts.spacing: {numbers: same, evidence: two_sources}
  bolts.spacing_max: {numbers: same, evidence: two_sources}
  bolts.edge: {numbers: same, evidence: two_sources}
  bolts.edge_max: {numbers: same, evidence: two_sources}
  bolts.fit: {numbers: same, evidence: two_sources}
  bolts.grip: {numbers: {"6.3": 6.3.7}, evidence: two_sources}
  welds.steel: {numbers: same, evidence: two_sources}
  welds.base: {numbers: same, evidence: two_sources}
  welds.length: {numbers: same, evidence: two_sources}
  welds.metal: {numbers: {6.2.5.1: 6.2.5.1, 6.2.2.2: 6.2.2.2, Tabela 8: Tabela 9}, evidence: two_sources}
  connection.block: {numbers: same, evidence: two_sources}
  connection.block_shear: {numbers: same, evidence: two_sources}
  connection.least_force: {numbers: same, evidence: two_sources}

  concentrated.geometry: {numbers: same, evidence: two_sources}
  concentrated.flange_bending: {numbers: same, evidence: two_sources}
  concentrated.web_yielding: {numbers: same, evidence: two_sources}
  concentrated.web_crippling: {numbers: same, evidence: two_sources}
  concentrated.web_sidesway: {numbers: same, evidence: two_sources}
  concentrated.web_buckling: {numbers: same, evidence: two_sources}
  concentrated.stiffener: {numbers: same, evidence: two_sources}
  concentrated.stiffener_size: {numbers: same, evidence: two_sources}
  concentrated.stiffener_tension: {numbers: same, evidence: two_sources}
  concentrated.stiffener_contact: {numbers: same, evidence: one_source}

  # The sub-clauses on B2, and on B2 as the ratio of sways, were not seen in this edition.
  sway.storey: {numbers: {D.2.3: C.2}, evidence: two_sources}
  sway.amplifier: {numbers: {D.2.3: C.2, 4.9.4: 4.10.4}, evidence: two_sources}
  sway.class: {numbers: {4.9.4: 4.10.4, 4.9.4.6: 4.10.4}, evidence: two_sources}
  sway.method: {numbers: {4.9.7: 4.10.7, 4.9.4: 4.10.4, 4.9.7.1.2: 4.10.7.1.2}, evidence: two_sources}

  service.beam_deflection: {numbers: {Anexo C: Anexo B, C.3.2: Anexo B, Tabela C.1: Tabela B.1}, evidence: unconfirmed}
  service.displacements: {numbers: {Tabela C.1: Tabela B.1}, evidence: two_sources}
