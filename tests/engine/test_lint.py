"""Each finding fires on a faulty clause, and stays quiet on a sound one."""

import re
import shutil
import textwrap

import pytest

from lastro.engine.library import Library, shipped_root
from lastro.engine.lint import lint
from lastro.engine.selection import Selection, select, shipped
from support import run

COLUMN = """
id: office.column
title: Pilar
inputs:
  P: {name: carga, unit: kN, above: 0}
  P_e: {name: carga crítica, unit: kN, above: 0}
rules:
  x: {name: esbeltez, formula: sqrt(P / P_e)}
  y:
    name: redução
    cases:
      - when: x <= 1.5
        formula: 0.658 ^ (x ^ 2)
      - when: x > 1.5
        formula: 0.877 / x ^ 2
results: {y: y}
examples:
  - {source: Model-computed, given: {P: 1 kN, P_e: 1 kN}, expect: {y: 0.658}}
  - {source: Model-computed, given: {P: 4 kN, P_e: 1 kN}, expect: {y: 0.2193}}
"""
# The second limit is where the line meets the curve, so it must move with both.
RANGES = """
id: office.ranges
title: Três faixas
parameters:
  s: {name: esbeltez}
  s_p: {name: primeiro limite}
  s_r: {name: segundo limite}
  y_r: {name: valor no segundo limite}
  y_e: {name: valor elástico}
rules:
  y:
    name: valor
    cases:
      - {when: s <= s_p, formula: 1}
      - {when: s_p < s <= s_r, formula: 1 - (1 - y_r) * (s - s_p) / (s_r - s_p)}
      - {when: s > s_r, formula: y_e}
examples:
  - {source: Model-computed, given: {s: 1, s_p: 2}, expect: {y: 1}}
  - {source: Model-computed, given: {s: 3, s_p: 2, s_r: 4, y_r: 0.5, y_e: 9}, expect: {y: 0.75}}
  - {source: Model-computed, given: {s: 5, s_p: 2, s_r: 4, y_r: 0.5, y_e: 0.1}, expect: {y: 0.1}}
"""
PLATE = """
id: office.plate
title: Chapa
inputs:
  ratio: {name: esbeltez, above: 0}
  stiffness: {name: rigidez, above: 0}
rules:
  z:
    name: valor
    use: office.ranges.y
    label: chapa
    with:
      s: ratio
      s_p: 0.38 * sqrt(stiffness)
      s_r: 0.83 * sqrt(stiffness / 0.7)
      y_r: 0.7
      y_e: 0.69 * stiffness / ratio ^ 2
results: {z: z}
examples:
  - {source: Model-computed, given: {ratio: 5, stiffness: 800}, expect: {z: 1}}
"""


@pytest.fixture
def findings(tmp_path):
    def found(*files, manifest="edition: Office\n"):
        (tmp_path / "edition.yaml").write_text(manifest)
        for index, text in enumerate(files):
            (tmp_path / f"{index}.yaml").write_text(text, encoding="utf-8")
        return lint([select(str(tmp_path))])

    return found


