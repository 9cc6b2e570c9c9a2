import math
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import lastro.clauses
from lastro.catalogs import PROPERTY_UNITS, SHAPES, Catalog, build_section
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Place
from lastro.grammar.units import parse_unit

SAMPLES = {
    "welded_I": {"d": 70, "tw": 0.8, "bf_top": 30, "tf_top": 1.6, "bf_bottom": 20, "tf_bottom": 1.25},
    "rolled_I": {"d": 25.8, "tw": 0.61, "bf": 14.6, "tf": 0.91, "r": 1},
    "U": {"d": 20, "tw": 0.6, "bf": 7.5, "tf": 1},
    "T": {"d": 12, "tw": 1, "bf": 10, "tf": 2},
    "L": {"b": 15.24, "b_short": 10.16, "t": 1.27},
    "2L": {"b": 15.24, "b_short": 10.16, "t": 1.27, "gap": 0.9525, "back_to_back": "long"},
    "box": {"d": 60, "bf": 35, "tw": 0.63, "tf": 0.8},
    "rect_tube": {"d": 20, "bf": 10, "t": 0.5},
    "round_tube": {"D": 16.83, "t": 0.71},
    "round_bar": {"d": 2},
    "rectangle": {"b": 6, "h": 12},
    "round": {"d": 20},
    "properties": {"A": 42.1, "Ix": 4937, "Iy": 473, "symmetry": "double"},
}


def build(shape, **changes):
    """In cm. Each value's place is named after its key."""
    values = {key: value for key, value in (SAMPLES[shape] | changes).items() if value is not None}
    return build_section(shape, {key: Given(value, Origin("input", place=Place(key))) for key, value in values.items()})


def figures(section):
    return {key: given.value for key, given in section.properties.items()}


def some(section, expected):
    return {key: figures(section)[key] for key in expected}


INCH = 2.54
KNOWN = {
    # Model-computed from closed forms, unless a source is named.
    "welded_I": {"A": 126.72, "yc": 28.901, "yp": 20.8, "y0": 15.211, "Cw": 3.1821e6, "J": 65.441, "k": 1.25},
    # Gerdau's W 250 x 32,7
    "rolled_I": {"A": 42.1, "Ix": 4937, "Zx": 428.5, "Iy": 473, "Zy": 99.7, "Cw": 73104},
    "U": {"A": 25.8, "x": 2.306, "Zx": 191.1, "x0": 4.854, "Wy_web": 63.05, "Wy_tip": 27.99},
    "T": {"A": 30, "yc": 3, "Ix": 330, "Wx_top": 110, "Wx_bottom": 36.667, "yp": 1.5, "Zx": 67.5, "y0": 2},
    # The L 6 x 4 x 1/2 of older AISC manuals, which ignore fillets
    "L": {"A": 4.75 * INCH**2, "Ix": 17.4 * INCH**4, "Iy": 6.27 * INCH**4, "r_min": 0.870 * INCH, "x": 0.987 * INCH},
    "2L": {"A": 61.29, "Ix": 1448.1, "ry": 4.178, "y0": 4.412, "d": 15.24, "bf": 20.32},
    "box": {"A": 129.584, "h": 58.4, "b": 33.74, "J": 60464},
    "rect_tube": {"A": 28.356, "h": 18, "b": 8, "Ix": 1459.3, "Iy": 496.9, "Zx": 181.4, "J": 1203.7},
    "round_tube": {"A": 35.956, "Ix": 1170.2, "Zx": 184.62, "J": 2340.4},
    "round_bar": {"A": math.pi, "Wx": math.pi / 4, "Zx": 4 / 3, "rx": 0.5},
    "rectangle": {"A": 72, "Wx": 144, "Wy": 72, "Zx": 216, "J": 0.2287 * 12 * 6**3},
    "round": {"Ix": 7854, "D": 20},
    "properties": {"rx": 10.83, "r_min": 3.352, "x0": 0, "y0": 0},
}


@pytest.mark.parametrize("shape", SHAPES)
def test_known_sections(shape):
    assert some(build(shape), KNOWN[shape]) == pytest.approx(KNOWN[shape], rel=0.002)


