"""The array pass and the traced pass give the same figures, and a batch the same as its members alone."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lastro._source import Source, calculate
from support import CASES

SECTIONS = [
    {"section": "W 310 x 21,0"},
    {"section": "W 200 x 46,1"},
    {"section": "VS 1400 x 260"},
    {"section": "U 152 x 12,20", "Ct": 0.8},
    {"section": "L 3 x 1/4", "truss": "plane"},
    {"section": "2L 3 x 1/4", "gap": "8 mm"},
    {"section": "TC 168,3 x 7,1"},
    {"section": {"shape": "T", "d": "200 mm", "tw": "6 mm", "bf": "200 mm", "tf": "8 mm"}},
    {"section": {"shape": "box", "d": "600 mm", "tw": "6.3 mm", "bf": "350 mm", "tf": "8 mm"}},
    {
        "section": {
            "shape": "welded_I",
            "d": "900 mm",
            "tw": "5 mm",
            "bf_top": "200 mm",
            "bf_bottom": "150 mm",
            "tf": "9.5 mm",
        }
    },
]
ACTIONS = {"G": {"kind": "steel_self_weight"}, "Q": {"kind": "live", "use": "roof"}, "W": {"kind": "wind"}}


def force(unit):
    return st.one_of(st.just(0), st.integers(-300, 300)).map(lambda value: f"{value} {unit}")


forces = st.fixed_dictionaries(
    {"N": force("kN"), "Mx": force("kN.m")}, optional={"My": force("kN.cm"), "Vy": force("kN")}
)
members = st.builds(
    lambda section, length, loading: {**section, "material": "AR350", "L": f"{length} cm", **loading},
    st.sampled_from(SECTIONS),
    st.integers(30, 1500),
    st.one_of(
        st.fixed_dictionaries({"forces": st.lists(forces, min_size=1, max_size=3)}),
        st.fixed_dictionaries({"effects": st.fixed_dictionaries(dict.fromkeys(ACTIONS, forces))}),
    ),
)


def assert_traces_agree(member):
    for key, check in member.checks.items():
        workings = member.workings.check(key)
        if check.utilization is not None:
            assert workings.stop is None
            assert (workings.demand.value, workings.capacity.value) == pytest.approx(
                (check.demand, check.capacity), rel=1e-11
            )
        elif key != "forces":
            assert workings.stop.reason == check.reason or workings.stop.kind == "missing"


@settings(max_examples=30)
@given(st.sampled_from(["NBR 8800:2008", "NBR 8800:2024"]), st.lists(members, min_size=1, max_size=5))
def test_random_members(edition, listed):
    def calculated(chosen):
        return calculate(
            Source.of({"standards": [edition, "NBR 8681:2003"], "actions": ACTIONS, "members": chosen})
        ).members

    # Each member twice, at two lengths, so that some batches hold several.
    named = {f"m{n}": member for n, member in enumerate([*listed, *({**member, "L": "2 m"} for member in listed)])}
    together = calculated(named)
    for name, member in together.items():
        assert_traces_agree(member)
        alone = calculated({name: named[name]})[name]
        assert {k: (c.status, c.utilization) for k, c in member.checks.items()} == {
            k: (c.status, c.utilization and pytest.approx(c.utilization, rel=1e-11)) for k, c in alone.checks.items()
        }


@pytest.mark.parametrize("case", sorted(path.name for path in CASES.glob("*.yaml") if "wind" not in path.name))
def test_reference_cases(case):
    checked = calculate(Source.of(CASES / case)).members
    assert checked
    for member in checked.values():
        assert_traces_agree(member)