def changed(text, *swaps):
    for old, new in zip(swaps[::2], swaps[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def kinds(found):
    return [finding.kind for finding in found]


def test_sound_clauses_have_no_finding(findings):
    assert findings(COLUMN, RANGES, PLATE) == []


@pytest.mark.parametrize(
    ("old", "new", "kind", "line", "words"),
    [
        ("x <= 1.5", "x < 1.5", "gap", 9, "x = 1.5"),
        ("x <= 1.5", "x <= 1.4", "gap", 9, "x = 1.45"),
        ("x > 1.5", "x >= 1.5", "overlap", 14, "x = 1.5"),
        ("x > 1.5", "x > 1.4", "overlap", 14, "x = 1.45"),
        ("x > 1.5", "1.5 < x <= 3", "gap", 9, "x = 4.5"),
        ("x > 1.5", "P > 2.3 * P_e", "gap", 9, "P = "),
        ("0.877", "0.787", "jump", 14, "x = 1.5"),
        ("0.877", "0.9", "jump", 14, "2.5%"),
        ("1.5", "1.1", "jump", 14, "x = 1.1"),
        ("rules:", "rules:\n  w: {name: sobra, formula: P}", "unused", 8, "'w'"),
        ("inputs:", "inputs:\n  w: {name: sobra}", "unused", 5, "'w'"),
        ("rules:", "tables:\n  w: {title: T, columns: {a: number}, rows: [[1]]}\nrules:", "unused", 8, "table 'w'"),
        ("P: 4 kN", "P: 2 kN", "untaken", 14, "'y'"),
    ],
)
def test_a_fault_is_found_at_its_line(findings, old, new, kind, line, words):
    [finding] = findings(changed(COLUMN, old, new))
    assert (finding.kind, finding.place.line) == (kind, line)
    assert words in finding.cause
    assert finding.remedy


@pytest.mark.parametrize(
    "swaps",
    [
        ("0.877", "0.89"),
        ("0.877 / x ^ 2", "0.5 / x ^ 2\n        jump: The standard steps here."),
        ("x > 1.5", "otherwise"),
        ("x > 1.5", "P > 2.25 * P_e"),
        ("x <= 1.5", "0 < x <= 1.5"),
        ("x > 1.5", "1.5 < x <= 3", "rules:", "requires: [{test: x <= 3, not_covered: Esbelto demais.}]\nrules:"),
    ],
)
def test_what_is_no_fault(findings, swaps):
    assert findings(changed(COLUMN, *swaps)) == []


def test_a_gap_is_found_without_an_example(findings):
    assert kinds(findings(changed(COLUMN, "x <= 1.5", "x < 1.5").split("examples")[0])) == ["no-example", "gap"]


def test_a_mistyped_limit_of_a_reused_rule_is_reported_where_it_is_used(findings):
    [finding] = findings(RANGES, changed(PLATE, "0.83", "0.95"))
    assert (finding.kind, finding.place.file[-6:], finding.place.line) == ("jump", "1.yaml", 8)
    assert "chapa" in finding.cause


def test_a_gap_between_limits_that_are_symbols(findings):
    assert kinds(findings(changed(RANGES, "s <= s_r", "s < s_r"), PLATE)) == ["gap"]


def cases(*lines, extra=""):
    body = "".join(f"      - {{when: '{when}', formula: {value}}}\n" for value, when in enumerate(lines, 1))
    return textwrap.dedent("""
        id: office.cases
        title: Casos
        inputs:
          kind: {name: tipo, choices: [a, b, c]}
          wet: {name: úmido, type: flag}
          n: {name: número, type: integer, min: 1}
          F: {name: força, unit: kN}
        results: {y: y}
        examples: [{source: Model-computed, given: {kind: a, wet: true, n: 1, F: 1 kN}, expect: {y: 1}}]
        """) + f"{extra}rules:\n  y:\n    name: valor\n    cases:\n{body}"  # fmt: skip


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (cases('kind == "a"', 'kind == "b"'), ["gap: no case of 'y' holds at kind = \"c\""]),
        (cases('kind == "a"', 'kind == "b"', extra='applies: kind != "c"\n'), []),
        (cases('kind in ("a", "b")', 'kind != "a"'), ['both hold at kind = "b"']),
        (cases("wet and given(n)", "not wet"), ["wet = true, n not given"]),
        (cases("wet and given(n)", "not wet or not given(n)"), []),
        (cases("n == 1", "n == 2", "n >= 3"), []),
        (cases("n == 1", "n > 2"), ["n = 2"]),
        (cases("F > 0", "F < 0"), ["F = 0 kN"]),
        (cases("F >= 0", "F < 0"), []),
        (cases("abs(F) > 0", "F == 0"), []),
        (cases("F <= 5 kN", "F > 5 kN"), ["steps by 50.0%"]),
    ],
)
def test_texts_flags_counts_and_signs(findings, text, expected):
    found = [str(finding) for finding in findings(text) if finding.kind in ("gap", "overlap", "jump")]
    assert len(found) == len(expected)
    assert all(words in finding for words, finding in zip(expected, found, strict=True))


