"""The steel take-off."""

import pytest
from beam_support import STEEL, beam_member, near, project

import lastro
from support import ROOT

TIE = {"section": "W 150 x 13,0", "L": "2 m", "forces": {"N": "10 kN"}}


def test_the_lectures_mezzanine():
    result = lastro.check(ROOT / "examples" / "mezzanine.yaml")
    takeoff = result.to_dict()["takeoff"]
    assert result.status == "pass"
    assert [(line["name"], line["length"]["value"]) for line in takeoff["lines"]] == [
        ("W 150 x 13,0", near(64)),
        ("W 250 x 17,9", near(50)),
        ("W 150 x 22,5", near(16.2)),
    ]
    assert takeoff["total"] == {"value": near(2091.5), "unit": "kg"}
    assert round(takeoff["per_area"]["value"], 2) == 34.86
    # The lecture's design reactions of the two main beams.
    assert [result.members[name].checks["shear_y"].demand for name in ("V3", "V4")] == near([14.4, 28.8], 0.005)


def test_counts_items_and_allowance():
    members = {
        "T": TIE | {"count": 3},
        "spare": TIE | {"count": 0},
        "V": beam_member([3, 2], {"action": "G", "q": "1 kN/m"}, section="lightest W"),
        "wood": {
            "material": "hardwood C40",
            "k_mod": 0.56,
            **TIE,
            "section": {"shape": "rectangle", "b": "6 cm", "h": "12 cm"},
        },
    }
    items = [
        {"name": "chapas", "mass": "7 kg", "count": 2},
        {"name": "barra", "section": {"shape": "rectangle", "b": "1 cm", "h": "10 cm"}, "length": "2 m"},
    ]
    found = project(members, [*STEEL, "NBR 7190:1997"], takeoff={"allowance": "10 %", "items": items}).extra["takeoff"]
    assert [line["mass"]["value"] for line in found["lines"]] == near([11 * 13, 14, 15.7])
    assert (found["allowance"]["value"], found["total"]["value"]) == near((17.27, 189.97))
    assert "per_area" not in found


def test_asked_for_with_a_word():
    assert project({"T": TIE}, takeoff=True).extra["takeoff"]["total"]["value"] == near(26)
    assert "takeoff" not in project({"T": TIE}, takeoff=False).extra


@pytest.mark.parametrize(
    ("takeoff", "cause"),
    [
        ({"allowance": 10}, "out of range"),
        ({"area": "60 m"}, "wrong unit"),
        ({"items": [{"name": "x", "section": "W 150 x 13,0"}]}, "lacks 'length'"),
        ({"items": [{"name": "x", "section": "lightest W", "length": "1 m"}]}, "no lightest section"),
    ],
)
def test_refusals(takeoff, cause):
    with pytest.raises(lastro.InputError, match=cause):
        project({"T": TIE}, takeoff=takeoff)
