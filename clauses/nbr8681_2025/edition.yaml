format: 1
edition: NBR 8681:2025
extends: NBR 8681:2003
drop: [actions.building_type]
inherit:
  factors.psi: {numbers: same, evidence: two_sources}
  factors.psi_effective: {numbers: same, evidence: two_sources}
  combination.exceptional: {numbers: same, evidence: two_sources}
not_covered:
  - Pontes rodoviárias e ferroviárias, protensão e fadiga.
  - A redução de ψ₂ admitida para incêndio, que não é aproveitada.
