"""Beams whose forces have a closed form. Figures are in kN and cm."""

import math

import pytest
from beam_support import EI, STEEL, beam, beam_member, figure, near, project

G10 = {"action": "G", "q": "10 kN/m"}
FLOOR = {"limit": "floor_beam", "combination": "rare"}
WITH_TABLES = [*STEEL, "NBR 6120:2019"]


@pytest.mark.parametrize(
    ("ends", "moment", "shear", "deflection", "limit"),
    [
        (["pinned", "pinned"], 1 / 8, 1 / 2, 5 / 384, 400),
        (["fixed", "fixed"], 1 / 12, 1 / 2, 1 / 384, 400),
        (["fixed", "pinned"], 1 / 8, 5 / 8, (39 + 55 * math.sqrt(33)) / 65536, 400),
        (["fixed", "free"], 1 / 2, 1, 1 / 8, 800),
        (["free", "fixed"], 1 / 2, 1, 1 / 8, 800),
    ],
)
def test_uniform_load(ends, moment, shear, deflection, limit):
    checks = beam([4], G10, ends=ends, deflection=FLOOR).checks
    assert checks["bending_x"].demand == near(1.4 * 0.1 * 400**2 * moment)
    assert checks["shear_y"].demand == near(1.4 * 0.1 * 400 * shear)
    assert checks["deflection"].demand == near(0.1 * 400**4 / EI * deflection)
    assert checks["deflection"].capacity == near(limit / 350)


def test_peaks_off_any_grid_are_exact():
    member = beam([7], {"action": "G", "P": "10 kN", "at": "1.37 m"}, deflection=FLOOR)
    assert member.checks["deflection"].demand == near(10 * 137 * (700**2 - 137**2) ** 1.5 / (9 * 3**0.5 * 700 * EI))
    partial = beam([7], G10 | {"to": "3.1 m"}).checks["bending_x"]
    assert partial.demand == near(1.4 * (31 * (700 - 155) / 700) ** 2 / (2 * 0.1))


def test_load_on_a_support_only_reaches_the_reaction():
    member = beam([4, 4], G10, {"action": "G", "P": "500 kN", "at": ["0 m", "4 m", "8 m"]})
    assert member.checks["shear_y"].demand == near(1.4 * 25)
    assert [support["Ry"]["G"]["max"] for support in member.extra["reactions"]] == near([515, 550, 515])


def test_loads_on_chosen_spans():
    member = beam([4, 4], G10 | {"spans": [2]})
    assert [support["Ry"]["G"]["max"] for support in member.extra["reactions"]] == near([-2.5, 25, 17.5])


def test_live_load_is_patterned_and_wind_is_not():
    live = beam([4, 4], {"action": "Q", "q": "10 kN/m"}, deflection=FLOOR)
    wind = beam([4, 4], {"action": "W", "q": "10 kN/m"}, deflection=FLOOR)
    assert live.checks["deflection"].demand == near(0.00915 * 0.1 * 400**4 / EI, 1e-3)
    assert "Q no vão 1" in live.checks["deflection"].combination
    assert wind.checks["deflection"].demand == near(0.005416 * 0.1 * 400**4 / EI, 1e-3)
    assert live.extra["reactions"][0]["Ry"]["Q"] == {"min": near(-2.5), "max": near(17.5)}


def test_own_weight():
    member = beam([6], self_weight="PP")
    assert member.checks["bending_x"].demand == near(1.25 * 32.7 * 9.80665e-5 * 600**2 / 8)
    bar = beam([2], self_weight="PP", section={"shape": "rectangle", "b": "2 cm", "h": "10 cm"})
    assert bar.checks["shear_y"].demand == near(1.25 * 15.7 * 9.80665e-3)


def test_cb_of_each_segment():
    assert figure(beam([6], G10), "bending_x", "C_b") == near(12.5 / 11)
    braced = beam([6], G10, bracing=["3 m"])
    assert figure(braced, "bending_x", "L_b") == 300
    assert figure(braced, "bending_x", "C_b") == near(12.5 / (2.5 + 3 * 7 / 16 + 4 * 12 / 16 + 3 * 15 / 16))
    assert figure(beam([6], G10, member={"Cb": 1.05}), "bending_x", "C_b") == 1.05


def test_cantilever_has_no_gradient_factor_unless_its_tip_is_braced():
    assert figure(beam([5], G10, ends=["fixed", "free"]), "bending_x", "C_b") == 1
    assert figure(beam([5], G10, ends=["fixed", "free"], bracing=["5 m"]), "bending_x", "C_b") == near(12.5 / 5.375)