def test_a_u_and_a_pair_give_the_buckling_loads_of_the_worked_cases():
    def capacity(p, flexural, coupled, offset, length):
        polar = p["rx"] ** 2 + p["ry"] ** 2 + offset**2
        torsional = (math.pi**2 * 20000 * p["Cw"] / length**2 + 7700 * p["J"]) / polar
        h, total = 1 - offset**2 / polar, coupled + torsional
        load = min(flexural, total / (2 * h) * (1 - math.sqrt(1 - 4 * coupled * torsional * h / total**2)))
        return 0.658 ** (p["A"] * 25 / load) * p["A"] * 25 / 1.1

    euler = math.pi**2 * 20000
    u = figures(Catalog().section("U 152 x 12,20"))
    assert capacity(u, euler * u["Iy"] / 100**2, euler * u["Ix"] / 300**2, u["x0"], 300) == pytest.approx(250.1735)
    pair = figures(Catalog().section("2L 203,2 x 57,9", Given(1.905, Origin("input"))))
    loads = (euler * pair["Ix"] / 131**2, euler * pair["Iy"] / 231**2)
    assert capacity(pair, *loads, pair["y0"], 131) == pytest.approx(2824.825)


def test_an_angle_s_shear_centre_is_at_its_heel():
    p = figures(build("L"))
    assert math.hypot(p["u0"], p["v0"]) == pytest.approx(math.hypot(p["x"] - 0.635, p["yc"] - 0.635))
    # The principal axes are turned by atan(0.440).
    assert p["u0"] == pytest.approx((p["x"] - 0.635 + 0.44 * (p["yc"] - 0.635)) / math.hypot(1, 0.44), rel=0.002)
    assert (p["symmetry"], "x0" in p) == ("none", False)
    assert some(build("L", b_short=None), ["symmetry", "v0"]) == {"symmetry": "x", "v0": 0}


def test_turning_a_section_over_swaps_top_and_bottom():
    upright = figures(build("welded_I"))
    over = figures(build("welded_I", bf_top=20, tf_top=1.25, bf_bottom=30, tf_bottom=1.6))
    assert (over["Wx_top"], over["yc"], over["yp"]) == pytest.approx((upright["Wx_bottom"], 70 - upright["yc"], 49.2))
    assert [over[key] for key in ("Wx", "Zx", "y0", "Cw")] == pytest.approx(
        [upright[key] for key in ("Wx", "Zx", "y0", "Cw")]
    )
    assert "bf" not in upright and "tf" not in upright


def test_a_pair_with_no_gap_is_a_t():
    keys = ("A", "Ix", "Iy", "Zx", "Zy", "Wx_top", "Wx_bottom", "Wy", "yc", "yp", "y0")
    tee = build("T", d=10.16, tw=2.54, bf=30.48, tf=1.27)
    assert some(build("2L", gap=0, back_to_back="short"), keys) == pytest.approx(some(tee, keys))


def test_stated_figures_replace_computed_ones_and_flow_into_the_rest():
    section = build("rolled_I", Ix=4800, A=41)
    expected = {"Ix": 4800, "Wx": 4800 / 12.9, "Wx_top": 4800 / 12.9, "rx": math.sqrt(4800 / 41)}
    assert some(section, expected) == pytest.approx(expected)
    assert section.properties["Ix"].origin.kind == "input"
    assert section.notes == ("Valores informados pelo usuário no lugar dos calculados: Ix, A.",)
    assert "Zx (+12%)" in build("rolled_I", Zx=480).notes[0]


def test_a_square_tube_takes_one_stated_inertia_for_both_axes():
    assert figures(build("rect_tube", d=10, Ix=265))["Iy"] == 265


def test_unstated_fabrication_is_an_assumption_on_the_safe_side():
    made = build("T").properties["fabrication"]
    assert (made.value, made.origin.kind) == ("welded", "assumption")


