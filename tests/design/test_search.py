"""`section: lightest ...`"""

import pytest
from beam_support import beam_member, near, project

from lastro import InputError
from lastro.catalogs import Catalog

FAMILY = [section.name for section in Catalog().family("W")]


def column(force, section="lightest W", **keys):
    return {"section": section, "L": "4 m", "forces": {"N": f"-{force} kN"}, **keys}


def test_the_choice_is_the_first_that_passes_when_each_is_named():
    def floor(section):
        loads = ({"action": "G", "q": "6 kN/m"}, {"action": "Q", "q": "5 kN/m"})
        return beam_member([6, 5], *loads, section=section, self_weight="PP", deflection={"limit": "floor_beam"})

    members = project({"found": floor("lightest W"), **{name: floor(name) for name in FAMILY[:30]}}).members
    found, first = members["found"], next(name for name in FAMILY if members[name].status == "pass")
    assert (found.section.name, found.utilization) == (first, members[first].utilization)
    rejected = found.extra["search"]["rejected"]
    assert [trial["section"] for trial in rejected] == FAMILY[: FAMILY.index(first)][::-1][:5]
    for trial in rejected:
        governing = members[trial["section"]].governing
        assert (trial["check"], trial["utilization"]) == (governing.key, near(governing.utilization))


def test_a_group_shares_one_section():
    members = project(
        {"a": column(200, group="P"), "b": column(900, group="P"), "light": column(200), "heavy": column(900)}
    ).members
    a, b, light, heavy = (member.section.name for member in members.values())
    assert a == b == heavy != light
    assert members["a"].extra["search"]["rejected"][0]["member"] == "b"


def test_lists_families_and_a_depth_limit():
    listed = project({"P": column(500, {"lightest": ["W 310 x 97,0", "W 150 x 13,0", "HP"]})}).members["P"]
    assert listed.section.name == Catalog().family("HP")[0].name
    load = {"action": "G", "q": "20 kN/m"}
    free, shallow = (
        project({"V": beam_member([6], load, section=section, bracing="continuous")}).members["V"].section.properties
        for section in ("lightest W", {"lightest": "W", "max_depth": "210 mm"})
    )
    assert shallow["d"].value <= 21 < free["d"].value
    assert shallow["mass"].value > free["mass"].value


def test_with_no_pass_the_member_fails_and_the_best_is_named():
    member = project({"P": column(9000, {"lightest": ["W 150 x 13,0", "W 250 x 73,0", "W 410 x 75,0"]})}).members["P"]
    assert (member.status, member.section.name, member.extra["search"]["found"]) == ("fail", "W 250 x 73,0", False)
    assert "nenhuma seção atende" in member.remarks[0]


def test_what_no_clause_covers_stays_not_covered():
    twisted = column(500) | {"forces": {"N": "-500 kN", "T": "1 kN.m"}}
    members = project({"P": twisted, "plain": column(500)}).members
    assert (members["P"].status, members["P"].section.name) == ("not_covered", members["plain"].section.name)


def test_a_candidate_that_the_inputs_do_not_fit_is_passed_over():
    tie = {"section": "lightest W", "L": "2 m", "An": "25 cm2", "forces": {"N": "100 kN"}}
    member = project({"T": tie}).members["T"]
    assert (member.status, member.section.properties["A"].value >= 25) == ("pass", True)


def test_the_chosen_weight_reaches_the_members_below():
    def framed(joist, girder):
        return project(
            {
                "V": beam_member(
                    [6],
                    {"reaction": "J", "at": "3 m", "times": 4},
                    section=girder,
                    self_weight="PP",
                    member={"group": "V"},
                ),
                "J": beam_member(
                    [6], {"action": "Q", "q": "3 kN/m"}, section=joist, self_weight="PP", member={"group": "V"}
                ),
            }
        ).members

    found = framed("lightest W", "lightest W")
    named = framed(found["J"].section.name, found["V"].section.name)
    assert found["J"].section.name == found["V"].section.name
    assert (found["V"].status, found["V"].utilization) == ("pass", named["V"].utilization)


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ({"P": column(1, "lightest")}, "of what"),
        ({"P": column(1, "lightest X")}, "not a family"),
        ({"P": column(1, {"lightest": "W", "max_depth": "1 cm"})}, "max_depth"),
        ({"P": column(1, {"lightest": ["W 1 x 1"]})}, "not in the section catalogs"),
        ({"P": {"section": "lightest W", "forces": {"N": "-1 kN"}}}, "lacks 'L'"),
        ({"a": column(1, group="P"), "b": column(1, "lightest HP", group="P")}, "not the same search"),
    ],
)
def test_refusals(members, cause):
    with pytest.raises(InputError, match=cause):
        project(members)
