"""Concentrated forces on an I, from a project's keys to its verdicts. Expected values are model-computed."""

import pytest
from member_json import member_json

from lastro.grammar.errors import InputError
from support import check_member, close

FORCE = {"F": "50 kN", "ln": "5 cm", "x": "4 m"}
STIFFENER = {"b": "12 cm", "t": "9.5 mm"}
STIFFENED = {"bearing_stiffener", "bearing_stiffener_width", "bearing_stiffener_thickness"}


def beam(*forces, edition="NBR 8800:2008", section="VS 500 x 61", run=check_member, **keys):
    keys = {"material": "MR250", "L": "8 m", "Lb": "0 m", "forces": {"Vy": "50 kN"}} | keys
    return run([edition], section=section, concentrated=list(forces), **keys)


@pytest.mark.parametrize("edition", ["NBR 8800:2008", "NBR 8800:2024"])
@pytest.mark.parametrize(
    ("keys", "checks"),
    [
        ({}, {"web_yielding", "web_crippling"}),
        ({"action": "pull"}, {"web_yielding", "flange_bending"}),
        ({"action": "pull", "width": "3 cm"}, {"web_yielding"}),
        ({"action": "both"}, {"web_yielding", "web_crippling", "web_buckling"}),
        ({"restraint": "none"}, {"web_yielding", "web_crippling"}),
        ({"restraint": "none", "l": "12 m"}, {"web_yielding", "web_crippling", "web_sidesway"}),
        ({"stiffener": STIFFENER, "action": "pull"}, STIFFENED),
        ({"stiffener": STIFFENER, "restraint": "rotation", "l": "12 m"}, STIFFENED | {"bearing_stiffener_contact"}),
        (
            {"stiffener": STIFFENER, "restraint": "none", "l": "12 m"},
            STIFFENED | {"bearing_stiffener_contact", "web_sidesway"},
        ),
    ],
)
def test_each_kind_of_force_gets_its_limit_states(edition, keys, checks):
    member = beam(FORCE | keys, edition=edition)
    assert (member.status, set(member.checks)) == ("pass", checks | {"shear_y"})


def test_a_force_near_the_far_end_is_an_end_force():
    near, far = (beam(FORCE | {"x": x, "weld": "5 mm"}).checks for x in ("2.5 cm", "797.5 cm"))
    for checks in (near, far):
        assert close(checks["web_yielding"].capacity, (2.5 * 1.45 + 5) * 25 * 0.63)
    assert close(far["web_crippling"].capacity, near["web_crippling"].capacity)


def test_a_force_beyond_the_member_is_refused():
    with pytest.raises(InputError, match="beyond"):
        beam(FORCE | {"x": "9 m"})


def test_the_worst_force_carries_the_conditions_of_the_others():
    checks = beam(FORCE | {"F": "100 kN", "restraint": "none"}, FORCE | {"F": "10 kN", "x": "0 m"}, run=member_json)[
        "checks"
    ]
    assert checks["web_crippling"]["demand"] == 100
    assert any("deslocamento lateral relativo" in text for text in checks["web_crippling"]["conditions"])
    assert any("impedida de girar" in text for text in checks["web_yielding"]["conditions"])


def test_unequal_flanges_take_the_thinner_unless_told():
    section = {
        "shape": "welded_I",
        "d": "500 mm",
        "tw": "8 mm",
        "bf": "250 mm",
        "tf_top": "19 mm",
        "tf_bottom": "12.5 mm",
    }
    assert close(beam(FORCE, section=section).checks["web_yielding"].capacity, (5 * 1.25 + 5) * 20)
    assert close(beam(FORCE | {"flange": "top"}, section=section).checks["web_yielding"].capacity, (5 * 1.9 + 5) * 20)


@pytest.mark.parametrize(("edition", "status"), [("NBR 8800:2008", "fail"), ("NBR 8800:2024", "pass")])
def test_the_thinnest_stiffener_depends_on_the_edition(edition, status):
    assert beam(FORCE | {"stiffener": {"b": "10 cm", "t": "6.35 mm"}}, edition=edition).status == status


@pytest.mark.parametrize("section", ["U 254 x 29,76", "TR 150 x 100 x 6,4"])
def test_other_shapes_are_not_covered(section):
    assert beam(FORCE, section=section).checks["concentrated"].status == "not_covered"


def test_an_empty_list_asks_for_nothing():
    assert set(beam().checks) == {"shear_y"}


def test_a_force_is_checked_on_a_member_with_no_others():
    member = check_member(["NBR 8800:2008"], section="VS 500 x 61", material="MR250", L="8 m", concentrated=FORCE)
    assert close(member.checks["web_yielding"].capacity, (5 * 0.95 + 5) * 25 * 0.63)
