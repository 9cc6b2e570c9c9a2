import re
from xml.etree import ElementTree

import pytest

from lastro.catalogs import Catalog, build_section
from lastro.design.result import SectionSummary
from lastro.grammar.provenance import Given, Origin
from lastro.reports.drawings.section import section_svg

SVG = "{http://www.w3.org/2000/svg}"
GAP = Given(0.95, Origin("input"))


def built(shape, **sizes):
    return build_section(shape, {key: Given(size, Origin("input")) for key, size in sizes.items()})


def draw(section, name=""):
    return ElementTree.fromstring(section_svg(SectionSummary(name or section.name, section.properties)))


def points(path):
    return [(float(x), float(y)) for x, y in re.findall(r"([-\d.]+) ([-\d.]+)(?=[A-Z]|$)", path.get("d"))]


@pytest.mark.parametrize(
    ("section", "width", "depth", "labels"),
    [
        (Catalog().section("W 250 x 32,7"), 146, 258, "258 146 9,1 6,1"),
        (Catalog().section("U 152 x 12,2"), 48.77, 152.4, "152,4 48,77 8,71 5,08"),
        (Catalog().section("2L 3 x 1/4", GAP), 161.9, 76.2, "76,2 76,2 6,35 9,5"),
        (Catalog().section("TR 60 x 40 x 4"), 40, 60, "60 40 4"),
        (built("L", b=15, b_short=9, t=1), 90, 150, "150 90 10 u v"),
        (built("T", d=10, bf=20, tf=1.25, tw=0.8), 200, 100, "100 200 12,5 8"),
        (built("welded_I", d=90, tw=0.5, bf_top=15, bf_bottom=20, tf=0.95), 200, 900, "900 150 9,5 200 9,5 5"),
        (built("box", d=60, bf=35, tf=0.8, tw=0.63), 350, 600, "600 350 8 6,3"),
        (built("round_tube", D=16.83, t=0.71), 1, 1, "7,1 Ø 168,3"),
        (built("round", d=20), 1, 1, "Ø 20"),
        (built("rectangle", b=7.5, h=15), 7.5, 15, "15 7,5"),
    ],
)
def test_the_outline_is_to_scale_and_dimensioned(section, width, depth, labels):
    svg = draw(section)
    xs, ys = zip(*points(svg.find(f"{SVG}path")), strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(width / depth, rel=0.003)
    *texts, unit = [text.text for text in svg.iter(f"{SVG}text") if text.text not in ("x", "y")]
    assert " ".join(texts) == labels
    assert unit == ("cotas em mm" if "mass" in section.properties else "cotas em cm")


@pytest.mark.parametrize("family", Catalog().families())
def test_catalog_sections_stay_on_the_sheet(family):
    for section in Catalog().family(family, GAP)[::5]:
        svg = draw(section)
        _, top, width, height = map(float, svg.get("viewBox").split())
        assert all(0 < x < width and 0 < y - top < height for path in svg.iter(f"{SVG}path") for x, y in points(path))


def test_a_name_stays_text():
    name = '"><script>&'
    assert draw(built("round", d=20), name).get("aria-label") == f"Seção {name}"


def test_a_section_with_no_outline_is_not_drawn():
    assert section_svg(SectionSummary("x", built("properties", A=10).properties)) == ""
