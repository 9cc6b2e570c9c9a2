"""Tension and end connections, from a project's keys to its verdicts. Expected values are model-computed."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from member_json import member_json

from lastro.grammar.errors import InputError
from support import check_member, close

OLD, NEW = "NBR 8800:2008", "NBR 8800:2024"
BOLTS = {"grade": "A325", "d": "16 mm", "count": 3, "pitch": "58.5 mm", "end": "40 mm"}
WELDS = {"electrode": "E70", "leg": "5 mm", "along": ["14 cm", "6 cm"]}
FLAT = {"shape": "rectangle", "b": "10 mm", "h": "100 mm"}
PLATES = {"shape": "welded_I", "d": "300 mm", "tw": "8 mm", "bf": "200 mm", "tf": "10 mm"}
TUBE = {"shape": "round_tube", "D": "100 mm", "t": "5 mm"}
RUPTURE = 40 / 1.35


def tie(edition=OLD, run=check_member, **keys):
    member = {"section": "L 4 x 5/16", "material": "ASTM A36", "L": "1 m", "forces": {"N": "100 kN"}}
    return run([edition], **(member | keys))


def having(member, status):
    return {key for key, check in member.checks.items() if check.status == status}


@pytest.mark.parametrize("section", ["L 4 x 5/16", "U 152 x 12,20"])
def test_rupture_is_not_covered_without_a_connection_but_yielding_can_fail(section):
    member = tie(section=section)
    assert (member.checks["tension"].status, having(member, "not_covered")) == ("pass", {"tension_rupture"})
    assert tie(section=section, forces={"N": "900 kN"}).status == "fail"
    assert tie(section=section, Ct=0.8).status == "pass"


def test_a_plain_tie_says_what_its_pass_rests_on():
    check = tie(run=member_json, section=PLATES)["checks"]["tension"]
    assert close(check["capacity"], 62.4 * 25 / 1.1)
    assert any("não tem furos" in text for text in check["conditions"])
    assert any("todos os elementos" in text for text in check["conditions"])
    assert any("ligações" in text for text in check["unchecked"])


@pytest.mark.parametrize(
    ("edition", "keys", "effective_area"),
    [
        (OLD, {"bolts": BOLTS}, (1 - 2.84 / 11.7) * (15.48 - 1.95 * 0.794)),
        (OLD, {"bolts": BOLTS, "drilled": True}, (1 - 2.84 / 11.7) * (15.48 - 1.75 * 0.794)),
        (NEW, {"bolts": BOLTS}, (1 - 2.84 / 11.7) * (15.48 - 2.0 * 0.794)),
        (NEW, {"bolts": BOLTS | {"count": 2}}, 10.16 * 0.794 / 15.48 * (15.48 - 2.0 * 0.794)),
        (OLD, {"welds": WELDS}, (1 - 2.84 / 10) * 15.48),
        (OLD, {"welds": WELDS | {"along": [], "across": "10 cm"}}, 10.16 * 0.794),
        (OLD, {"section": FLAT, "welds": WELDS | {"along": ["12 cm"] * 2}}, 7.5),
        (OLD, {"section": FLAT, "welds": WELDS | {"along": ["12 cm"] * 2, "across": "4 cm"}}, 7.5),
        (
            OLD,
            {"section": PLATES, "connected": "flanges", "bolts": BOLTS | {"count": 12, "lines": 4}},
            (1 - 99.6 / 31.2 / 11.7) * (62.4 - 4 * 1.95),
        ),
        (
            OLD,
            {"section": TUBE, "welds": WELDS | {"along": ["12 cm"] * 4}, "gusset": {"t": "10 mm"}},
            (1 - 10 / math.pi / 12) * (math.pi * 9.5 * 0.5 - 1.2),
        ),
        (
            OLD,
            {"section": FLAT, "holes": [{"count": 2, "d": "18 mm", "staggers": {"s": "4 cm", "g": "4 cm"}}]},
            10 - 4 + 1,
        ),
    ],
)
def test_rupture_follows_the_connection(edition, keys, effective_area):
    assert close(tie(edition, **keys).checks["tension"].capacity, effective_area * RUPTURE)


def test_a_hole_elsewhere_does_not_hide_those_of_the_bolts():
    bolts = BOLTS | {"count": 4, "lines": 2}
    assert close(tie(section=FLAT, bolts=bolts, holes={"count": 1}).checks["tension"].capacity, 6.1 * RUPTURE)


@pytest.mark.parametrize(
    ("keys", "failing"),
    [
        ({"bolts": BOLTS}, set()),
        ({"bolts": BOLTS | {"count": 4, "pitch": "42 mm"}}, {"bolt_spacing"}),
        ({"bolts": BOLTS | {"pitch": "200 mm"}}, {"bolt_spacing_max"}),
        ({"bolts": BOLTS | {"end": "28 mm"}}, {"bolt_end"}),
        ({"bolts": BOLTS | {"end": "28 mm", "cut": "flame"}}, set()),
        ({"bolts": BOLTS | {"end": "100 mm"}}, {"bolt_edge_max"}),
        ({"bolts": BOLTS | {"edge": "21 mm"}}, {"bolt_edge"}),
        ({"bolts": BOLTS | {"count": 9, "lines": 3}}, {"bolt_fit"}),
        ({"bolts": BOLTS | {"grade": "A307"}}, {"bolt_shear"}),
        ({"bolts": BOLTS | {"grip": "140 mm"}}, {"bolt_shear"}),
        ({"bolts": BOLTS, "gusset": {"t": "2.65 mm"}}, {"gusset_bearing"}),
        ({"bolts": BOLTS | {"threads": "excluded", "edge": "22 mm"}, "forces": {"N": "175 kN"}}, {"block_shear"}),
        ({"welds": WELDS}, set()),
        ({"welds": WELDS | {"leg": "4 mm"}}, {"weld_leg"}),
        ({"welds": WELDS | {"leg": "7 mm"}}, {"weld_leg_max"}),
        ({"welds": WELDS | {"along": ["17 cm", "3 cm"]}}, {"weld_length"}),
        ({"welds": WELDS, "forces": {"N": "155 kN"}}, {"weld_metal"}),
        ({"welds": WELDS, "gusset": {"t": "3 mm"}}, {"gusset_weld_base"}),
    ],
)
def test_each_fault_of_a_connection_fails_its_own_check(keys, failing):
    member = tie(**keys)
    assert (having(member, "fail"), having(member, "not_covered")) == (failing, set())


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"bolts": BOLTS | {"count": 2}}, "tension"),
        ({"bolts": BOLTS | {"count": 1}, "forces": {"N": "10 kN"}}, "tension"),
        ({"bolts": BOLTS | {"count": 1}, "truss": "plane", "forces": {"N": "-10 kN"}}, "compression"),
        ({"bolts": BOLTS, "welds": WELDS}, "tension"),
        ({"bolts": BOLTS, "connected": "web"}, "bolt_fit"),
        ({"bolts": BOLTS, "section": PLATES}, "tension"),
        ({"section": TUBE, "connected": "all", "bolts": BOLTS | {"lines": 3}}, "bolt_bearing"),
        ({"welds": WELDS, "section": TUBE}, "tension"),
        ({"welds": WELDS, "section": {"shape": "round_bar", "d": "32 mm"}}, "weld_base"),
        ({"An": "5 cm2", "section": {"shape": "round_bar", "d": "32 mm"}}, "tension"),
        ({"gusset": {"t": "8 mm"}, "Ct": 0.8}, "gusset"),
    ],
)
def test_what_no_clause_reaches_is_not_covered(keys, key):
    assert key in having(tie(**keys), "not_covered")


def test_a_lap_joint_does_not_pass_forces_that_it_was_not_checked_for():
    keys = {"section": "U 152 x 12,20", "bolts": BOLTS, "forces": {"N": "50 kN", "Mx": "1 kN.m", "Vy": "2 kN"}}
    assert having(tie(**keys), "not_covered") == {"connection_moment", "connection_shear"}
    assert having(tie(**keys, end_forces="pinned"), "not_covered") == {"connection_shear"}
    declared = tie(run=member_json, **keys, end_forces="axial")
    assert declared["status"] == "pass"
    assert "A ligação transmite apenas a força axial." in declared["checks"]["bolt_shear"]["conditions"]


@pytest.mark.parametrize(("edition", "strength", "factor"), [(OLD, 82.5, 0.4), (NEW, 83, 0.45)])
def test_end_plate_bolts_take_tension_and_shear(edition, strength, factor):
    bolts = {"grade": "A325", "d": "20 mm", "count": 4, "lines": 2, "pitch": "8 cm", "joint": "end_plate"}
    checks = tie(edition, section=PLATES, bolts=bolts, forces={"N": "450 kN", "Vy": "240 kN"}).checks
    gross = 4 * math.pi * strength / 1.35
    assert (checks["bolt_tension"].status, checks["bolt_shear"].status) == ("pass", "pass")
    assert close(checks["bolt_interaction"].demand, (450 / 0.75 / gross) ** 2 + (240 / factor / gross) ** 2)
    assert checks["bolt_interaction"].status == "fail"


@pytest.mark.parametrize(("edition", "count", "force"), [(OLD, 11, 100), (NEW, 11, 120), (OLD, 14, 125)])
def test_a_long_joint_raises_the_force(edition, count, force):
    member = tie(edition, bolts=BOLTS | {"count": count, "pitch": "10 cm"})
    assert close(member.checks["bolt_shear"].demand, force)


def test_size_rules_alone_neither_govern_nor_pass_a_member():
    assert tie(welds=WELDS, forces={"N": "20 kN"}).governing == "weld_metal"
    assert tie(bolts=BOLTS, forces={"N": "0 kN"}).status == "not_covered"


def test_recommendations_leave_the_verdict_alone():
    weak = BOLTS | {"grade": "A307", "d": "10 mm"}
    member = tie(section="2L 4 x 5/16", gap="8 mm", L="10 m", spacers="7 m", bolts=BOLTS)
    assert (member.status, having(member, "advisory")) == ("pass", {"tension_slenderness", "tension_spacers"})
    member = tie(bolts=weak, forces={"N": "10 kN"})
    assert (member.status, having(member, "advisory")) == ("pass", {"bolt_least_force"})


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"An": "16 cm2", "Ct": 1}, "An"),
        ({"bolts": BOLTS | {"lines": 2}}, "count"),
        ({"bolts": BOLTS | {"gauge": "5 cm"}}, "lines"),
        ({"bolts": BOLTS, "connected": "all"}, "lines"),
        ({"bolts": {"grade": "A325", "d": "16 mm", "count": 3, "end": "4 cm"}}, "pitch"),
        ({"bolts": {"grade": "A325", "d": "16 mm", "count": 3, "pitch": "6 cm"}}, "end"),
        ({"welds": {"electrode": "E70", "leg": "5 mm"}}, "along"),
        ({"welds": WELDS | {"across": "30 cm"}}, "across"),
        ({"holes": {"count": 1}, "Ct": 1}, "'d'"),
    ],
)
def test_data_that_cannot_be_right_is_refused_by_its_key(keys, named):
    with pytest.raises(InputError, match=named):
        tie(**keys)


@settings(max_examples=25, deadline=None)
@given(st.sampled_from([OLD, NEW]), st.integers(3, 8), st.integers(50, 150), st.integers(30, 80), st.integers(22, 60))
def test_a_bolted_angle_agrees_with_plain_arithmetic(edition, count, pitch, end, edge):
    bolts = BOLTS | {"count": count, "pitch": f"{pitch} mm", "end": f"{end} mm", "edge": f"{edge} mm"}
    checks = tie(edition, bolts=bolts).checks
    hole, thickness = 17.5 if edition == OLD else 18, 7.94
    bearing = min(1.2 * (end - hole / 2), 1.2 * (pitch - hole), 2.4 * 16)
    sheared = end + (count - 1) * pitch
    block = 0.6 * min(sheared - (count - 0.5) * (hole + 2), sheared * 25 / 40) + edge - (hole + 2) / 2
    assert close(checks["bolt_bearing"].capacity, count * bearing * thickness / 100 * RUPTURE)
    assert close(checks["block_shear"].capacity, block * thickness / 100 * RUPTURE)
    assert checks["tension"].capacity <= 15.48 * 25 / 1.1 + 1e-9
