"""Combinations against a direct enumeration written here."""

from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lastro
from support import check_member

STANDARDS = ["NBR 8800:2008", "NBR 8681:2003"]
TIE = {"section": "W 200 x 22,5", "material": "MR250", "L": "2 m"}
PERMANENT = {"PP": ("steel_self_weight", 1.25, 1.0), "REC": ("indirect", 1.2, 0.0)}
VARIABLE = {
    "SC": ({"kind": "live", "use": "commercial"}, 1.5, 0.7),
    "COB": ({"kind": "live", "use": "roof", "group": "g"}, 1.5, 0.8),
    "T": ({"kind": "temperature", "group": "g"}, 1.2, 0.6),
    "W0": ({"kind": "wind"}, 1.4, 0.6),
    "W90": ({"kind": "wind"}, 1.4, 0.6),
}


def axial(actions, options=None, **effects):
    project = {"actions": actions} | ({"combinations": options} if options else {})
    return check_member(
        STANDARDS, project, **TIE, effects={name: {"N": f"{n} kN"} for name, n in effects.items()}
    ).checks


def every_sum(effects):
    subsets = [s for size in range(6) for s in combinations(VARIABLE, size)]
    for subset in (s for s in subsets if not {"W0", "W90"} <= set(s) and not {"COB", "T"} <= set(s)):
        for leader, factors in product(subset or [None], product(*(row[1:] for row in PERMANENT.values()))):
            total = sum(factor * effects[name] for name, factor in zip(PERMANENT, factors, strict=True))
            yield total + sum(VARIABLE[q][1] * (1 if q == leader else VARIABLE[q][2]) * effects[q] for q in subset)


@settings(max_examples=25)
@given(st.fixed_dictionaries({name: st.integers(-60, 60) for name in (*PERMANENT, *VARIABLE)}))
def test_governing_sums_are_the_extremes_of_every_combination(effects):
    actions = {name: {"kind": row[0]} for name, row in PERMANENT.items()} | {n: row[0] for n, row in VARIABLE.items()}
    checks, sums = axial(actions, **effects), list(every_sum(effects))
    for key, extreme in (("tension", max(sums)), ("compression", -min(sums))):
        assert (checks[key].demand if key in checks else 0) == pytest.approx(max(extreme, 0), abs=1e-9)


ORDINARY = {"PP": {"kind": "steel_self_weight"}, "SC": {"kind": "live", "use": "commercial"}}


@pytest.mark.parametrize(
    ("extra", "options", "demand", "label"),
    [
        ({"kind": "wind"}, None, 12.5 + 21 + 140, "1,25 PP + 1,4 X + 1,05 SC"),
        ({"kind": "wind", "gamma": 1.6}, None, 12.5 + 21 + 160, "1,25 PP + 1,6 X + 1,05 SC"),
        ({"kind": "wind"}, {"factors": "grouped", "building_type": 2}, 14 + 19.6 + 140, "1,4 PP + 1,4 X + 0,98 SC"),
        ({"kind": "wind"}, {"type": "construction"}, 11.5 + 18.2 + 120, "1,15 PP + 1,2 X + 0,91 SC (de construção)"),
        (
            {"kind": "live", "use": "storage", "combination": "special", "brief": True},
            None,
            11.5 + 10.4 + 130,
            "1,15 PP + 1,3 X + 0,52 SC (especial)",
        ),
        ({"kind": "exceptional"}, None, 11 + 14 + 100, "1,1 PP + 1 X + 0,7 SC (excepcional)"),
    ],
)
def test_types_of_combination(extra, options, demand, label):
    check = axial(ORDINARY | {"X": extra}, options, PP=-10, SC=-20, X=-100)["compression"]
    assert (check.demand, check.combination) == (pytest.approx(demand), label)


def test_exceptional_combination_has_its_own_resistance_factor():
    normal, exceptional = (axial({"X": {"kind": kind}}, X=-100)["compression"] for kind in ("wind", "exceptional"))
    assert exceptional.capacity == pytest.approx(1.1 * normal.capacity)


def test_governing_combination_is_traced_to_its_factors_and_lines():
    member = TIE | {"effects": {"PP": {"N": "-10 kN"}, "SC": {"N": "-20 kN"}}}
    result = lastro.check({"standards": STANDARDS, "actions": ORDINARY, "members": {"M": member}}).to_dict(trace=True)
    steps = result["members"]["M"]["checks"]["compression"]["trace"]
    total = next(step for step in steps if step["symbol"] == "N_d")
    assert (total["clause"], total["figures"]) == ("NBR 8681:2003 5.1.3.1", "1.25 * (-10 kN) + 1.5 * (-20 kN)")
    assert [steps[index]["origin"]["kind"] for index in total["operands"]] == ["table", "input", "table", "input"]


def test_compression_past_the_elastic_load_fails_in_bending():
    effects = {"PP": {"N": "-700 kN", "My": "1 kN.cm"}}
    check = check_member(STANDARDS, {"actions": ORDINARY}, **TIE, effects=effects).checks["bending_y"]
    assert (check.status, check.utilization) == ("fail", None)


@pytest.mark.parametrize(
    ("standards", "action", "cause"),
    [
        (STANDARDS, {"kind": "live"}, "lacks 'use'"),
        (STANDARDS, {"use": "roof"}, "lacks 'kind'"),
        (STANDARDS[:1], {"kind": "wind"}, "add NBR 8681:2003"),
    ],
)
def test_incomplete_action_is_refused(standards, action, cause):
    effects = {"X": {"N": "1 kN"}, "W": {"N": "1 kN"}}
    with pytest.raises(lastro.InputError, match=cause):
        check_member(standards, {"actions": {"X": action, "W": {"kind": "temperature"}}}, **TIE, effects=effects)
