"""Each mistake in a beam ends in a placed message."""

import pytest

import lastro
from support import run

TEMPLATE = """\
standards: [NBR 8800:2008, NBR 8681:2003{tables}]
actions:
  G: {{kind: general_element}}
  Q: {{kind: live, use: commercial}}
members:
  V:
    section: W 310 x 32,7
    material: MR250
    beam: {beam}
"""
LOADED = "loads: [{action: G, q: 5 kN/m}]"


def written(tmp_path, beam, tables=True):
    path = tmp_path / "project.yaml"
    path.write_text(TEMPLATE.format(beam=beam, tables=", NBR 6120:2019" * tables), encoding="utf-8")
    return path


def with_load(load):
    return f"{{spans: [4 m, 4 m], loads: [{{{load}}}]}}"


@pytest.mark.parametrize(
    ("beam", "said"),
    [
        (f"{{spans: [4 m], ends: [pinned, free], {LOADED}}}", "unstable: it has one support"),
        (f"{{spans: [4 m, 4 m], ends: [free, free], {LOADED}}}", "unstable"),
        (f"{{spans: [4 m], ends: [free, free], {LOADED}}}", "unstable: it has no support"),
        (f"{{spans: [{', '.join(['4 m'] * 13)}], {LOADED}}}", "limit of 12 spans"),
        (f"{{spans: [], {LOADED}}}", "empty list"),
        (f"{{spans: [-4 m], {LOADED}}}", "out of range"),
        (f"{{spans: [4 mm], {LOADED}}}", "check its unit"),
        (f"{{spans: [4], {LOADED}}}", "has no unit"),
        (f"{{span: [4 m], {LOADED}}}", "did you mean 'spans'"),
        (f"{{spans: [4 m], ends: fixed, {LOADED}}}", "needs two values"),
        (f"{{spans: [4 m], bracing: [5 m], {LOADED}}}", "off the beam"),
        (f"{{spans: [4 m], bracing: continous, {LOADED}}}", "did you mean 'continuous'"),
        (f"{{spans: [4 m], slope: 10, {LOADED}}}", "no angle or percentage"),
        (f"{{spans: [4 m], sag_rods: 1, {LOADED}}}", "only on a slope"),
        (f"{{spans: [4 m], self_weight: Q, {LOADED}}}", "not a permanent action"),
        (f"{{spans: [4 m], redistribution: true, {LOADED}}}", "between two spans"),
        (f"{{spans: [4 m], deflection: {{combination: rare}}, {LOADED}}}", "lacks 'limit'"),
        (f"{{spans: [4 m], deflection: {{limit: floor}}, {LOADED}}}", "floor_beam"),
        ("{spans: [4 m]}", "no loads"),
        ("4 m", "must be a mapping"),
        (with_load("action: G, P: 5 kN, at: 8.1 m"), "off the beam, which is 8 m long"),
        (with_load("action: G, P: 5 kN, at: -1 m"), "off the beam"),
        (with_load("action: G, q: 5 kN/m, to: 9 m"), "off the beam"),
        (with_load("action: G, q: 5 kN/m, spans: [3]"), "span 3 is off the beam"),
        (with_load("action: G, q: 5 kN/m, from: 3 m, to: 2 m"), "ends before it starts"),
        (with_load("action: G, P: 5 kN"), "lacks 'at'"),
        (with_load("action: G, q: 5 kN/m, at: 2 m"), "'at' has no meaning for a line load"),
        (with_load("action: G, p: 5 kN/m2"), "needs a width"),
        (with_load("action: G, p: 5 kN"), "wrong unit"),
        (with_load("action: G, q: 5 kN/m, P: 1 kN"), "has q and P"),
        (with_load("action: H, q: 5 kN/m"), "unknown action 'H'"),
        (with_load("q: 5 kN/m"), "lacks 'action'"),
        (with_load("action: G, P: 5 kN, at: worst"), "only a live load can move"),
        (with_load("action: Q, P: 5 kN, at: 2 m, alone: true"), "needs 'at: worst'"),
        (with_load("action: G, load: {use: office}, width: 2 m"), "that row is a variable load"),
        (with_load("action: Q, load: {thickness: 2 cm}"), "names no row"),
    ],
)
def test_refused_with_its_line(capsys, tmp_path, beam, said):
    code, _, error = run(capsys, "check", written(tmp_path, beam))
    assert code == 2
    assert said in error
    assert "project.yaml:9" in error or "project.yaml:6" in error


@pytest.mark.parametrize(("key", "said"), [("L: 5 m", "sum of the beam's spans"), ("Lb: 2 m", "follows from the beam")])
def test_a_members_own_length_is_never_dropped(capsys, tmp_path, key, said):
    code, _, error = run(
        capsys, "check", written(tmp_path, f"{{spans: [4 m], bracing: supports, {LOADED}}}\n    {key}")
    )
    assert (code, said in error, "project.yaml:10" in error) == (2, True, True)


def test_a_row_needs_its_standard(capsys, tmp_path):
    code, _, error = run(capsys, "check", written(tmp_path, with_load("action: Q, load: {use: office}"), tables=False))
    assert (code, "add NBR 6120:2019" in error) == (2, True)


def test_as_people_type_it(tmp_path):
    def moment(beam):
        return lastro.check(written(tmp_path, beam)).members["V"].checks["bending_x"].demand

    clean = "{spans: [2.5 m, 3.3 m, 0.1 m], loads: [{action: G, q: 1.5 kN/m, spans: [1, 2]}, "
    typed = "{Spans: [2,5 m, 3300 mm, 10cm], LOADS: [{action: g, q: 1,5 kN/m, spans: [1,2]}, "
    assert moment(clean + "{action: G, P: 2 kN, at: 5.9 m}]}") == moment(typed + "{action: G, P: 2 kN, at: 5,9 m}]}")
