"""Every example in every shipped clause file."""

import pytest

from lastro.engine.cache import load_rulebook
from lastro.engine.examples import run_example
from lastro.engine.library import Library

LIBRARY = Library()


@pytest.mark.parametrize("name", [name for name in LIBRARY.names() if name != "common"])
def test_examples_hold(name):
    editions = LIBRARY.together(LIBRARY.edition(name))
    rulebook = load_rulebook(editions)
    clauses = [clause for edition in editions for clause in edition.clauses.values()]
    runs = [run_example(rulebook, clause, example) for clause in clauses for example in clause.examples]
    assert runs
    assert [f"{run.example.place}: {fault}" for run in runs for fault in run.faults] == []
