"""`lastro diff`, on the shipped editions and on folders."""

import html
import json
import shutil
from pathlib import Path

import pytest
import yaml

import lastro
from lastro.engine.library import shipped_root
from support import CASES, ROOT, run

STEEL = ("NBR 8800:2008", "NBR 8800:2024")
TIMBER = ("NBR 7190:1997", "NBR 7190-1:2022")
WIND = ("NBR 6123:1988", "NBR 6123:2023")
CLAUSE = """
id: office.a
clause: "1.1"
title: Regra
inputs:
  P: {name: carga, unit: kN, above: 0}
  kind: {name: tipo, choices: [a, b]}
tables:
  factors: {title: Fatores, columns: {kind: text, k: number}, rows: [[a, 1.10], [b, 2]]}
rules:
  k: {name: fator, table: factors, where: {kind: kind}}
  y:
    name: valor
    cases:
      - {when: P <= 2 kN, formula: k * P / 2}
      - {when: P > 2 kN, formula: k * P}
"""


@pytest.fixture
def diff(capsys):
    def compared(*arguments, code=0):
        got, out, error = run(capsys, "diff", *arguments, "--json")
        assert got == code, error
        return json.loads(out) if code < 2 else error

    return compared


def folder(path, *clauses, manifest=None):
    path.mkdir()
    for index, text in enumerate(clauses):
        (path / f"{index}.yaml").write_text(text, encoding="utf-8")
    if manifest:
        (path / "edition.yaml").write_text(manifest, encoding="utf-8")
    return path


def project(path, standards, members, **keys):
    file = path / "project.yaml"
    file.write_text(yaml.safe_dump({"standards": standards, **keys, "members": members}), encoding="utf-8")
    return file


def by_check(result):
    return {(change["member"], change["check"]): change for change in result["changes"]}


def sorted_into(result):
    kinds = ("added", "removed", "renumbered", "changed")
    return {clause["id"]: kind for kind in kinds for clause in result[kind]}


@pytest.mark.parametrize(
    ("old", "new", "kind", "sides"),
    [
        ("k * P / 2", "0.5 * P * k", None, None),
        ("P > 2 kN", "otherwise", None, None),
        ("title: Regra", "title: Outra", None, None),
        ("[[a, 1.10], [b, 2]]", "[[b, 2.0], [a, 1.1]]", None, None),
        ('"1.1"', '"2.1"', "renumbered", None),
        ("name: fator,", "name: fator, item: 1.1.1,", "renumbered", None),
        ("[b, 2]", "[b, 3]", "changed", (["k = 2"], ["k = 3"])),
        ("[b, 2]", "[b, 2], [c, 4]", "changed", (None, ["k = 4"])),
        ("P / 2}", "P / 3}", "changed", (["when P <= 2 kN: y = k * P / 2"], ["when P <= 2 kN: y = k * P / 3"])),
        ("above: 0", "above: 0, default: 1 kN", "changed", ([], ["default 1 kN"])),
        ("rules:", "applies: P > 1 kN\nrules:", "changed", (None, ["applies P > 1 kN"])),
    ],
)
def test_clauses_are_sorted(diff, tmp_path, old, new, kind, sides):
    assert old in CLAUSE
    texts = {"a": CLAUSE, "b": CLAUSE.replace(old, new)}
    result = diff(*(folder(tmp_path / name, text, manifest="edition: Office") for name, text in texts.items()))
    assert sorted_into(result) == ({"office.a": kind} if kind else {})
    if sides:
        assert [(d["before"], d["after"]) for d in result["changed"][0]["differences"]] == [sides]


def test_the_order_of_cases_counts_only_where_they_overlap(diff, tmp_path):
    def swapped(text):
        *head, first, second = text.splitlines()
        return "\n".join([*head, second, first])

    for index, (text, expected) in enumerate([(CLAUSE, {}), (CLAUSE.replace("> 2", "> 1"), {"office.a": "changed"})]):
        pair = (folder(tmp_path / f"{index}{i}", t, manifest="edition: X") for i, t in enumerate((text, swapped(text))))
        assert sorted_into(diff(*pair)) == expected


