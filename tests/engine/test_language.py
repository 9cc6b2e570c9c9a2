"""The clause language, through small editions written here."""

import textwrap

import numpy as np
import pytest

from lastro.engine.arrays import ArrayPass
from lastro.engine.assembly import assemble
from lastro.engine.library import Folder, Library
from lastro.engine.records import plain
from lastro.engine.trace import chain
from lastro.engine.tracer import Tracer
from lastro.grammar.errors import InputError
from lastro.grammar.printer import to_text
from lastro.grammar.provenance import Given, Origin

INPUTS = """
    inputs:
      x: {name: x}
      L: {name: L, unit: cm}
      kind: {name: kind, choices: [a, b, c], default: a}
      plates: {name: plates, type: list, fields: {w: {name: w, unit: cm}}}
"""


def write_edition(folder, manifest, *clauses):
    folder.mkdir()
    (folder / "edition.yaml").write_text(textwrap.dedent(manifest))
    for index, text in enumerate(clauses):
        (folder / f"{index}.yaml").write_text(f"id: c{index}\ntitle: T\n" + textwrap.dedent(text).lstrip("\n"))
    return Folder(folder, folder.name, own=True)


@pytest.fixture
def link(tmp_path):
    def linked(*clauses):
        folder = write_edition(tmp_path / "e", "edition: E:1", *clauses, INPUTS)
        return assemble([Library([folder]).edition("E:1")])

    return linked


def givens(values):
    return {k: [givens(i) for i in v] if isinstance(v, list) else Given(v, Origin("input")) for k, v in values.items()}


def trace(rulebook, symbol, **values):
    """The traced step, once the array pass is seen to agree with it."""
    record, node = givens(values), rulebook.symbols[symbol]
    step = Tracer(record).step(node)
    run = ArrayPass(plain(record))
    with np.errstate(all="ignore"):
        value, code = run.value(node, {})
    assert (run.stop(code) if code else None) == step.stop
    assert step.stop or value == step.value
    return step


@pytest.mark.parametrize(
    ("formula", "cause", "column"),
    [
        ("1 + 2 m", "mixed dimensions", 16),
        ("x + yy", "unknown symbol 'yy'", 18),
        ("x + y", "cycle: y -> y", 18),
        ("x * 9^9^9^9", "limit of a number's size", 19),
        ("x + (", "ends too soon", 19),
        ("sum(w for x)", "not a list", 14),
    ],
)
def test_loading_names_file_line_and_column(link, formula, cause, column):
    with pytest.raises(InputError, match=cause) as caught:
        link(f"rules:\n  y:\n    name: y\n    formula: {formula}\n")
    assert tuple(caught.value.place)[:3] == ("e/0.yaml", 6, column)


@pytest.mark.parametrize(
    ("clauses", "cause"),
    [
        (["rules: {y: {name: y, formula: z}}", "rules: {z: {name: z, formula: y}}"], "cycle"),
        (["rules: {y: {name: y, use: y, with: {x: 1}}}"], "cycle"),
        (["rules: {y: {name: y, formula: 1}}", "rules: {y: {name: y, formula: 2}}"], "already defined"),
        (["rules: {y: {name: y, formula: x, unit: cm}}"], "mixed dimensions"),
        (["rules: {y: {name: y, formula: x}, z: {name: z, use: y, with: {L: 1 cm}}}"], "does not depend on 'L'"),
        (
            ["parameters: {p: {name: p}}\nrules: {y: {name: y, formula: p}}", "rules: {z: {name: z, use: c0.y}}"],
            "not bound",
        ),
        (["rules: {y: {name: y, cases: [{when: x, formula: 1}]}}"], "not a test"),
        (["rules: {y: {name: y, formla: x}}"], "did you mean 'formula'"),
        (["checks: {k: {title: k, demand: x, capacity: L}}"], "mixed dimensions"),
        (["rules: {y: {name: y, formula: !!python/name:os.system x}}"], "tags are not read"),
    ],
)
def test_faulty_clause_does_not_load(link, clauses, cause):
    with pytest.raises(InputError, match=cause):
        link(*clauses)


def test_clause_number_stays_text(link):
    rulebook = link("clause: 5.10\nrules: {y: {name: y, formula: x}}")
    assert trace(rulebook, "y", x=1.0).citation.number == "5.10"


def test_only_the_chain_behind_a_symbol_is_evaluated(link):
    rulebook = link("""
        rules:
          y: {name: y, cases: [{when: x > 0, formula: 2 * x}, {when: x <= 0, formula: L / (1 cm)}]}
    """)
    step = trace(rulebook, "y", x=3.0)
    assert (step.value, to_text(step.worked), [b.holds for b in step.branches]) == (6, "2 * 3", [True, None])
    assert trace(rulebook, "y", x=-3.0).stop.kind == "missing"


