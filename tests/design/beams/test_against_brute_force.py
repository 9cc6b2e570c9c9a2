"""The chosen stations and patterns, against every pattern on a fine grid from PyNite's own member diagrams."""

from itertools import accumulate, pairwise, product

import numpy as np
from beam_support import EI, beam, near, project
from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D

POINTS = 81


def solved(spans, ends, loads):
    """[load, span, moment or shear or deflection, point]; `loads` are (span, line load, load at mid-span)."""
    model, nodes = FEModel3D(), [100.0 * at for at in accumulate(spans, initial=0)]
    model.add_material("m", EI, EI, 0.3, 0)
    model.add_section("s", 1, 1, 1, 1)
    for index, kind in enumerate([ends[0], *["pinned"] * (len(spans) - 1), ends[1]]):
        model.add_node(str(index), nodes[index], 0, 0)
        model.def_support(str(index), True, kind != "free", True, True, True, kind == "fixed")
    for index in range(len(spans)):
        model.add_member(str(index), str(index), str(index + 1), "m", "s")
    for case, (span, line, point) in enumerate(loads):
        model.add_member_dist_load(str(span), "Fy", -line / 100, -line / 100, case=str(case))
        model.add_member_pt_load(str(span), "Fy", -point, 50 * spans[span], str(case))
        model.add_load_combo(str(case), {str(case): 1})
    model.analyze_linear(sparse=False, check_stability=False)
    return np.array(
        [
            [
                (
                    -m.moment_array("Mz", POINTS, case)[1],
                    m.shear_array("Fy", POINTS, case)[1],
                    -m.deflection_array("dy", POINTS, case)[1],
                )
                for m in model.members.values()
            ]
            for case in model.load_combos
        ]
    )


def worst_bending(spans, ends, design):
    """Each span under each case as a member of its own, with design forces and its moment diagram."""
    free = [index for index, end in zip((0, len(spans) - 1), ends, strict=True) if end == "free"]
    members = {}
    for index, span in enumerate(spans):
        moments = design[:, index, 0]
        largest = np.abs(moments).max(axis=1)
        quarters = np.abs(moments[:, [20, 40, 60]])
        felt = largest if index in free else 2.5 * largest + quarters @ [3, 4, 3]
        # A case that another passes both in its moment and in its moment over Cb cannot govern.
        for case in np.flatnonzero(~((largest > largest[:, None]) & (felt > felt[:, None])).any(axis=1)):
            figures = [f"{value:.6f} kN.cm" for value in (largest[case], *quarters[case])]
            diagram = (
                {"free_tip": True}
                if index in free
                else {"moments": dict(zip(("Mmax", "MA", "MB", "MC"), figures, strict=True))}
            )
            members[f"{index} {case}"] = {
                "section": "W 310 x 32,7",
                "L": f"{span} m",
                "forces": {"Mx": figures[0]},
                **diagram,
            }
    return max(member.checks["bending_x"].utilization for member in project(members).members.values())


@st.composite
def beams(draw):
    spans = draw(st.lists(st.integers(2, 9), min_size=3, max_size=8))
    ends = draw(st.tuples(*[st.sampled_from(["pinned", "fixed", "free"])] * 2))
    per_span = st.lists(st.tuples(st.integers(1, 9), st.integers(0, 30)), min_size=len(spans), max_size=len(spans))
    return spans, ends, draw(st.integers(1, 6)), draw(per_span)


@settings(max_examples=12, deadline=None)
@given(beams())
def test_no_pattern_or_station_is_missed(drawn):
    spans, ends, permanent, live = drawn
    count = len(spans)
    found = solved(
        spans,
        ends,
        [*((span, permanent, 0) for span in range(count)), *((span, *load) for span, load in enumerate(live))],
    )
    dead, patterned = found[:count].sum(axis=0), np.tensordot(list(product((0, 1), repeat=count)), found[count:], 1)
    design = np.concatenate([factor * dead + 1.5 * patterned for factor in (1.0, 1.4)])
    lengths = 100.0 * np.array(spans)
    lengths[[0, -1]] *= [1 + (end == "free") for end in ends]
    loads = [{"action": "G", "q": f"{permanent} kN/m"}]
    for span, ((start, end), (line, point)) in enumerate(
        zip(pairwise(accumulate(spans, initial=0)), live, strict=True), 1
    ):
        loads += [
            {"action": "Q", "q": f"{line} kN/m", "spans": span},
            {"action": "Q", "P": f"{point} kN", "at": f"{(start + end) / 2} m"},
        ]

    checks = beam(spans, *loads, ends=list(ends), deflection={"limit": "floor_beam"}).checks

    assert checks["shear_y"].demand == near(np.abs(design[:, :, 1]).max())
    for got, sampled in (
        (checks["bending_x"].utilization, worst_bending(spans, ends, design)),
        (checks["deflection"].utilization, (np.abs(dead + patterned)[:, :, 2].max(axis=(0, 2)) * 350 / lengths).max()),
    ):
        assert sampled * (1 - 1e-6) <= got <= sampled * 1.001


def test_extreme_patterns_match_all_patterns_with_two_live_loads_on_a_slope(monkeypatch):
    loads = [{"action": "Q", "q": "2 kN/m"}, {"action": "SC", "P": "6 kN", "at": ["1 m", "5 m", "10 m", "14 m"]}]
    keys = {"slope": "25 deg", "sag_rods": 1, "deflection": {"limit": "roof_beam"}}

    def utilizations(exhaustive):
        monkeypatch.setattr("lastro.design.beams.cases.EXHAUSTIVE", exhaustive)
        return {key: check.utilization for key, check in beam([4, 3, 5, 4], *loads, **keys).checks.items()}

    assert utilizations(0) == near(utilizations(8), 4e-4)


def test_unequal_flanges_meet_the_pattern_that_just_reverses_the_curvature(monkeypatch):
    plates = {"bf_top": "20 cm", "tf_top": "12 mm", "bf_bottom": "14 cm", "tf_bottom": "10 mm"}
    section = {"shape": "welded_I", "d": "40 cm", "tw": "6 mm", **plates}
    loads = [{"action": "G", "q": "1 kN/m"}, {"action": "Q", "q": "6 kN/m"}]

    def utilization(exhaustive, thorough):
        monkeypatch.setattr("lastro.design.beams.cases.EXHAUSTIVE", exhaustive)
        monkeypatch.setattr("lastro.design.beams.cases._THOROUGH_CASES", thorough)
        return beam([6] * 7, *loads, section=section).checks["bending_x"].utilization

    assert utilization(0, 0) < utilization(6, 16_384) == utilization(7, 0)


def test_labels_name_only_what_matters():
    loads = [{"action": "G", "q": "1 kN/m"}, {"action": "SC", "q": "2 kN/m"}, {"action": "W", "q": "-1 kN/m"}]
    point = {"action": "SC", "P": "1 kN", "at": "worst", "alone": True}
    checks = beam([4], *loads, point, slope="10 deg").checks
    assert checks["bending_y"].combination == "1,4 G + 1,5 SC; seção x = 2 m"
