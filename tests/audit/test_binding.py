"""Whatever the layout, every figure of a memorial can be held to the result."""

import datetime
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lastro._audit.html_file import HtmlFile
from lastro._issuing import drafted
from lastro._source import Source, calculate
from lastro.grammar.units import ONE, parse_unit
from lastro.reports.audit.binding import unfaithful, unfounded
from lastro.reports.audit.figures import FIGURE, VERDICTS, figures_in, verdicts_in
from lastro.reports.audit.pages import misprinted
from lastro.reports.audit.script import About, Passage
from lastro.reports.document import STATUS_WORDS
from lastro.reports.maths.rounding import quantity
from lastro.reports.memorial.compose import compose
from support import CASES, ROOT

SAMPLE = ROOT / "tests" / "audit" / "project" / "job.yaml"
PROJECTS = [SAMPLE, *sorted(CASES.glob("*.yaml")), *sorted((ROOT / "examples").glob("*.yaml"))]


def draft(path, detail=None, ending=".html"):
    result = calculate(Source.of(path))
    return result, *drafted(compose(result, detail, datetime.date(2026, 1, 2), recorded=True), ending)


@cache
def sample():
    result, _, script = draft(SAMPLE)
    return result, script


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_a_later_release_with_no_words_in_common_finds_every_figure(path):
    result, page, script = draft(path)
    file = HtmlFile(page.encode())
    assert list(unfounded(script, [], result)) == []
    assert list(misprinted([file.text()], script, paged=False)) == []


@pytest.mark.parametrize("path", [SAMPLE, CASES / "wind-shed.yaml", CASES / "timber-2022.yaml"], ids=lambda p: p.stem)
def test_and_so_it_does_on_paper(path):
    result, _, script = draft(path, ending=".pdf")
    assert list(unfounded(script, [], result)) == []


def test_tabled_members_are_bound_too():
    result, _, script = draft(SAMPLE, "summary")
    assert list(unfounded(script, [], result)) == []


def test_every_verdict_that_is_printed_can_be_read_back():
    assert {status: verdicts_in(word) for status, word in STATUS_WORDS.items()} == {s: {s} for s in VERDICTS.values()}


@settings(max_examples=20)
@given(st.data())
def test_no_figure_of_a_step_or_a_verdict_can_be_changed(data):
    result, script = sample()
    spots = [
        (index, found)
        for index, passage in enumerate(script)
        if passage.kind in ("step", "verdict", "row") and passage.about.member
        for found in FIGURE.finditer(passage.text)
        if "," in found[1] or found[2]
    ]
    index, found = data.draw(st.sampled_from(spots))
    text = script[index].text
    forged = list(script)
    forged[index] = script[index]._replace(text=f"{text[: found.start()]}87{text[found.start() :].lstrip('−')}")
    assert list(unfounded(forged, [], result)) and list(unfaithful(forged, script, result))


@pytest.mark.parametrize(
    "disguise",
    [{"kind": "picture"}, {"kind": "text"}, {"about": About()}, {"about": About("T1")}, {"about": About("nobody")}],
)
@pytest.mark.parametrize("kind", ["step", "verdict"])
def test_a_changed_passage_cannot_pass_for_something_else(kind, disguise):
    result, script = sample()
    forged = [
        passage._replace(text=passage.text.replace("695,5 kN", "965\tkN"), **disguise)
        if passage.kind == kind and "695,5 kN" in passage.text
        else passage
        for passage in script
    ]
    assert any("member 'P1'" in difference for difference in unfounded(forged, [], result))


def test_true_figures_cannot_change_places():
    result, script = sample()
    forged = [
        passage._replace(
            text=passage.text.replace("500 kN", "@").replace("695,5 kN", "500 kN").replace("@", "695,5 kN")
        )
        if passage.kind == "verdict"
        else passage
        for passage in script
    ]
    assert any("member 'P1', compression" in difference for difference in unfounded(forged, [], result))


def test_a_value_halfway_between_two_roundings_may_take_either():
    member = {"section": "W 250 x 32,7", "material": "MR250", "L": "2 m", "forces": {"N": "100.00005 kN"}}
    result, _, script = draft({"standards": ["NBR 8800:2008"], "members": {"M": member}})

    def printed(figure):
        return [passage._replace(text=passage.text.replace("100,0 kN", figure)) for passage in script]

    assert printed("100,0001 kN") != script
    assert list(unfaithful(printed("100,0001 kN"), printed("100,0000 kN"), result)) == []
    assert list(unfaithful(printed("100,0002 kN"), printed("100,0001 kN"), result)) != []


@given(
    st.floats(1e-6, 1e9) | st.floats(-1e9, -1e-6),
    st.sampled_from([ONE, *map(parse_unit, ("kN.m", "kN/cm2", "cm6", "MPa", "deg", "kg/m", "m/s", "%"))]),
)
def test_a_printed_quantity_reads_back_as_its_value_and_no_other(value, unit):
    (figure,) = figures_in(quantity(value, unit))
    assert figure.states(value, unit) and not figure.states(-value, unit)
    assert abs(unit.from_base(value)) < 1 or not figure.states(value * 1.01, unit)


TABLE = [
    Passage("header", "Barra\tAproveitamento"),
    Passage("row", "Pilar da fachada norte\t0,719"),
    Passage("row", "Pilar da fachada leste\t0,352", About("P2")),
    Passage("margin", "Memorial"),
    Passage("margin", "Revisão 0"),
]


@pytest.mark.parametrize(
    ("second", "differences"),
    [
        ("Barra Aproveitamento\nPilar da fachada leste 0,352", []),
        ("Pilar da fachada leste 0,325", ["page 2: member 'P2': the page shows '0,325' in place of '0,352'"]),
        ("Pilar da fachada leste 0,352 visto", ["page 2: member 'P2': the page shows 'VISTO' in place of nothing"]),
    ],
)
def test_margins_and_repeated_headers_are_not_text(second, differences):
    pages = [
        "Barra Aproveitamento\nPilar da fachada norte 0,719\nRevisão 0 página 1 de 2",
        f"{second}\nMemorial Revisão 0 página 2 de 2",
    ]
    assert [found.partition(", after")[0] for found in misprinted(pages, TABLE)] == differences


@pytest.mark.parametrize(("figure", "count"), [("0,352", 0), ("0,325", 1)])
def test_a_row_may_be_parted_by_a_page_break(figure, count):
    pages = [
        f"Barra Aproveitamento\nPilar da fachada norte 0,719\nPilar da {figure}\nRevisão 0 página 1 de 2",
        "Barra Aproveitamento\nfachada leste\nMemorial Revisão 0 página 2 de 2",
    ]
    assert len(list(misprinted(pages, TABLE))) == count
