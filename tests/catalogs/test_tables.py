"""Every shipped row against geometry worked out here, apart from the code under test."""

import csv
import math
from pathlib import Path

import pytest

import lastro.catalogs
from lastro.catalogs import PROPERTY_UNITS, Catalog, build_section
from lastro.grammar.provenance import Given, Origin

FOLDER = Path(lastro.catalogs.__file__).parent
CATALOG = Catalog()
GAP = Given(0.95, Origin("input"))


def figures(section):
    return {
        key: PROPERTY_UNITS[key].from_base(given.value) if key == "mass" else given.value
        for key, given in section.properties.items()
    }


def rows(file):
    with (FOLDER / file).open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def strays(name, used, computed):
    """`computed` maps a key to its value by geometry and the tolerance in per cent."""
    return [
        (name, key, used[key], value)
        for key, (value, limit) in computed.items()
        if abs(used[key] / value - 1) > limit / 100
    ]


def outline(shape, p, *keys):
    return figures(build_section(shape, {key: Given(p[key], Origin("input")) for key in keys}))


def test_every_row_is_in_a_family():
    counts = {name: len(CATALOG.family(name, GAP)) for name in CATALOG.families()}
    rolled = {"W": 100, "HP": 8, "I": 8, "U": 12, "L": 52, "2L": 52}
    assert counts == rolled | {"CS": 144, "CVS": 135, "VS": 175, "TC": 142, "TQ": 193, "TR": 359}


@pytest.mark.parametrize("family", CATALOG.families())
def test_families_are_ordered_complete_and_found_by_name(family):
    members = CATALOG.family(family, GAP)
    order = [(figures(member)["mass"], figures(member)["d"]) for member in members]
    assert order == sorted(order)
    for member in members:
        assert CATALOG.section(member.name, GAP) is member
        p = figures(member)
        for key in ("A", "mass", "d", "Ix", "Iy", "Wx", "Wy", "Zx", "Zy", "rx", "ry", "r_min", "J"):
            assert 0 < p[key] < math.inf, (member.name, key)
        assert p["Wx"] < p["Zx"] and p["Wy"] < p["Zy"] and p["r_min"] <= min(p["rx"], p["ry"]), member.name
        assert all(given.origin.detail for key, given in member.properties.items() if key != "gap")
        assert not any(note.startswith("Atenção") for note in member.notes)


def test_a_catalog_figure_points_at_its_line():
    origin = CATALOG.section("W250x32.7").properties["Ix"].origin
    assert (origin.kind, origin.place.file) == ("catalog", "catalogs/w_hp.csv")
    assert "Gerdau" in origin.detail
    assert (FOLDER / "w_hp.csv").read_text().splitlines()[origin.place.line - 1].startswith("W 250 x 32.7,")


def test_w_and_hp_fit_plates_with_fillets():
    found = []
    for section in CATALOG.family("W") + CATALOG.family("HP"):
        p = figures(section)
        d, bf, tf, tw = p["d"], p["bf"], p["tf"], p["tw"]
        clear = d - 2 * tf
        r = (round(clear + 1e-9, 1) - p["h"]) / 2  # the publisher rounds the clear depth to the millimetre
        fillets, inset = (4 - math.pi) * r**2, 0.2234 * r
        area = 2 * bf * tf + clear * tw + fillets
        ix = (bf * d**3 - (bf - tw) * clear**3) / 12 + fillets * (clear / 2 - inset) ** 2
        iy = (2 * tf * bf**3 + clear * tw**3) / 12 + fillets * (tw / 2 + inset) ** 2
        # El Darwish and Johnston's torsion constant
        bulb = ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf)
        alpha = -0.042 + 0.2204 * tw / tf + 0.1355 * r / tf - 0.0865 * tw * r / tf**2 - 0.0725 * (tw / tf) ** 2
        computed = {
            "A": (area, 0.3),
            "mass": (0.785 * area, 2.8),
            "Ix": (ix, 0.3),
            "Wx": (2 * ix / d, 0.3),
            "Zx": (bf * tf * (d - tf) + tw * clear**2 / 4 + fillets * (clear / 2 - inset), 0.3),
            "rx": (math.sqrt(ix / area), 0.3),
            "Iy": (iy, 0.5),
            "Wy": (2 * iy / bf, 0.3),
            "Zy": (tf * bf**2 / 2 + clear * tw**2 / 4 + fillets * (tw / 2 + inset), 0.3),
            "ry": (math.sqrt(iy / area), 0.3),
            "Cw": (iy * (d - tf) ** 2 / 4, 0.6),
            "J": ((2 * bf * tf**3 + clear * tw**3) / 3 + 2 * alpha * bulb**4 - 0.42 * tf**4, 0.3),
        }
        found += strays(section.name, p, computed)
        ours = outline("rolled_I", p | {"r": r}, "d", "bf", "tf", "tw", "r")
        found += strays(section.name, ours, {key: (computed[key][0], 0.05) for key in ("A", "Ix", "Iy", "Zx", "Zy")})
    assert found == []


@pytest.mark.parametrize(
    ("family", "shape", "limits"),
    [
        ("I", "rolled_I", {"A": 2.6, "mass": 2.6, "Ix": 3.8, "Wx": 3.8, "rx": 1.2, "Iy": 2.3, "Wy": 2.3, "ry": 2.3}),
        ("U", "U", {"A": 2.3, "mass": 3.1, "Ix": 3.1, "Wx": 3.1, "x": 3.1, "Iy": 2.1, "rx": 1.3, "ry": 1.3, "Wy": 5}),
    ],
)
def test_tapered_sections_fit_a_slope_of_one_in_six(family, shape, limits):
    found = []
    for section in CATALOG.family(family):
        p = figures(section)
        tapered = outline(shape, p, "d", "bf", "tf", "tw", "taper")
        parallel = outline(shape, p, "d", "bf", "tf", "tw")
        found += strays(section.name, p, {key: (tapered[key], limit) for key, limit in limits.items()})
        assert p["Zy"] < 0.95 * parallel["Zy"] and p["Zx"] <= parallel["Zx"] * (1 + 1e-12)
    assert found == []


