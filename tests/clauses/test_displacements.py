"""The table of largest displacements, against what the user supplies."""

import pytest
from beam_support import near, project

EDITIONS = {"2008": ["NBR 8800:2008", "NBR 8681:2003"], "2024": ["NBR 8800:2024", "NBR 8681:2025"]}
# In cm, for 24 m.
LIMITS = {
    "girt_in_plane": 2400 / 180,
    "girt": 20,
    "purlin": 2400 / 180,
    "purlin_uplift": 20,
    "roof_beam": 9.6,
    "floor_beam": 2400 / 350,
    "column_beam": 4.8,
    "runway_light": 4,
    "runway_heavy": 3,
    "runway_mill": 2.4,
    "runway_lateral": 6,
    "runway_lateral_mill": 4,
    "shed_top": 8,
    "shed_runway": 6,
    "shed_runway_mill": 5,
    "shed_runway_difference": 1.5,
    "building_top": 6,
    "storey_drift": 4.8,
}
SEEN_IN_2024 = {"roof_beam", "floor_beam", "column_beam", "shed_top", "building_top", "storey_drift"}
BEAM = {"section": "W 310 x 32,7", "L": "7 m", "Lb": "0 m"}


@pytest.mark.parametrize("year", EDITIONS)
def test_every_row_with_no_section(year):
    members = {row: {"displacements": [{"limit": row, "value": "-45 mm", "length": "24 m"}]} for row in LIMITS}
    for row, member in project(members, EDITIONS[year]).members.items():
        check = member.checks["displacement"]
        assert (check.demand, check.capacity) == near((4.5, LIMITS[row]))
        assert member.status == ("pass" if LIMITS[row] > 4.5 else "fail")
        assert any("não foi vista" in text for text in check.conditions) == (year == "2024" and row not in SEEN_IN_2024)


def test_the_worst_item_is_reported():
    items = [{"limit": "roof_beam", "value": "20 mm"}, {"limit": "roof_beam", "value": "16 mm", "masonry": True}]
    check = project({"V": BEAM | {"displacements": items}}).members["V"].checks["displacement"]
    assert (check.status, check.capacity) == ("fail", 1.5)


def test_deflection_from_the_effects_of_each_action():
    effects = {"G": {"Mx": "10 kN.m", "delta": "10 mm"}, "Q": {"Mx": "10 kN.m", "delta": "15 mm"}}
    frequent = {"limit": "floor_beam", "combination": "frequent"}
    members = project(
        {
            "frequent": BEAM | {"effects": effects, "deflection": frequent},
            "unsaid": BEAM | {"effects": effects, "deflection": {"limit": "floor_beam"}},
            "no limit": BEAM | {"effects": effects},
            "no deflection": BEAM | {"forces": {"Mx": "10 kN.m"}, "deflection": frequent},
        }
    ).members
    assert [members[name].checks["deflection"].demand for name in ("frequent", "unsaid")] == near([1.9, 2.5])
    assert [member.status for member in members.values()] == ["pass", "fail", "not_covered", "not_covered"]
