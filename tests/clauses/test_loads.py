"""Every row of the NBR 6120 tables can be named by a load."""

import pytest

from lastro.engine.cache import load_rulebook
from lastro.engine.document import parse_document
from lastro.engine.library import Library
from lastro.engine.records import read_into
from lastro.engine.tracer import Tracer

LIBRARY = Library()
RULEBOOK = load_rulebook(LIBRARY.together(LIBRARY.edition("NBR 6120:2019")))
LOAD = RULEBOOK.declared("member")["load"]
SYMBOLS = {"area": "p_k", "line": "q_k", "point": "P_k"}
BESIDE = {"material": "thickness: 5 cm", "wall": "thickness: 14 cm\nheight: 3 m", "storage": "height: 2 m"}


@pytest.mark.parametrize("field", [field for field in LOAD.fields if field.choices], ids=lambda field: field.key)
def test_each_row_gives_a_cited_load(field):
    for choice in field.choices:
        record = {}
        text = f"{field.key}: {choice}\n{BESIDE.get(field.key) or BESIDE.get(choice, '')}"
        read_into(record, LOAD, parse_document(text, "load.yaml"))
        tracer = Tracer(record)
        step = tracer.step(RULEBOOK.symbols[SYMBOLS[tracer.step(RULEBOOK.symbols["load_form"]).value]])
        assert step.value > 0, choice
        assert any(str(used.citation).startswith("NBR 6120:2019") for used in (step, *step.operands)), choice