def test_the_steel_editions(diff):
    result = diff(*STEEL, "--project", CASES / "steel-members.yaml")
    kinds, changes = sorted_into(result), by_check(result)
    assert (kinds["shear.kv"], kinds["bending.local_ranges"]) == ("changed", "renumbered")
    assert {"added", "removed"} < set(kinds.values())
    bending, shear = changes["intermediate-beam", "bending_x"], changes["buckling-web-in-shear", "shear_y"]
    assert [round(c[side], 3) for c in (bending, shear) for side in ("before", "after")] == [0.68, 0.758, 0.945, 0.914]
    cause = bending["causes"][0]
    assert (cause["clause_before"], cause["clause_after"]) == ("NBR 8800:2008 G.2.1", "NBR 8800:2024 D.2.1")
    assert [(c["symbol"], c["before"], c["after"]) for c in shear["causes"]] == [("k_v", 5, 5.34)]
    assert ("pinned-column", "compression") not in changes
    assert any("Qa_stress" in note for note in result["notes"])
    flips = [change["flipped"] for change in result["changes"]]
    assert flips == sorted(flips, reverse=True)
    assert flips[0]


@pytest.mark.parametrize("case", ["steel-members", "plate-girders", "truss-and-purlins", "closed-sections"])
def test_the_changes_are_exactly_what_two_runs_give(capsys, case):
    result = json.loads(run(capsys, "diff", *STEEL, "--project", CASES / f"{case}.yaml", "--json")[1])
    written = yaml.safe_load((CASES / f"{case}.yaml").read_text(encoding="utf-8").replace("Qa_stress", "note"))
    before = lastro.check(CASES / f"{case}.yaml").members
    after = lastro.check(written | {"standards": [STEEL[1], *written["standards"][1:]]}).members

    def figures(member, key):
        check = member.checks.get(key)
        return check and (check.status, pytest.approx(check.demand), pytest.approx(check.capacity))

    keys = [(name, key) for name in before for key in {**before[name].checks, **after[name].checks}]
    assert set(by_check(result)) == {(n, k) for n, k in keys if figures(before[n], k) != figures(after[n], k)}
    assert all(change["causes"] for change in result["changes"])


def test_an_edition_does_not_differ_from_itself(diff):
    result = diff(STEEL[0], STEEL[0], "--project", CASES / "steel-members.yaml")
    assert (sorted_into(result), result["changes"], result["notes"]) == ({}, [], [])


def test_only_the_term_that_governs_is_blamed(diff, tmp_path):
    copy = shutil.copytree(shipped_root() / "nbr8800_2008", tmp_path / "copy")
    for old, new in (("1.76 * sqrt(E / f_y)", "1.50 * sqrt(E / f_y)"), ("M_pl / gamma_a1", "0.99 * M_pl / gamma_a1")):
        file = copy / "bending" / ("lateral_symmetric.yaml" if "sqrt" in old else "local_ranges.yaml")
        assert old in file.read_text(encoding="utf-8")
        file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    changes = by_check(diff(STEEL[0], copy, "--project", CASES / "steel-members.yaml", code=0))
    causes = changes["intermediate-beam-uniform-moment", "bending_x"]["causes"]
    assert [(cause["symbol"], cause["context"]) for cause in causes] == [("lambda_p", "FLT")]


def test_a_factor_is_traced_through_the_combination(diff):
    result = diff("NBR 8681:2003", "NBR 8681:2025", "--project", CASES / "combinations.yaml")
    [cause] = by_check(result)["favourable-weight-governs", "bending_x"]["causes"]
    assert (cause["symbol"], cause["context"], cause["before"], cause["after"]) == ("gamma_g", "EQUIP", 1.5, 1.25)


def test_a_timber_class_is_never_carried_over_unasked(diff):
    file = CASES / "timber-basics.yaml"
    result = diff(*TIMBER, "--project", file, code=1)
    assert ([meaning["key"] for meaning in result["meanings"]], result["changes"]) == (["material"], [])
    assert len(result["not_compared"]) == 7
    result = diff(*TIMBER, "--project", file, "--map", "material:Hardwood C30=native D30", code=1)
    assert {entry["member"] for entry in result["not_compared"]}.isdisjoint({"tie", "undersized-chord"})
    assert [cause["symbol"] for cause in by_check(result)["tie", "tension"]["causes"]] == ["k_mod"]
    assert any("native D30" in note for note in result["notes"])


def test_a_class_from_the_defaults_and_a_steel_member_beside_it(diff, tmp_path):
    post = {"section": {"shape": "rectangle", "b": "15 cm", "h": "15 cm"}, "k_mod": 0.7}
    members = {"post": post, "column": {"section": "W 250 x 32,7", "material": "MR250"}}
    defaults = {"material": "hardwood C40", "L": "1.5 m", "forces": {"N": "-300 kN"}}
    file = project(tmp_path, [TIMBER[0], STEEL[0]], members, defaults=defaults)
    assert [entry["member"] for entry in diff(*TIMBER, "--project", file, code=1)["not_compared"]] == ["post"]
    result = diff(*TIMBER, "--project", file, "--map", "material:hardwood C40=native D50")
    cause = by_check(result)["post", "compression"]["causes"][0]
    assert (cause["before"], cause["after"]) == (4, 5)