def test_two_providers_of_one_symbol_overlap_but_may_leave_a_gap(findings):
    def provider(name, applies):
        return f"id: office.{name}\ntitle: T\napplies: {applies}\nrules: {{w: {{name: valor, formula: 1}}}}\n"

    def overlaps(applies):
        found = findings(COLUMN, provider("a", "x <= 1"), provider("b", applies))
        return [finding.cause for finding in found if finding.kind in ("gap", "overlap")]

    assert overlaps("x > 2") == []
    assert "provide 'w' at x = 1" in overlaps("x >= 1")[0]


def test_an_inherited_number_must_be_confirmed(findings):
    inherit = "inherit: {combination.rare: {numbers: same, evidence: one_source}}"
    manifest = f"edition: NBR 8681:2099\nextends: NBR 8681:2003\n{inherit}"
    causes = " ".join(finding.cause for finding in findings(manifest=manifest) if finding.kind == "inherited")
    assert "'combination.normal' is inherited with 5.1.3.1 of NBR 8681:2003" in causes
    assert "combination.rare" not in causes


@pytest.mark.parametrize(
    ("reading", "numbers", "count"),
    [
        ("Como no Anexo G.", "{G.2: D.2}", 1),
        ("Ver G.2.", "{G.2: D.2}", 1),
        ("Segundo Pfeil, 6.2.5.", "{G.2: D.2}", 0),
        ("Ver G.2, no Anexo G.", "same", 0),
        ("Como em G.2 da NBR 1:2000.", "{G.2: D.2}", 0),
    ],
)
def test_an_old_number_in_an_inherited_text(tmp_path, reading, numbers, count):
    inherit = f"inherit: {{office.column: {{numbers: {numbers}, evidence: text}}}}"
    for name, manifest in (("old", "edition: Old"), ("new", f"edition: New\nextends: Old\n{inherit}")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "edition.yaml").write_text(manifest)
    (tmp_path / "old" / "column.yaml").write_text(f"{COLUMN}clause: G.2\nreading: {reading}\n", encoding="utf-8")
    library = Library(root=tmp_path)
    assert kinds(lint([Selection(library, library.edition("New"))])) == ["inherited"] * count


def test_the_commands_exit_1_on_a_fault_and_2_on_a_file_that_does_not_load(tmp_path, capsys):
    file = tmp_path / "column.yaml"
    for text, codes in (
        (COLUMN, (0, 0)),
        (changed(COLUMN, "0.877", "0.787"), (1, 1)),
        (changed(COLUMN, "x <= 1.5", "x < 1.5"), (1, 0)),
        (changed(COLUMN, "P / P_e", "P / P_x"), (2, 2)),
    ):
        file.write_text(text, encoding="utf-8")
        for command, code in zip(("lint", "test"), codes, strict=True):
            got, out, error = run(capsys, "clauses", command, tmp_path)
            assert got == code
            assert ("column.yaml:" in out + error) == bool(code)


def test_mistyped_coefficients_in_a_copy_of_a_shipped_folder(tmp_path, capsys):
    copy = shutil.copytree(shipped_root() / "nbr8800_2008", tmp_path / "copy")
    slips = {
        "compression/reduction.yaml": ("0.877", "0.787"),
        "bending/lateral_symmetric.yaml": ("1.38 *", "1.83 *"),  # hidden by the cap at M_pl for a large C_b
        "shear/ranges.yaml": ("1.24 *", "1.42 *"),  # reused six times, and reported once
    }
    for name, slip in slips.items():
        (copy / name).write_text(changed((copy / name).read_text(encoding="utf-8"), *slip), encoding="utf-8")
    code, out, _ = run(capsys, "clauses", "lint", copy)
    assert code == 1
    assert sorted(re.findall(r"copy/(\S+):\d+: jump", out)) == sorted(slips)


def test_the_shipped_editions_are_clean():
    assert [str(finding) for finding in lint(shipped())] == []
