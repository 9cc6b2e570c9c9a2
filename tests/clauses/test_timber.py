"""Timber members from the project file to the verdict, under both editions."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lastro.grammar.errors import InputError
from tests.support import check_member

OLD, NEW = ["NBR 7190:1997", "NBR 8681:2003"], ["NBR 7190-1:2022", "NBR 8681:2025"]
MATERIALS = {
    "NBR 7190:1997": ["softwood C20", "softwood C30", "hardwood C20", "hardwood C60"],
    "NBR 7190-1:2022": ["native D20", "native D60", "structural C14", "structural D70"],
}
ACTIONS = {
    "actions": {
        "G": {"kind": "timber_self_weight"},
        "Q": {"kind": "live", "use": "residential"},
        "W": {"kind": "wind"},
    }
}


def rectangle(b, h, unit="cm"):
    return {"shape": "rectangle", "b": f"{b} {unit}", "h": f"{h} {unit}"}


def timber(standards, project=ACTIONS, **keys):
    """Both default materials have fc0,k = 40 MPa, and in this class k_mod = 0.7."""
    usual = {"section": rectangle(10, 20), "L": "2 m", "load_class": "long", "moisture_class": 1}
    usual |= {"material": "hardwood C40", "grade": 1} if standards is OLD else {"material": "native D40"}
    return check_member(standards, project, **usual | keys)


both = pytest.mark.parametrize("standards", [OLD, NEW], ids=["1997", "2022"])


@pytest.mark.parametrize(("standards", "name"), [(OLD, "C30"), (NEW, "D40"), (NEW, "hardwood C40")])
def test_a_class_without_its_table_is_refused(standards, name):
    with pytest.raises(InputError, match="material"):
        timber(standards, material=name, forces={"N": "1 kN"})


@both
def test_leading_wind_is_reduced_only_under_long_duration(standards):
    effects = {"G": {"N": "10 kN"}, "W": {"N": "100 kN"}}
    long, short = (timber(standards, effects=effects, load_class=c).checks["tension"] for c in ("long", "short"))
    assert (long.combination, long.demand, long.capacity) == ("1,3 G + 1,05 W", pytest.approx(0.59), pytest.approx(2))
    assert (short.demand, short.capacity) == pytest.approx((153 / 200, 0.9 * 4 / 1.4))


@both
def test_a_short_class_does_not_serve_the_other_combinations(standards):
    effects = {"G": {"N": "100 kN"}, "Q": {"N": "20 kN"}, "W": {"N": "5 kN"}}
    check = timber(standards, effects=effects, load_class="short").checks["tension"]
    assert (check.demand, check.capacity) == pytest.approx((164.2 / 200, 2))


@both
@pytest.mark.parametrize(("load_class", "k_mod"), [("medium", 0.8), ("short", 0.7)])
def test_a_class_serves_only_an_action_that_declares_itself_as_brief(standards, load_class, k_mod):
    project = {"actions": {"Q": {"kind": "live", "use": "roof", "duration": "medium"}}}
    member = timber(standards, project, effects={"Q": {"N": "20 kN"}}, load_class=load_class)
    assert member.checks["tension"].capacity == pytest.approx(k_mod * 4 / 1.4)


@both
@pytest.mark.parametrize("force", [{"N": "5 kN"}, {"N": "-5 kN"}, {"Mx": "1 kN.m"}, {"My": "1 kN.m"}, {"Vy": "1 kN"}])
def test_a_steel_shape_is_not_covered(standards, force):
    member = timber(standards, section="W 250 x 32,7", forces=force)
    assert {check.status for check in member.checks.values()} == {"not_covered"}


@both
@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"forces": {"T": "1 kN.m", "N": "1 kN"}},
        {"forces": {"Vy": "1 kN"}, "h1": "15 cm"},
        {"section": {"shape": "round", "d": "20 cm"}, "bearing": {"R": "1 kN", "length": "10 cm"}},
        {"forces": {"Mx": "1 kN.m"}, "deflection": {"limit": "ordinary"}},
    ],
    ids=["no force", "torsion", "deep notch", "round bearing", "no deflection"],
)
def test_what_no_clause_checks_never_passes(standards, keys):
    assert timber(standards, **keys).status == "not_covered"


def test_a_force_past_the_euler_load_fails():
    member = timber(OLD, section=rectangle(6, 6), L="2.2 m", forces={"N": "-31 kN"})
    assert member.checks["compression"].status == "pass"
    assert (member.checks["stability_x"].status, member.checks["stability_x"].utilization) == ("fail", None)


@both
def test_slenderness_over_140_fails(standards):
    assert timber(standards, L="4.1 m", forces={"N": "-1 kN"}).checks["slenderness"].status == "fail"


def test_end_fixity_counts_only_in_2022():
    with pytest.raises(InputError, match="Kx"):
        timber(OLD, Kx=0.8, forces={"N": "-1 kN"})
    old, new = (timber(s, ends_y="fixed_pinned", forces={"N": "-1 kN"}).checks["slenderness"] for s in (OLD, NEW))
    assert (old.demand, new.demand) == pytest.approx((20 * math.sqrt(12), 16 * math.sqrt(12)))


@both
def test_the_minimum_section_governs_only_when_it_fails(standards):
    assert timber(standards, section=rectangle(5, 10), forces={"Vy": "1 kN"}).governing == "shear"
    batten = {"section": rectangle(5, 6), "forces": {"Vy": "1 kN"}}
    assert timber(standards, **batten).status == "fail"
    assert timber(standards, secondary="true", **batten).status == "pass"


@both
def test_a_round_member(standards):
    forces = {"Mx": "3 kN.m", "My": "4 kN.m", "Vx": "3 kN", "Vy": "4 kN"}
    checks = timber(standards, section={"shape": "round", "d": "20 cm"}, forces=forces).checks
    assert checks["bending"].demand == pytest.approx(700 / (math.pi * 250) / 2)
    assert checks["shear"].demand == pytest.approx(4 / 3 * 5 / (math.pi * 100))
    assert "lateral_stability" not in checks


@both
def test_a_rectangle_laid_on_its_side_gives_the_same_result(standards):
    upright = timber(standards, section=rectangle(5, 25), L="4 m", forces={"N": "-2 kN", "Mx": "4 kN.m"})
    flat = timber(standards, section=rectangle(25, 5), L="4 m", forces={"N": "-2 kN", "My": "4 kN.m"})
    for key in ("bending", "interaction", "lateral_stability", "slenderness", "length_limit"):
        assert flat.checks[key].utilization == pytest.approx(upright.checks[key].utilization)


def test_deflection_by_each_edition():
    keys = {
        "L": "4 m",
        "effects": {"G": {"delta": "0.6 cm"}, "Q": {"delta": "0.5 cm"}},
        "deflection": {"limit": "brittle"},
    }
    old, new = (
        {key: (check.demand, check.capacity) for key, check in timber(standards, **keys).checks.items()}
        for standards in (OLD, NEW)
    )
    assert old["deflection"] == pytest.approx((1.1 / 0.7, 400 / 350))
    assert old["deflection_variable"] == pytest.approx((0.5 / 0.7, 400 / 300))
    assert new["deflection"] == pytest.approx((0.75 * 1.6, 400 / 250))
    assert new["deflection_instantaneous"] == pytest.approx((1.1, 400 / 300))
    assert new["deflection_variable"] == pytest.approx((0.5, 400 / 500))


@st.composite
def members(draw):
    standards = draw(st.sampled_from([OLD, NEW]))
    keys = {
        "material": draw(st.sampled_from(MATERIALS[standards[0]])),
        "moisture_class": draw(st.integers(1, 4)),
        "load_class": draw(st.sampled_from(["permanent", "long", "short"])),
        "grain_angle": f"{draw(st.sampled_from([0, 0, 5, 30, 90]))} deg",
    }
    forces = st.tuples(st.integers(-150, 50), st.integers(-6, 6), st.integers(-2, 2), st.integers(1, 9))
    return (
        standards,
        keys,
        draw(st.tuples(st.integers(3, 30), st.integers(3, 40))),
        draw(forces),
        draw(st.integers(1, 8)),
    )


def loaded(standards, keys, sides, forces, metres, small=False):
    force, length, span = ("000 N", "000 N.m", "000 mm") if small else (" kN", " kN.m", " m")
    section = rectangle(*(10 * side for side in sides), "mm") if small else rectangle(*sides)
    typed = {
        key: f"{value}{length if 'M' in key else force}"
        for key, value in zip(("N", "Mx", "My", "Vy"), forces, strict=True)
    }
    effects = {"G": typed, "W": {"N": f"-3{force}"}}
    return timber(standards, section=section, L=f"{metres}{span}", effects=effects, **keys).checks


def severity(check):
    return math.inf if check.utilization is None else check.utilization


@settings(max_examples=35)
@given(members())
def test_every_check_has_a_verdict_and_none_eases_with_length(member):
    *rest, metres = member
    short, long = loaded(*rest, metres), loaded(*rest, metres + 1)
    for key, check in short.items():
        assert check.status == ("pass" if severity(check) <= 1 + 1e-9 else "fail")
        assert severity(long[key]) >= severity(check) * (1 - 1e-9)


@settings(max_examples=15)
@given(members())
def test_the_units_typed_do_not_matter(member):
    usual, small = ({key: severity(c) for key, c in loaded(*member, small=small).items()} for small in (False, True))
    assert small == pytest.approx(usual)


def test_a_beam_carries_its_own_weight_and_is_checked_for_deflection_unasked():
    beam = {"spans": ["4 m"], "self_weight": "G", "loads": [{"action": "Q", "q": "2 kN/m"}]}
    checks = timber(NEW, L="4 m", beam=beam).checks
    weight = 750 * 0.02 * 9.80665e-3
    per_load = 5 * 0.01 * 400**4 / (384 * 1450 * 10 * 20**3 / 12)
    assert checks["bending"].demand == pytest.approx((1.3 * weight + 3) * 200 / (10 * 20**2 / 6) / 2)
    assert checks["deflection"].demand == pytest.approx((weight + 0.6) * per_load * 1.6, rel=1e-4)