def test_a_members_own_unbraced_length_holds():
    member = beam([6], G10, member={"Lb": "2 m"})
    assert (figure(member, "bending_x", "L_b"), figure(member, "bending_x", "C_b")) == (200, 1)


def test_free_flange():
    suction = {"action": "W", "q": "-6 kN/m"}
    down = beam([8], G10, bracing="top_flange").checks["bending_x"]
    assert down.capacity == beam([8], G10, bracing="continuous").checks["bending_x"].capacity
    lifted = beam([8], G10 | {"q": "1 kN/m"}, suction, bracing="top_flange")
    assert lifted.checks["bending_x"].demand == near((1.4 * 0.06 - 0.01) * 800**2 / 8)
    assert (figure(lifted, "bending_x", "L_b"), figure(lifted, "bending_x", "C_b")) == (800, 2)
    pointed = beam([8], {"action": "W", "P": "-9 kN", "at": "4 m"}, suction, bracing="top_flange")
    assert figure(pointed, "bending_x", "C_b") == 1
    hung = beam([8], G10, bracing="bottom_flange")
    assert (figure(hung, "bending_x", "L_b"), figure(hung, "bending_x", "C_b")) == (800, 2)


def test_unchecked_deflection_is_said():
    assert "A flecha não foi verificada." in beam([4], G10).checks["bending_x"].unchecked
    assert not beam([4], G10, deflection=FLOOR).checks["bending_x"].unchecked


def test_camber_is_deducted_up_to_the_permanent_deflection():
    loads, unit = (G10, {"action": "Q", "q": "5 kN/m"}), 5 * 600**4 / 384 / EI
    assert beam([6], *loads, deflection=FLOOR | {"camber": "5 mm"}).checks["deflection"].demand == near(
        0.15 * unit - 0.5
    )
    assert beam([6], *loads, deflection=FLOOR | {"camber": "50 mm"}).checks["deflection"].demand == near(0.05 * unit)


def purlin(*loads, **keys):
    keys = {"slope": "10 deg", "width": "2 m", "bracing": "top_flange", "deflection": {"limit": "purlin"}} | keys
    return beam([8], *loads, section="U 254 x 29,76", standards=WITH_TABLES, **keys)


def test_purlin_on_a_slope_with_a_sag_rod():
    member = purlin({"action": "G", "p": "0.25 kN/m2"}, {"action": "W", "p": "-1.2 kN/m2"}, sag_rods=1)
    normal, along = 0.005 * math.cos(math.radians(10)), 0.005 * math.sin(math.radians(10))
    checks, inertia = member.checks, member.section.properties["Ix"].value
    assert checks["bending_x"].demand == near((1.4 * 0.024 - normal) * 800**2 / 8)
    assert checks["bending_y"].demand == near(1.4 * along * 400**2 / 8)
    assert checks["deflection"].demand == near(5 * normal * 800**4 / 384 / 20000 / inertia)
    assert checks["deflection_uplift"].demand == near(5 * 0.024 * 800**4 / 384 / 20000 / inertia)
    assert [checks[f"deflection{end}"].capacity for end in ("", "_uplift", "_in_plane")] == near(
        [800 / 180, 800 / 120, 400 / 180]
    )
    assert member.extra["reactions"][1] == {
        "support": None,
        "at": 400,
        "Rx": {"G": {"min": near(1.25 * along * 400), "max": near(1.25 * along * 400)}, "W": {"min": 0, "max": 0}},
    }


def test_interaction_is_found_between_the_peaks_of_its_two_moments():
    member = purlin({"action": "G", "q": "2 kN/m"}, slope="30 deg", sag_rods=2, bracing="continuous")
    x, y = (member.checks[key].capacity for key in ("bending_x", "bending_y"))
    normal, along, third = 0.028 * math.cos(math.pi / 6), 0.014, 800 / 3

    def usage(at):
        side = 0.4 * third * at - at**2 / 2 + 1.1 * third * max(at - third, 0)
        return normal * at * (800 - at) / 2 / x + along * abs(side) / y

    assert member.checks["interaction"].demand == near(max(usage(400 * i / 6000) for i in range(6001)), 4e-4)


def test_girt_takes_wind_one_way_and_weight_the_other():
    member = purlin(
        {"action": "G", "q": "0.2 kN/m"},
        {"action": "W", "p": "0.5 kN/m2"},
        slope="90 deg",
        deflection={"limit": "girt"},
    )
    assert member.checks["bending_x"].demand == near(1.4 * 0.01 * 800**2 / 8)
    assert member.checks["bending_y"].demand == near(1.4 * 0.002 * 800**2 / 8)
    assert (member.checks["deflection"].capacity, member.checks["deflection_in_plane"].capacity) == near(
        (800 / 120, 800 / 180)
    )