def test_a_wind_group_needs_its_counterpart_even_under_the_same_name(diff):
    file = CASES / "wind-1988.yaml"
    result = diff(*WIND, "--project", file, code=1)
    assert (result["wind"], result["not_compared"][0]["member"]) == ([], "wind")
    changes = {change["key"]: change for change in diff(*WIND, "--project", file, "--map", "group:3=3")["wind"]}
    assert changes["q"]["after"] / changes["q"]["before"] == pytest.approx(1 / 0.95**2)
    assert [cause["symbol"] for cause in changes["q"]["causes"]] == ["S_3"]
    assert diff(*WIND, "--project", file, "--map", "group:3=4")["wind"] == []


def test_a_folder_that_the_project_lists_is_left_out_of_the_other_side(diff):
    example = ROOT / "examples" / "office-rule"
    result = diff(STEEL[1], example / "office", "--project", example / "project.yaml")
    assert sorted_into(result) == {"office.least_thickness": "added"}
    assert [(c["check"], c["before"], c["flipped"]) for c in result["changes"]] == [
        ("least_thickness", None, False)
    ] * 2


def test_a_member_that_lacks_a_new_input_does_not_stop_the_rest(diff, tmp_path):
    beam = {"section": "W 150 x 13,0", "material": "MR250", "L": "2 m", "forces": {"Mx": "1 kN.m"}}
    file = project(tmp_path, [STEEL[1]], {"bare": beam, "exposed": beam | {"exposure": "coastal"}})
    result = diff(STEEL[1], ROOT / "examples" / "office-rule" / "office", "--project", file, code=1)
    assert [(e["member"], "exposure" in e["reason"]) for e in result["not_compared"]] == [("bare", True)]
    assert [(c["member"], c["status_after"], c["flipped"]) for c in result["changes"]] == [("exposed", "fail", True)]


def test_a_search_is_held_at_the_first_pick(diff, tmp_path):
    beam = {"section": "lightest W", "material": "MR250", "L": "4 m", "Cb": 1.67, "forces": {"Mx": "100 kN.m"}}
    file = project(tmp_path, [STEEL[0]], {"V1": beam})
    result = diff(*STEEL, "--project", file, code=1)
    assert by_check(result)["V1", "bending_x"]["status_after"] == "fail"
    assert any("the search picks" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("member", "options", "words"),
    [
        ({"Lbb": "1 m"}, [], "did you mean 'Lb'"),
        ({"L": "3"}, [], "has no unit"),
        ({"fy": None}, [], "lacks"),
        ({}, ["--map", "material:a=b"], "the project has no material 'a'"),
        ({}, ["--map", "a=b"], "KEY:OLD=NEW"),
        ({}, ["-o", "out.txt"], "which format"),
    ],
)
def test_bad_input_is_still_bad_input(diff, tmp_path, member, options, words):
    keys = {"section": "W 150 x 13,0", "fy": "250 MPa", "L": "2 m", "forces": {"Mx": "1 kN.m"}} | member
    file = project(tmp_path, [STEEL[0]], {"V1": {key: value for key, value in keys.items() if value}})
    assert words in diff(*STEEL, "--project", file, *options, code=2)


def test_a_folder_that_names_no_edition(diff, tmp_path):
    text = (shipped_root() / "nbr8800_2008/compression/reduction.yaml").read_text(encoding="utf-8")
    own = folder(tmp_path / "own", text.replace("0.877", "0.87"))
    assert sorted_into(diff(STEEL[0], own)) == {"compression.reduction": "changed"}
    assert diff(own, STEEL[1])["before"].endswith(f"({STEEL[0]})")


def test_editions_that_do_not_belong_together(diff):
    assert "not editions of one standard" in diff(STEEL[0], TIMBER[0], code=2)
    assert "names no edition" in diff(*WIND, "--project", CASES / "steel-members.yaml", code=2)


def test_the_typeset_comparison_keeps_a_name_as_text(capsys, tmp_path):
    name = "<script>{{ 7*7 }}</script>"
    girder = {"section": "VS 500 x 86", "fy": "250 MPa", "L": "4 m", "forces": {"Vy": "380 kN"}}
    output = tmp_path / "diff.html"
    assert run(capsys, "diff", *STEEL, "--project", project(tmp_path, [STEEL[0]], {name: girder}), "-o", output)[0] == 0
    page = Path(output).read_text(encoding="utf-8")
    assert html.escape(name) in page
    assert "<script>" not in page
    assert all(words in page for words in ("0,945", "0,914", "G.2.1 → NBR 8800:2024 D.2.1", "<msqrt>"))