def test_only_steel_shapes_have_a_mass():
    assert {shape for shape in SHAPES if "mass" not in build(shape).properties} == {"rectangle", "round", "properties"}
    assert parse_unit("kg/m").from_base(figures(build("T"))["mass"]) == pytest.approx(23.55)


@pytest.mark.parametrize(
    ("shape", "changes", "culprit", "words"),
    [
        ("welded_I", {"tw": -0.8}, "tw", "greater than zero, not -8 mm"),
        ("welded_I", {"tf_bottom": None}, "d", "lacks tf_bottom"),
        ("welded_I", {"bf": 20}, "bf", "given together"),
        ("welded_I", {"d": 2}, "tf_top", "no room"),
        ("welded_I", {"d": 70_000}, "d", "outside"),
        ("rolled_I", {"tw": 15}, "tw", "as thick"),
        ("rolled_I", {"r": 9}, "r", "do not fit"),
        ("rolled_I", {"r": None, "h": 25}, "h", "more than the depth"),
        ("rolled_I", {"taper": 6}, "taper", "cannot taper"),
        ("rolled_I", {"Ix": 0.4937}, "Ix", "not possible"),
        ("rolled_I", {"A": 4210}, "A", "not possible"),
        ("rolled_I", {"Ixx": 1}, "Ixx", "did you mean 'Ix'"),
        ("U", {"fabrication": "bent"}, "fabrication", "rolled"),
        ("U", {"tf": None}, "d", "needs tf"),
        ("L", {"b_short": 20}, "b_short", "longer than b"),
        ("L", {"Cw": 1e6}, "Cw", "next to none"),
        ("2L", {"back_to_back": None}, "b_short", "back_to_back"),
        ("rect_tube", {"bf": 80}, "bf", "stiffer about y"),
        ("rect_tube", {"bf": 70, "Ix": 1e3}, "bf", "stiffer about y"),
        ("rect_tube", {"t": 3}, "t", "no flat wall"),
        ("round_tube", {"t": 9}, "t", "no bore"),
        ("rectangle", {"b": math.nan}, "b", "not a number"),
        ("properties", {"A": 4210}, "A", "too large"),
        ("properties", {"rx": 108.3}, "rx", "is not"),
        ("properties", {"Wx": 3827}, "Wx", "too large"),
        ("properties", {"Wx": 428, "Zx": 382}, "Wx", "larger than Zx"),
        ("properties", {"y0": 3}, "y0", "must be zero"),
    ],
)
def test_bad_values_are_refused_where_they_stand(shape, changes, culprit, words):
    with pytest.raises(InputError, match=words) as caught:
        build(shape, **changes)
    assert caught.value.place == Place(culprit)


@pytest.mark.parametrize("shape", [shape for shape in SHAPES if shape != "properties"])
@given(data=st.data())
def test_any_dimensions_are_refused_or_give_consistent_figures(shape, data):
    factor = st.floats(0.5, 2) | st.floats(0.01, 100)
    sizes = {key: size * data.draw(factor) for key, size in SAMPLES[shape].items() if not isinstance(size, str)}
    try:
        p = figures(build(shape, **sizes))
    except InputError as error:
        assert error.place is not None
        return
    assert all(isinstance(value, str) or 0 <= value < math.inf for value in p.values())
    for axis in "xy":
        assert 0 < p[f"W{axis}"] <= p[f"Z{axis}"] <= p["A"] * p[f"r{axis}"] * (1 + 1e-9)
    assert p["r_min"] <= min(p["rx"], p["ry"])


def test_the_clause_inputs_are_the_properties_that_sections_have():
    text = (Path(lastro.clauses.__file__).parent / "common" / "section.yaml").read_text(encoding="utf-8")
    declared = {about.get("key", symbol): about for symbol, about in yaml.safe_load(text)["inputs"].items()}
    sections = [figures(build(shape)) for shape in SHAPES]
    assert set(declared) == {key for p in sections for key in p} - {"r"}
    for key, about in declared.items():
        if "choices" in about:
            assert set(about["choices"]) == {p[key] for p in sections if key in p}
        else:
            assert parse_unit(about["unit"]).dimension == PROPERTY_UNITS[key].dimension