def test_rows_of_the_load_tables():
    cosine = math.cos(math.radians(10))
    roof = purlin({"action": "SC", "load": {"roof_slope": "17.6 %"}})
    assert roof.checks["bending_x"].demand == near(1.5 * 0.005 * cosine**2 * 800**2 / 8)
    slab = {"action": "G", "load": {"material": "reinforced_concrete", "thickness": "10 cm"}}
    assert purlin(slab).checks["bending_x"].demand == near(1.4 * 0.05 * cosine * 800**2 / 8)


@pytest.mark.parametrize(("spread", "moment"), [(0.1, 1.5 * 200 / 4), (3, 1.5 * 0.03 * 200**2 / 8 + 1.4 * 0.6 * 5)])
def test_roof_point_load_acts_with_no_other_variable_load(spread, moment):
    loads = [{"action": "SC", "load": {"point": "roof"}}, {"action": "SC", "q": f"{spread} kN/m"}]
    member = beam([2], *loads, {"action": "W", "q": "0.1 kN/m"}, standards=WITH_TABLES)
    assert member.checks["bending_x"].demand == near(moment)
    assert member.checks["shear_y"].demand >= 1.5 * (1 - 1e-5)


def test_moving_load_finds_the_worst_of_a_continuous_beam():
    hoist = {"action": "Q", "P": "10 kN", "at": "worst"}
    checks = beam([5, 5], hoist, bracing="continuous").checks
    assert checks["bending_x"].demand == near(1.5 * 0.20743 * 10 * 500, 1e-3)
    assert checks["shear_y"].demand == near(15, 1e-5)
    together = beam([5], hoist, {"action": "Q", "q": "2 kN/m"}).checks["bending_x"]
    assert together.demand == near(1.5 * (1250 + 625))


def redistributed(*loads, section="W 250 x 22,3", bracing="continuous", spans=(4, 4, 4, 4), **keys):
    member = beam_member(spans, *loads, section=section, bracing=bracing, redistribution=True, **keys)
    return project({"V": member | {"material": "MR250"}}).members["V"]


def test_redistribution_of_pfeil_6_5_5():
    member = redistributed({"action": "G", "q": "25 kN/m"})
    assert member.checks["bending_x"].demand == near(5393, 2e-3)
    assert member.checks["bending_x"].demand == near(0.9 * 6000) == near(abs(figure(member, "bending_x", "M_x_d")))
    assert member.status == "pass"


def test_redistribution_raises_the_span_and_spares_live_loads_and_cantilevers():
    pointed = redistributed({"action": "G", "P": "20 kN", "at": "2 m"}, spans=(4, 4))
    assert pointed.checks["bending_x"].demand == near(1.4 * 20 * 400 * (13 / 64 + 0.1 * 3 / 64))
    assert redistributed({"action": "Q", "q": "10 kN/m"}, spans=(4, 4)).checks["bending_x"].demand == near(3000)
    overhang = redistributed(G10, spans=(2, 2, 2), ends=["pinned", "free"])
    assert overhang.checks["bending_x"].demand == near(2800)


def test_redistribution_needs_a_compact_and_braced_section():
    slender = redistributed(G10, section="CS 300 x 62")
    assert slender.checks["redistribution"].status == slender.status == "not_covered"
    assert redistributed(G10, bracing="supports").checks["redistribution"].status == "fail"


@pytest.mark.parametrize(
    ("standard", "material"), [("NBR 7190:1997", "hardwood C40"), ("NBR 7190-1:2022", "native D40")]
)
def test_timber_beam_is_checked_for_deflection_unasked(standard, material):
    own = {"material": material, "load_class": "long", "moisture_class": 1, "k_mod": 0.56}
    section = {"shape": "rectangle", "b": "6 cm", "h": "16 cm"}
    member = beam([3], G10 | {"q": "1 kN/m"}, section=section, member=own, standards=[standard, "NBR 8681:2003"])
    assert figure(member, "deflection", "delta_k") == near(
        5 * 0.01 * 300**4 / 384 / 2048 / member.workings.symbol("E_ser").value
    )
    assert figure(member, "lateral_stability", "L_b") == 300


def test_an_exceptional_action_alone_has_no_deflection_to_pass_on():
    member = beam_member([4], {"action": "E", "q": "10 kN/m"}, deflection=FLOOR)
    checked = project({"V": member}, actions={"E": {"kind": "exceptional"}}).members["V"]
    assert (checked.checks["bending_x"].demand, checked.status) == (near(2000), "not_covered")
    assert checked.workings.exhibits()
