"""Project files as people write them, well and badly."""

import json

import pytest

from support import run

PROJECT = """\
format: 1
title: Seção de ensaio
standards: [NBR 8800:2008]
members:
  P1:
    section: W 250 x 32,7
    material: MR250
    L: 260 cm
    forces: {N: -500 kN}
"""
GIRDER = "{shape: welded_I, d: 600 mm, tw: %s, bf: 200 mm, tf: 8 mm}"


@pytest.fixture
def check(tmp_path, capsys):
    def checked(text, encoding="utf-8"):
        path = tmp_path / "job.yaml"
        path.write_bytes(text.encode(encoding))
        return run(capsys, "check", path, "--json")

    return checked


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("    L: 260 cm\n", "", 5, "lacks 'L'"),
        ("    section: W 250 x 32,7\n", "", 5, "lacks 'section'"),
        ("    material: MR250\n", "", 5, "lacks 'material'"),
        ("L: 260 cm", "L: 260 cm\n    Lbb: 2 m", 9, "did you mean 'Lb'"),
        ("standards", "standard", 3, "did you mean 'standards'"),
        ("members", "membres", 4, "did you mean 'members'"),
        ("W 250 x 32,7", "W 250 x 33", 6, "W 250 x 32,7"),
        ("MR250", "MR205", 7, "MR250"),
        ("260 cm", "260 kN", 8, "wrong unit"),
        ("260 cm", "260", 8, "has no unit"),
        ("260 cm", "", 8, "has no value"),
        ("260 cm", "0 m", 8, "out of range"),
        ("260 cm", ".nan cm", 8, "not a number"),
        ("-500 kN", "-500 kN.m", 9, "wrong unit"),
        ("-500 kN", "-20, 5 kN", 9, "unknown key '5 kN'"),
        ("{N: -500 kN}", "{N:-500 kN}", 9, "space after"),
        ("W 250 x 32,7", GIRDER % "-6 mm", 6, "tw"),
        ("members:\n", "members:\n  P1: {L: 1 m}\n", 6, "'P1' is repeated"),
        ("L: 260 cm", "L: 260 cm\n    l: 3 m", 9, "repeated"),
        ("{N: -500 kN}", "{N: -500 kN", 9, "broken YAML"),
        ("    L: 260", "\tL: 260", 8, "tabs"),
        ("format: 1", "format: 2", 1, "upgrade"),
        ("NBR 8800:2008", "NBR 8800", 3, "with its year"),
        ("NBR 8800:2008", "NBR 8800:2008, NBR 8800:2024", 3, "same subject"),
        ("forces: {N: -500 kN}", "effects: {G: {N: -5 kN}}", 9, "unknown action 'G'"),
        ("forces: {N: -500 kN}", "forces: {N: -5 kN}\n    effects: {}", 10, "one way only"),
        ("260 cm\n    forces: {N: -500", "2,6 m\n    forces: {N: -1.200", 9, "thousands separator"),
        ("format: 1", "clauses: [nowhere]", 1, "does not exist"),
        ("format: 1", "catalogs: [https://example.invalid/a.csv]", 1, "network address"),
    ],
)
def test_bad_input_exits_2_with_file_line_and_remedy(check, old, new, line, words):
    code, out, err = check(PROJECT.replace(old, new))
    assert (code, out) == (2, "")
    assert f"job.yaml:{line}:" in err
    assert words in err
    assert "Remedy: " in err


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("260 cm", "2,6 m"),
        ("260 cm", "2600mm"),
        ("260 cm", '"2.6\u00a0M"'),
        ("-500 kN", "−500,0 kN"),
        ("-500 kN", "-0,5 MN, Mx: 0,0 tf.m"),
        ("-500 kN", "-500.000,0 N"),
        ("W 250 x 32,7", "w250X32.7"),
        ("MR250", "mr 250"),
        ("section", "Section"),
        ("NBR 8800:2008", "ABNT nbr8800:2008"),
        ("\n", "\r\n"),
        ("format: 1\n", "---\n"),
    ],
)
def test_other_spellings_give_the_same_result(check, old, new):
    assert check(PROJECT.replace(old, new)) == check(PROJECT)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_other_encodings_give_the_same_result(check, encoding):
    assert check(PROJECT, encoding) == check(PROJECT)


def test_decimal_commas_inside_braces(check):
    flow = "members: {P1: {section: W 250 x 32,7, material: MR250, L: 2,6 m, Kx: 1,0, Ky: 1,0, forces: {N: -20,5 kN}}}"
    _, out, _ = check(f"standards: [NBR 8800:2008]\n{flow}")
    assert json.loads(out)["members"]["P1"]["checks"]["compression"]["demand"] == 20.5


def test_a_round_figure_with_a_point_is_remarked_on(check):
    code, _, err = check(PROJECT.replace("-500 kN", "-1.200 kN"))
    assert code == 0
    assert "job.yaml:9" in err
    assert "'-1200 kN'" in err


def test_a_default_strength_does_not_override_a_member_s_own_steel(check):
    assert check(PROJECT + "defaults: {fy: 345 MPa, fu: 450 MPa}\n") == check(PROJECT)


def alias_bomb():
    levels = ["a0: &a0 [xxxxxxxxxx, xxxxxxxxxx]"]
    levels += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    return "\n".join(levels)


def many_actions():
    actions = ", ".join(f"Q{n}: {{kind: live, use: storage}}" for n in range(40))
    effects = ", ".join(f"Q{n}: {{N: -1 kN}}" for n in range(40))
    project = PROJECT.replace("2008]", "2008, NBR 8681:2003]").replace(
        "forces: {N: -500 kN}", f"effects: {{{effects}}}"
    )
    return f"{project}actions: {{{actions}}}"


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        (alias_bomb, "limit of 20 MB"),
        (lambda: "#" * 20_000_001, "limit of 20 MB"),
        (lambda: "a: " + "[" * 5000, "limit of 50 levels"),
        (lambda: "members:\n" + "".join(f" m{n}: x\n" for n in range(100_001)), "limit of 100,000 members"),
        (many_actions, "limit of 200,000 combinations"),
    ],
)
def test_limits_are_refused_by_name(check, text, limit):
    code, _, err = check(text())
    assert code == 2
    assert limit in err
