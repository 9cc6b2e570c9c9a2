"""NBR 8800 members: what must hold over whole catalogs, and what must never give a number."""

import math
from functools import cache
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lastro
from lastro.catalogs import Catalog
from lastro.grammar.provenance import Given, Origin
from support import check_member

EDITIONS = ["NBR 8800:2008", "NBR 8800:2024"]
LENGTHS = (0.2, 1, 2.5, 6, 15)
F_Y = 34.5
FORCES = [
    {"name": "a", "N": "-1 kN", "Mx": "1 kN.cm", "My": "1 kN.cm", "Vx": "1 kN", "Vy": "1 kN"},
    {"name": "b", "N": "1 kN", "Mx": "-1 kN.cm"},
]


@cache
def sections():
    catalog = Catalog()
    return [s for family in catalog.families() for s in catalog.family(family, Given(0.8, Origin("input")))]


@pytest.mark.parametrize("edition", EDITIONS)
def test_capacities_over_every_catalog_section(edition):
    defaults = {"material": "ASTM A572 Gr 50", "gap": "8 mm", "truss": "plane", "Ct": 0.8, "Cb": 1.3, "forces": FORCES}
    members = {f"{s.name}@{L}": {"section": s.name, "L": f"{L} m"} for s in sections() for L in LENGTHS}
    result = lastro.check({"standards": edition, "defaults": defaults, "members": members}).members
    assert len(result) > 6000
    for section in sections():
        figures = {key: section.properties[key].value for key in ("A", "Zx", "Zy")}
        plastic = {
            "compression": figures["A"],
            "tension": figures["A"],
            "bending_x": figures["Zx"],
            "bending_y": figures["Zy"],
        }
        plastic |= dict.fromkeys(("shear_x", "shear_y"), 0.6 * figures["A"])
        for key, modulus in plastic.items():
            checks = [result[f"{section.name}@{length}"].checks[key] for length in LENGTHS]
            assert all("sem resultado" not in (check.reason or "") for check in checks), (section.name, key)
            capacities = [check.capacity for check in checks if check.capacity is not None]
            assert all(0 < capacity <= modulus * F_Y / 1.1 * (1 + 1e-9) for capacity in capacities), (section.name, key)
            assert all(longer <= shorter * (1 + 1e-9) for shorter, longer in pairwise(capacities)), (section.name, key)
            if section.family not in ("L", "2L"):
                assert len(capacities) == len(LENGTHS), (section.name, key, checks[0].reason)


@settings(max_examples=40)
@given(st.data(), st.sampled_from(EDITIONS), st.integers(50, 900), st.integers(-500, 500), st.integers(1, 200))
def test_typed_units_do_not_change_the_result(data, edition, length, axial, moment):
    common = {"section": data.draw(st.sampled_from(sections())).name, "gap": "8 mm", "truss": "plane"}
    one = {
        "fy": "345 MPa",
        "fu": "450 MPa",
        "L": f"{length} cm",
        "forces": {"N": f"{axial} kN", "Mx": f"{moment} kN.m"},
    }
    other = {"fy": "34,5 kN/cm²", "fu": "0,45 GPa", "L": f"{length}0 mm"}
    other["forces"] = {"N": f"{axial * 1000} N", "Mx": f"{moment * 10_000} daN·cm"}
    assert check_member(edition, **common, **one) == check_member(edition, **common, **other)


def welded(d, tw, bf, tf, **more):
    return {
        "shape": "welded_I",
        **{k: f"{v} mm" for k, v in {"d": d, "tw": tw, "tf": tf, **({"bf": bf} if bf else {}), **more}.items()},
    }


MX, MY, N, VY = {"Mx": "1 kN.m"}, {"My": "1 kN.m"}, {"N": "-1 kN"}, {"Vy": "1 kN"}
THIN_TUBE = {"shape": "round_tube", "D": "1000 mm", "t": "2 mm"}
TEE = {"shape": "T", "d": "200 mm", "tw": "8 mm", "bf": "200 mm", "tf": "10 mm"}
UNEQUAL_ANGLE = {"shape": "L", "b": "150 mm", "b_short": "75 mm", "t": "10 mm"}


@pytest.mark.parametrize(
    ("keys", "check", "clauses"),
    [
        ({"section": welded(1400, 5, 400, 19), "forces": MX}, "bending_x", ("H.1.3", "E.1.3")),
        ({"section": welded(1500, 8, 100, 8), "forces": MX}, "bending_x", ("H.1.3", "E.1.3")),
        ({"section": welded(1300, 5, 400, 19), "material": "AR350", "forces": MX}, "bending_x", ("H.1.3", "E.1.3")),
        (
            {"section": welded(600, 8, 0, 12, bf_top=400, bf_bottom=120), "forces": MX},
            "bending_x",
            ("Tabela G.1", "D.2.8-i"),
        ),
        ({"section": welded(600, 8, 0, 12, bf_top=300, bf_bottom=200), "forces": MY}, "bending_y", ("5.4.2.1",) * 2),
        (
            {"section": {**welded(900, 5, 200, 12), "shape": "rolled_I"}, "forces": MX},
            "bending_x",
            ("Tabela G.1", "Tabela D.1"),
        ),
        ({"section": {**welded(900, 5, 400, 12), "shape": "box"}, "forces": MX}, "bending_x", ("Tabela G.1", "D.2.7")),
        ({"section": THIN_TUBE, "forces": N}, "compression", ("F.4.2", "5.3.4.3")),
        ({"section": THIN_TUBE, "forces": MX}, "bending_x", ("G.2.7", "D.2.6")),
        ({"section": TEE, "forces": MY}, "bending_y", ("5.4.2.1",) * 2),
        ({"section": "L 3 x 1/4", "forces": MX}, "bending_x", ("5.4.2.1",) * 2),
        ({"section": "L 3 x 1/4", "forces": VY}, "shear_y", ("5.4.3",) * 2),
        (
            {"section": UNEQUAL_ANGLE, "truss": "plane", "connected": "long_leg", "forces": N},
            "compression",
            ("E.1.4.4", "5.3.5.4.5"),
        ),
        (
            {"section": "W 200 x 22,5", "fy": "460 MPa", "fu": "600 MPa", "forces": N},
            "compression",
            ("4.5", "4.6.2.2.1"),
        ),
        (
            {"section": "W 200 x 22,5", "fy": "400 MPa", "fu": "420 MPa", "forces": MX},
            "bending_x",
            ("4.5", "4.6.2.2.1"),
        ),
    ],
)
def test_limit_of_use_gives_not_covered_with_its_clause(keys, check, clauses):
    for edition, number in zip(EDITIONS, clauses, strict=True):
        member = check_member(edition, **{"material": "MR250", "L": "2 m", **keys})
        found = member.checks[check]
        assert (member.status, found.status, found.clause) == ("not_covered", "not_covered", f"{edition} {number}")
        assert (found.capacity, found.utilization) == (None, None)


