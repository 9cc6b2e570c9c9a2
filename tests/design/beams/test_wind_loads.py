"""A beam's load that names a result of the wind."""

import json

import pytest

import lastro
from support import run

BUILDING = {"length": "40 m", "width": "20 m", "eaves": "8 m", "slope": "10 deg", "openings": "four_faces"}
WIND = {"V0": "40 m/s", "terrain": "IV", "class": "B", "group": 2, "z": "10 m", "building": BUILDING}


def project(load, wind=WIND):
    beam = {"spans": ["5 m"], "width": "2 m", "bracing": "continuous", "loads": [{"action": "W", **load}]}
    return {
        "standards": ["NBR 8800:2008", "NBR 8681:2003", "NBR 6123:1988"],
        "actions": {"W": {"kind": "wind"}, "G": {"kind": "equipment"}},
        "wind": wind,
        "members": {"V": {"section": "W 150 x 13,0", "material": "MR250", "beam": beam}},
    }


def test_the_load_is_the_net_pressure():
    check = lastro.check(project({"wind": "p_90_EF_cpi_max"})).members["V"].checks["bending_x"]
    assert check.demand == pytest.approx(1.4 * 1.2 * 0.6805663 * 2 * 5**2 / 8 * 100)


@pytest.mark.parametrize(
    ("load", "wind", "words"),
    [
        ({"wind": "p_90_EF"}, WIND, "p_90_EF_cpi_max"),
        ({"wind": "Vk"}, WIND, "not a value of 'wind'"),
        ({"wind": "p_90_EF_cpi_max", "action": "G"}, WIND, "kind wind"),
        ({"wind": "p_90_EF_cpi_max", "direction": "plan"}, WIND, "normal to the surface"),
        ({"wind": "p_90_EF_cpi_max"}, WIND | {"building": BUILDING | {"slope": "70 deg"}}, "as a figure"),
        ({"wind": "p_90_EF_cpi_max"}, {k: v for k, v in WIND.items() if k != "building"}, "no net pressures"),
    ],
)
def test_refused(load, wind, words):
    with pytest.raises(lastro.InputError, match=words):
        lastro.check(project(load, wind))


def test_the_beam_follows_a_change_of_edition(capsys, tmp_path):
    path = tmp_path / "job.yaml"
    path.write_text(json.dumps(project({"wind": "p_90_EF_cpi_max"})))
    out = run(capsys, "diff", "NBR 6123:1988", "NBR 6123:2023", "--project", path, "--map", "group:2=2", "--json")[1]
    change = next(change for change in json.loads(out)["changes"] if change["check"] == "bending_x")
    assert change["after"] == pytest.approx(change["before"] * 1.06**2)
    assert [cause["symbol"] for cause in change["causes"]] == ["S_3"]