def test_angles_fit_sharp_corners_and_none_is_much_above_them():
    low = {("L 1 x 1/8", "Ix"), ("L 1.1/4 x 1/8", "Ix"), ("L 1 x 3/16", "Wx"), ("L 4 x 1/4", "Wx")}
    found = []
    for section in CATALOG.family("L"):
        p = figures(section)
        b, t = p["b"], p["t"]
        area = t * (2 * b - t)
        x = (b**2 + b * t - t**2) / (2 * (2 * b - t))
        inertia = (t * (b - x) ** 3 + b * x**3 - (b - t) * (x - t) ** 3) / 3
        least = inertia - (b * t * (b - t)) ** 2 / (4 * area)
        computed = {"A": (area, 2.3), "mass": (0.785 * area, 2.3), "x": (x, 2.3), "Ix": (inertia, 4)}
        computed |= {"Wx": (inertia / (b - x), 4), "rx": (math.sqrt(inertia / area), 3.1)}
        found += strays(section.name, p, computed | {"r_min": (math.sqrt(least / area), 4)})
    assert {(name, key) for name, key, _, _ in found} == low
    assert all(0.9 * value < used < value for _, _, used, value in found)


@pytest.mark.parametrize(
    ("name", "key", "tabled", "safe"),
    [
        ("L 1 x 1/4", "Ix", "1,66", 1.535),
        ("L 1 x 1/4", "Wx", "0,98", 0.914),
        ("L 7/8 x 1/8", "r_min", "0,46", 0.433),
        ("L 1/2 x 1/8", "Ix", "0,1", 0.096),
        ("L 1.1/4 x 1/4", "Ix", "3,33", 3.19),
        ("L 8 x 5/8", "A", "62,9", 62.0),
        ("2L 8 x 5/8", "A", "62,9", 124.0),
        ("TQ 50 x 50 x 3,6", "A", "6,41", 6.348),
    ],
)
def test_an_unsafe_figure_is_replaced_and_the_memorial_is_told(name, key, tabled, safe):
    section = CATALOG.section(name, GAP)
    assert section.properties[key].value == pytest.approx(safe, rel=0.005)
    assert section.properties[key].origin.kind == "geometry"
    assert any(f"= {tabled} " in note for note in section.notes)


def test_misprints_left_out_of_the_tables_are_computed():
    assert figures(CATALOG.section("I 76 x 9,68"))["Iy"] == pytest.approx(21.5, abs=0.05)
    assert figures(CATALOG.section("U 203 x 17,10"))["ry"] == pytest.approx(1.58, abs=0.005)
    assert figures(CATALOG.section("L 5 x 7/16"))["mass"] == pytest.approx(21.16, abs=0.005)
    assert figures(CATALOG.section("VS 400 x 49"))["mass"] == pytest.approx(48.7, abs=0.05)


def test_welded_series_fit_three_plates():
    found = []
    for row in rows("welded.csv"):
        p = figures(CATALOG.section(row["name"]))
        d, bf, tf, tw = (float(row[f"{key}_mm"]) / 10 for key in ("d", "bf", "tf", "tw"))
        area = 2 * bf * tf + (d - 2 * tf) * tw
        inertia = (bf * d**3 - (bf - tw) * (d - 2 * tf) ** 3) / 12
        found += strays(row["name"], p, {"A": (area, 1e-9), "Ix": (inertia, 1e-9), "mass": (0.785 * area, 1e-9)})
        tabled = {"A": float(row["A_cm2"]), "mass": float(row["mass_kg_m"] or p["mass"])}
        found += strays(row["name"], tabled, {"A": (area, 0.25), "mass": (0.785 * area, 0.35)})
    assert found == []


def test_a_tube_has_the_lesser_of_its_tabled_and_computed_areas():
    for row in rows("tubes.csv"):
        section, t, tabled = CATALOG.section(row["name"]), float(row["t_mm"]) / 10, float(row["A_cm2"])
        if row["D_mm"]:
            area = math.pi * t * (float(row["D_mm"]) / 10 - t)
            assert tabled == pytest.approx(area, rel=0.005), row["name"]
        else:
            sides = (float(row["d_mm"]) + float(row["bf_mm"])) / 10
            # The table is nearest to corners of 1.5 t outside and t inside. We take 2 t and t.
            sharp, corners = 2 * t * (sides - 2 * t), (4 - math.pi) * t**2
            assert tabled == pytest.approx(sharp - 1.25 * corners, rel=0.07), row["name"]
            area = sharp - 3 * corners
        assert float(row["mass_kg_m"]) == pytest.approx(0.785 * tabled, rel=0.007), row["name"]
        assert figures(section)["A"] == pytest.approx(min(area, tabled)), row["name"]
        assert bool(section.notes) == (tabled > 1.005 * area), row["name"]


def test_inch_names_fit_the_depth_and_mass():
    for row in rows("w_hp.csv"):
        _, inches, _, pounds = row["aliases"].split("|")[0].split()
        assert float(inches) * 25.4 == pytest.approx(float(row["name"].split()[1]), rel=0.02)
        assert float(pounds) * 1.48816 == pytest.approx(float(row["mass_kg_m"]), rel=0.03), row["name"]