@pytest.mark.parametrize("formula", ["1 / (x - x)", "sqrt(-x)", "min(1 / (x - 1), 5)", "max(w for plates) / (1 cm)"])
def test_undefined_value_is_not_covered(link, formula):
    rulebook = link(f"rules:\n  y:\n    name: y\n    formula: {formula}\n")
    assert trace(rulebook, "y", x=1.0).stop.kind == "not_covered"


def test_no_matching_case_is_not_covered(link):
    rulebook = link("rules: {y: {name: y, cases: [{when: x < 1, formula: 1}, {when: x > 1, formula: 2}]}}")
    assert trace(rulebook, "y", x=1.0).stop.kind == "not_covered"


def test_one_member_s_stop_leaves_the_others_alone(link):
    rulebook = link("rules: {y: {name: y, formula: 1 / x}}")
    with np.errstate(all="ignore"):
        values, codes = ArrayPass({"x": np.array([[2.0], [0.0], [4.0]])}).value(rulebook.symbols["y"], {})
    assert (values[[0, 2], 0].tolist(), (codes[:, 0] != 0).tolist()) == ([0.5, 0.25], [False, True, False])


def test_reuse_works_out_again_only_what_the_binding_reaches(link):
    rulebook = link("""
        rules:
          shared: {name: s, formula: L / (1 cm)}
          inner: {name: i, formula: x + shared}
          y: {name: y, formula: 2 * inner}
          y_1: {name: y1, use: y, with: {x: 1}, label: para x = 1}
          both: {name: b, formula: y + y_1}
    """)
    steps = list(chain([trace(rulebook, "both", x=5.0, L=10.0)]))
    assert steps[-1].value == 52
    assert [(s.value, s.context) for s in steps if s.symbol == "inner"] == [(15, ""), (11, "para x = 1")]
    assert [s.symbol for s in steps].count("shared") == 1


def test_provider_is_chosen_by_scope(link):
    rulebook = link(
        'applies: kind == "a" or x > 5\nrules: {y: {name: y, formula: 1}}',
        'applies: kind == "b"\nrules: {y: {name: y, formula: 2}}',
    )
    assert [trace(rulebook, "y", kind=kind, x=0.0).value for kind in "abc"] == [1, 2, None]
    assert "Mais de uma" in trace(rulebook, "y", kind="b", x=9.0).stop.reason


def test_sum_is_written_out(link):
    rulebook = link("rules: {y: {name: y, formula: L - sum(w - 2 mm for plates if w > 1 cm)}}")
    step = trace(rulebook, "y", L=20.0, plates=[{"w": 3.0}, {"w": 1.0}, {"w": 5.0}])
    assert (step.value, to_text(step.worked)) == (pytest.approx(12.4), "20 cm - (3 cm - 2 mm + (5 cm - 2 mm))")


@pytest.mark.parametrize(
    ("match", "outside", "values"),
    [
        ("linear", "not_covered", [None, 1.5, 2.0, 2.5, None]),
        ("linear", "nearest", [1.5, 1.5, 2.0, 2.5, 2.5]),
        ("up_to", "not_covered", [1.5, 1.5, 2.5, 2.5, None]),
        ("below", "not_covered", [1.5, 2.5, 2.5, None, None]),
        ("from", "not_covered", [None, 1.5, 1.5, 2.5, 2.5]),
        ("exact", "not_covered", [None, 1.5, None, 2.5, None]),
    ],
)
def test_table(link, match, outside, values):
    rulebook = link(f"""
        tables:
          t: {{title: t, columns: {{a: mm, y: number}}, match: {{a: {match}}}, outside: {outside}, rows: [[10, 1,5], [30, 2,5]]}}
        rules:
          y: {{name: y, table: t, where: {{a: L}}}}
    """)  # noqa: E501
    assert [trace(rulebook, "y", L=length).value for length in (0.5, 1.0, 2.0, 3.0, 4.0)] == values


def test_root(link):
    rulebook = link("rules: {y: {name: y, solve: y ^ 3 - x, between: [0, 10]}}")
    assert trace(rulebook, "y", x=27.0).value == pytest.approx(3, rel=1e-12)
    assert trace(rulebook, "y", x=2000.0).stop.kind == "not_covered"


def test_an_inherited_number_cites_the_new_edition_only_once_confirmed(tmp_path):
    clauses = [f"clause: G.{n}\nevidence: text\nrules: {{y{n}: {{name: y, formula: {n}}}}}" for n in range(3)]
    old = write_edition(tmp_path / "old", "edition: E:1", *clauses)
    manifest = "edition: E:2\nextends: E:1\ndrop: [c2]\ninherit: {c0: {numbers: {G.0: D.0}, evidence: one_source}}"
    edition = Library([old, write_edition(tmp_path / "new", manifest)]).edition("E:2")
    rulebook = assemble([edition])
    cited = [trace(rulebook, symbol).citation for symbol in ("y0", "y1")]
    assert [(str(citation), citation.evidence) for citation in cited] == [
        ("E:2 D.0", "one_source"),
        ("E:1 G.1", "text"),
    ]
    assert edition.unconfirmed_numbers() == {"c1": {"G.1"}}
    assert "y2" not in rulebook.symbols
