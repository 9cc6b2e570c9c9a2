"""The wind, from the project file to the result and its drawings."""

import math
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lastro
from lastro._api import calculate
from lastro._source import Source
from lastro.design.result import Drawing, Table
from lastro.grammar.errors import InputError
from lastro.reports.memorial.pictures import drawing_picture

SITE = {"V0": "40 m/s", "terrain": "IV", "class": "B", "group": 2, "z": "10 m"}
SHED = {"length": "40 m", "width": "20 m", "eaves": "8 m", "slope": "10 deg", "openings": "two_faces"}
Q = 0.613e-3 * (40 * 0.85 * 0.98) ** 2


def project(site=SITE, edition="NBR 6123:1988", **building):
    shed = {key: value for key, value in (SHED | building).items() if value is not None}
    return {"standards": [edition], "wind": site | ({"building": shed} if building else {})}


def blown(*arguments, **keys):
    return calculate(Source.of(project(*arguments, **keys)))


def values(result):
    return {key: entry["value"] for key, entry in result.extra["wind"].items()}


def drawings(result):
    parts = [part for exhibit in result.opening() for part in exhibit.content]
    return {part.kind: drawing_picture(part).svg for part in parts if isinstance(part, Drawing)}


def test_a_site_alone():
    result = blown()
    assert values(result) == pytest.approx({"S1": 1, "S2": 0.833, "S3": 1, "Vk": 33.32, "q": Q})
    assert (result.status, result.extra["wind"]["q"]["unit"], drawings(result)) == ("pass", "kN/m2", {})


def test_pressures_and_frame_loads():
    got = values(blown(frame_spacing="5 m"))
    assert got["p_90_EF_cpi_max"] == pytest.approx(-1.4 * Q)
    assert got["w_90_A_cpi_min"] == pytest.approx(5 * Q)
    assert got["p_local_L1"] == pytest.approx(-1.6 * 0.613e-3 * (40 * 0.86) ** 2)
    assert "cpe_L3" not in got


def test_given_internal_coefficients():
    got = values(blown(openings=None, cpi=["0,5", "-0,4"], cpi_90=["-0.7"]))
    assert [got[f"cpi_{case}"] for case in ("0_max", "0_min", "90_max", "90_min")] == [0.5, -0.4, -0.7, -0.7]


def test_without_internal_pressure_only_coefficients_are_given():
    result = blown(openings=None)
    assert "Ce_0_C" in values(result)
    assert not [key for key in values(result) if key.startswith(("p_", "w_"))]
    assert list(drawings(result)) == ["wind_plan"]


def test_height_and_class_follow_from_the_building():
    site = {key: SITE[key] for key in ("V0", "terrain", "group")}
    ridge = 8 + 10 * math.tan(math.radians(10))
    assert values(blown(site, eaves="8 m"))["S2"] == pytest.approx(0.86 * (ridge / 10) ** 0.12)


@pytest.mark.parametrize("building", [{"length": "90 m"}, {"length": "10 m"}, {"slope": "65 deg"}, {"eaves": "130 m"}])
def test_a_building_outside_the_tables_is_not_covered(building):
    result = blown(**building)
    gaps = [entry for entry in result.extra["wind"].values() if entry["value"] is None]
    assert (result.status, values(result)["q"]) == ("not_covered", pytest.approx(Q))
    assert gaps
    assert all(entry["reason"] and "Tabela" in entry["clause"] for entry in gaps)
    assert any("Não coberto" in text for exhibit in result.opening() for text in exhibit.paragraphs)


@pytest.mark.parametrize("key", list(SITE))
def test_a_missing_input_is_named(key):
    with pytest.raises(InputError, match=f"lacks '{key}'"):
        blown({name: value for name, value in SITE.items() if name != key})


@pytest.mark.parametrize(
    ("building", "said"),
    [
        ({"eaves": None}, "lacks 'eaves'"),
        ({"cpi": ["0.2"]}, "either"),
        ({"openings": "four_faces", "permeable": "gables"}, "goes with"),
    ],
)
def test_a_faulty_building_is_refused(building, said):
    with pytest.raises(InputError, match=said):
        blown(**building)


def test_the_2023_edition_cites_its_own_tables():
    wind = blown(edition="NBR 6123:2023", eaves="8 m").extra["wind"]
    assert [wind[key]["clause"] for key in ("S3", "Ce_0_C", "Ce_0_EG")] == [
        f"NBR 6123:2023 Tabela {n}" for n in (4, 6, 7)
    ]
    assert wind["S3"]["value"] == 1.06


def test_the_tables_and_drawings_show_the_results():
    result = blown(frame_spacing="5 m", permeable="gables")
    tables = [part for exhibit in result.opening() for part in exhibit.content if isinstance(part, Table)]
    assert [table.header[2:] for table in tables] == [
        ("Pressão, cpi = +0,2", "Carga no pórtico, cpi = +0,2"),
        ("Pressão, cpi = −0,3", "Carga no pórtico, cpi = −0,3"),
    ]
    texts = {kind: [*ElementTree.fromstring(svg).itertext()] for kind, svg in drawings(result).items()}
    assert texts["wind_plan"][texts["wind_plan"].index("EF") + 1] == "−1,20"
    assert texts["wind_frames"][-6:] == ["90°, da esquerda", "cpi = −0,3", "+3,40", "−3,06", "−0,34", "−0,68"]


def test_the_memorial_is_written(tmp_path):
    lastro.check(project(frame_spacing="5 m")).write(tmp_path / "wind.html")
    assert "Cargas do vento em um pórtico interno" in (tmp_path / "wind.html").read_text(encoding="utf-8")


@settings(max_examples=15)
@given(
    st.integers(4, 60),
    st.integers(10, 40),
    st.integers(3, 24),
    st.integers(0, 60),
    st.sampled_from(["I", "II", "III", "IV", "V"]),
)
def test_every_building_in_the_tables_has_finite_results(width, tenths, eaves, slope, terrain):
    site = {"V0": "35 m/s", "terrain": terrain, "group": 1}
    shed = {"width": f"{width} m", "eaves": f"{eaves} m", "slope": f"{slope} deg", "frame_spacing": "6 m"}
    result = blown(site, length=f"{width * tenths * 10} cm", **shed)
    assert all(map(math.isfinite, values(result).values()))
    assert all("nan" not in svg for svg in drawings(result).values())
    typed = values(blown(site | {"V0": "126 km/h"}, length=f"{width * tenths * 100} mm", **shed))
    assert typed == pytest.approx(values(result))
