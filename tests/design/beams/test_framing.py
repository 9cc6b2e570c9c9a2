"""Reactions that load other members."""

import pytest
from beam_support import beam_member, near, project

from lastro import InputError

LIVE = {"action": "Q", "q": "10 kN/m"}
JOIST = beam_member([4], {"action": "G", "q": "5 kN/m"}, LIVE)
COLUMN = {"section": "W 200 x 35,9", "L": "3 m"}


def test_reactions_pass_down_action_by_action_in_any_order():
    members = project(
        {
            "P": COLUMN | {"carries": ["V", {"reaction": "J", "times": 2}], "effects": {"PP": {"N": "-4 kN"}}},
            "V": beam_member([6], {"reaction": "J", "at": ["2 m", "4 m"]}),
            "J": JOIST,
        }
    ).members
    assert list(members) == ["P", "V", "J"]
    assert members["V"].checks["bending_x"].demand == near((1.4 * 10 + 1.5 * 20) * 200)
    assert members["P"].checks["compression"].demand == near(1.25 * 4 + 3 * (1.4 * 10 + 1.5 * 20))


def test_a_patterned_reaction_both_loads_and_lifts():
    carried = {"reaction": "J", "support": 1}
    members = project(
        {
            "J": beam_member([4, 4], LIVE),
            "P": COLUMN | {"carries": carried},
            "V": beam_member([4], carried | {"at": "2 m"}),
            "lifted": beam_member([4], carried | {"at": "2 m"}, {"action": "W", "P": "-30 kN", "at": "2 m"}),
        }
    ).members
    assert members["P"].checks["compression"].demand == near(1.5 * 17.5)
    assert members["P"].checks["tension"].demand == near(1.5 * 2.5)
    assert members["V"].checks["bending_x"].demand == near(1.5 * 17.5 * 100)
    assert members["lifted"].checks["bending_x"].demand == near((1.4 * 30 + 1.5 * 0.7 * 2.5) * 100)


def test_a_columns_own_moment_meets_the_least_reaction_too():
    column = COLUMN | {"carries": "J", "effects": {"Q": {"N": "15 kN"}}}
    checks = project({"J": beam_member([4], LIVE), "P": column}).members["P"].checks
    assert (checks["tension"].demand, checks["compression"].demand) == near((1.5 * 15, 1.5 * 5))


def test_a_moving_load_is_carried_whole():
    hoist = beam_member([4], {"action": "Q", "P": "10 kN", "at": "worst"})
    assert project({"J": hoist, "P": COLUMN | {"carries": "J"}}).members["P"].checks["compression"].demand == near(
        15, 1e-5
    )


def resting_on(name):
    return beam_member([4], {"reaction": name, "at": "2 m"})


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        (
            {"A": resting_on("B"), "B": resting_on("C"), "C": resting_on("A")},
            "in a loop: A rests on C rests on B rests on A",
        ),
        ({"A": resting_on("A")}, "in a loop: A rests on A"),
        ({"J": JOIST, "A": resting_on("K")}, "there is no beam 'K'"),
        ({"P": COLUMN, "A": resting_on("P")}, "'P' has no 'beam'"),
        ({"J": beam_member([4, 3], LIVE), "A": resting_on("J")}, "different reactions"),
        ({"J": beam_member([4], LIVE, ends=["fixed", "free"]), "A": resting_on("J")}, "only its force is carried"),
        ({"J": beam_member([4], LIVE, slope="10 deg"), "A": resting_on("J")}, "lies on a slope"),
        ({"J": JOIST, "P": COLUMN | {"carries": {"reaction": "J", "support": 3}}}, "support 3 is off 'J'"),
        ({"J": JOIST, "P": COLUMN | {"carries": "J", "forces": {"N": "-1 kN"}}}, "design forces"),
        ({"J": JOIST, "V": JOIST | {"carries": "J"}}, "takes reactions as loads"),
    ],
)
def test_refusals(members, cause):
    with pytest.raises(InputError, match=cause):
        project(members)