@pytest.mark.parametrize("keys", [{"forces": {"N": "-1 kN", "T": "1 kN.cm"}}, {"forces": {"N": "0 kN"}}, {}])
def test_torsion_or_no_force_at_all_is_never_a_pass(keys):
    assert check_member(EDITIONS[0], section="W 200 x 22,5", material="MR250", L="2 m", **keys).status == "not_covered"


def test_slenderness_is_required_in_2008_and_recommended_in_2024():
    members = [check_member(e, section="W 310 x 21,0", material="MR250", L="5 m", forces=N) for e in EDITIONS]
    assert [(m.status, m.checks["slenderness"].status) for m in members] == [("fail", "fail"), ("pass", "advisory")]


def test_asymmetric_section_by_properties_takes_the_least_root_of_the_cubic():
    section = {"shape": "properties", "A": "20 cm2", "Ix": "800 cm4", "Iy": "200 cm4", "J": "5 cm4", "Cw": "100 cm6"}
    section |= {"x0": "2 cm", "y0": "3 cm", "symmetry": "none"}
    project = {"section": section, "material": "MR250", "L": "2 m", "forces": N}
    assert check_member(EDITIONS[0], **project).status == "not_covered"
    result = lastro.check({"standards": EDITIONS[0], "members": {"M": project | {"Q": 1}}}).to_dict(trace=True)
    root = next(s["value"] for s in result["members"]["M"]["checks"]["compression"]["trace"] if s["symbol"] == "N_e")
    euler = math.pi**2 * 20000 / 200**2
    ex, ey, ez = euler * 800, euler * 200, (euler * 100 + 7700 * 5) / 63
    assert root < min(ex, ey, ez)
    assert (root - ex) * (root - ey) * (root - ez) == pytest.approx(root**2 * ((root - ey) * 4 + (root - ex) * 9) / 63)


def test_named_end_conditions_stand_for_their_factor():
    column = {"section": "W 250 x 32,7", "material": "MR250", "L": "2 m", "forces": N}
    named = check_member(EDITIONS[0], **column, ends_x="fixed_free", ends_y="fixed_free", ends_z="fixed_free")
    assert named == check_member(EDITIONS[0], **column, Kx=2.1, Ky=2.1, Kz=2)


def test_stiffeners_that_are_too_flexible_do_not_count():
    girder = {"section": welded(1500, 8, 400, 19), "material": "MR250", "L": "9 m", "forces": VY}
    bare, weak, strong = (
        check_member(EDITIONS[0], **girder, **keys).checks["shear_y"].capacity
        for keys in ({}, *({"stiffeners": {"a": "1 m", "b": b, "t": "9.5 mm"}} for b in ("40 mm", "120 mm")))
    )
    assert bare == weak < strong / 2


def test_a_replaced_yield_strength_is_not_held_against_another_steel_s_rupture():
    beam = {"section": "W 310 x 32,7", "L": "3 m", "fy": "345 MPa", "forces": MX}
    mixed, alone = (check_member(EDITIONS[0], **beam, **keys) for keys in ({"material": "MR250"}, {}))
    assert (mixed.status, mixed.checks) == ("pass", alone.checks)


def test_a_box_on_its_side_resists_about_y_what_it_does_upright_about_x():
    common = {"material": "MR250", "L": "30 m"}
    upright = {"shape": "box", "d": "600 mm", "bf": "150 mm", "tw": "8 mm", "tf": "8 mm"}
    lying = upright | {"d": "150 mm", "bf": "600 mm"}
    about_x = check_member(EDITIONS[0], **common, section=upright, forces=MX).checks["bending_x"]
    about_y = check_member(EDITIONS[0], **common, section=lying, forces=MY).checks["bending_y"]
    assert about_y.capacity == pytest.approx(about_x.capacity)


def test_a_key_that_the_newer_edition_retired_is_passed_over_with_a_warning():
    column = {"section": "W 410 x 38,8", "material": "MR250", "L": "2 m", "forces": N}
    result = lastro.check({"standards": EDITIONS[1], "members": {"M": column | {"Qa_stress": "fy"}}})
    assert result.members["M"] == check_member(EDITIONS[1], **column)
    assert "no use for 'Qa_stress'" in result.warnings[0]
