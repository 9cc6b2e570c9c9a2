import pytest
from hypothesis import given
from hypothesis import strategies as st

from lastro.catalogs import Catalog
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Place

CATALOG = Catalog()
GAP = Given(1.905, Origin("input", place=Place("p.yaml", 7)))
SPELLINGS = {
    "W 250 x 32,7": [
        "W250x32.7",
        "w 250 X 32,7",
        "W 10 x 22",
        "W10X22",
        "Perfil W 250×32,70 kg/m",
        "W\u00a0250 * 32,7",
    ],
    "W 150 x 22,5": ["W 150 x 22,5 (H)", "W 150 x 22,5 (H)*"],
    "W 360 x 44,6": ["W 360 x 44,0", "W360x44"],
    "W 360 x 58,0": ["W 360 x 57,8"],
    "HP 310 x 110,0": ["HP 310x110", "HP 12 x 74"],
    "VS 300 x 28 (bf 120)": ["VS300x28 (bf 120)"],
    "U 152 x 12,20": ['U 6"×12,2', "U 152,4 x 12,2", 'U 6" 1ª alma', "U 6 x 1a alma", "U 6 pol x 12,2"],
    "U 254 x 29,76": ['U 10" (2ª alma)', "U 254 x 29,8"],
    "I 152 x 22,00": ['I 6" 2ª alma'],
    "L 4 x 5/16": ["L 101,6 x 12,2", "L 101,6 x 12,19", 'L 4" x 5/16"', "L 101,6mmx7,94mm", "L4x4x5/16"],
    "L 1.1/2 x 1/4": ["L 1 1/2 x 1/4", 'L 1½" x ¼"', "L1-1/2x1/4", "L 38,1 x 38,1 x 6,35"],
    "L 2 x 3/16": ["L 50,8 x 4,76", "L 50,8 x 4,7 mm", "L 50,8 x 3,63"],
    "L 2 x 1/4": ["L 50,8 x 4,74", "L 50,8 x 4,7 kg/m"],
    "2L 8 x 3/4": ["2L 203,2 x 57,9", '2 L 8" x 3/4"', "2 x L 8 x 3/4"],
    "TQ 50 x 50 x 3,6": ["TQ50X50X3.6", "TQ 50 x 3,6 mm"],
    "TC 355,56 x 8": ["TC 355,6 x 8,0"],
}


@pytest.mark.parametrize(("typed", "name"), [(typed, name) for name in SPELLINGS for typed in SPELLINGS[name]])
def test_spellings(typed, name):
    assert CATALOG.section(typed, GAP).name == name


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("W 250 x 33", ["W 250 x 32,7"]),
        ("W 250 x 327", ["W 250 x 167,0"]),
        ("V 250 x 32,7", ["W 250 x 32,7"]),
        ("2L 3 x 1/5", ["2L 3 x 3/16"]),
        ("L 25 x 3", ["L 1 x 1/8"]),
        ("VS 300 x 28", ["(bf 140)", "(bf 120)"]),
        ("L 50,8 x 4,7", ["L 2 x 3/16", "L 2 x 1/4"]),
        ("IPE 200", ["W, HP"]),
        ("", ["W, HP"]),
    ],
)
def test_an_unknown_or_ambiguous_name_is_never_guessed(typed, offered):
    with pytest.raises(InputError) as caught:
        CATALOG.section(typed, GAP)
    assert caught.value.place is None
    assert all(name in caught.value.remedy for name in offered)


def test_a_pair_needs_a_sensible_gap():
    for ask in (lambda: CATALOG.section("2L 3 x 1/4"), lambda: CATALOG.family("2L")):
        with pytest.raises(InputError, match="needs a gap"):
            ask()
    for gap in (-1.0, 950.0):
        with pytest.raises(InputError, match=r"p\.yaml:7: the gap"):
            CATALOG.section("2L 3 x 1/4", Given(gap, GAP.origin))


def test_an_unknown_family():
    with pytest.raises(InputError, match="did you mean 'CVS'"):
        CATALOG.family("CVSS")


@pytest.mark.parametrize(
    ("typed", "name", "fy", "fu"),
    [
        ("MR 250", "MR250", 25, 40),
        ("ar-350", "AR350", 35, 45),
        ("AR 350 COR", "AR350 COR", 35, 48.5),
        ("A36", "ASTM A36", 25, 40),
        ("A572-50", "ASTM A572 Gr 50", 34.5, 45),
        ("Aço ASTM A 572 grau 50", "ASTM A572 Gr 50", 34.5, 45),
        ("A572Gr.60", "ASTM A572 Gr 60", 41.5, 52),
        ("CGR 400", "CGR 400", 25, 38),
        ("NBR 8261 grau B retangular", "NBR 8261 B retangular", 31.7, 40),
    ],
)
def test_steels(typed, name, fy, fu):
    steel = CATALOG.steel(typed)
    assert CATALOG.has_steel(typed)
    assert (steel.name, steel.properties["fy"].value, steel.properties["fu"].value) == (name, fy, fu)


@pytest.mark.parametrize(("typed", "offered"), [("A572", "Gr 42"), ("MR 205", "MR250"), ("NBR 8261 C", "circular")])
def test_a_steel_is_never_guessed(typed, offered):
    with pytest.raises(InputError, match=offered):
        CATALOG.steel(typed)


def test_timber_is_not_a_steel():
    assert not CATALOG.has_steel("hardwood C40")


@given(st.text('WLU2x0159 ,./-"½ªm(H)', max_size=16) | st.text(max_size=200))
def test_any_name_gives_a_section_or_a_remedy(name):
    try:
        assert CATALOG.section(name, GAP).properties["A"].value > 0
    except InputError as error:
        assert error.remedy
