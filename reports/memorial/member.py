"""One member worked through: its section and data, then each check down to its verdict."""

from collections.abc import Iterator, Sequence

from lastro.design.result import CheckResult, CheckWorkings, MemberResult
from lastro.engine.trace import Step, chain
from lastro.grammar import tree as t
from lastro.grammar.numeric import compare
from lastro.reports import document as d
from lastro.reports.maths import nodes as n
from lastro.reports.maths.present import RELATIONS, Presenter
from lastro.reports.maths.rounding import figures_to_compare, figures_to_recompute, quantity, utilization
from lastro.reports.memorial.branches import without_idle_tests
from lastro.reports.memorial.data import data_blocks, is_datum, of_section
from lastro.reports.memorial.exhibits import exhibit_blocks, steps_of
from lastro.reports.memorial.ledger import Ledger
from lastro.reports.memorial.pictures import plot_blocks
from lastro.reports.memorial.scribe import Scribe, chained, is_number, is_shown
from lastro.reports.memorial.sheets import Sheets, stop_text
from lastro.reports.memorial.words import capital, cited, distinct, sentence

_DETAILING = (
    *(d.Column(title, share) for title, share in (("Regra", 62), ("Item", 35), ("Condição", 56))),
    d.Column("Razão", 12, "right"),
    d.Column("Situação", 14),
)


def check_anchor(member_anchor: str, position: int) -> str:
    return f"{member_anchor}-v{position + 1}"


def member_blocks(member: MemberResult, anchor: str, number: str, ledger: Ledger, full: bool) -> Iterator[d.Block]:
    """Unless it is in `full`, the rules on sizes that the member meets get a row each, and no steps."""
    workings = member.workings
    checks = {key: without_idle_tests(workings.check(key)) for key in member.checks}
    exhibits = workings.exhibits()
    seen: set[Step] = set()
    steps = steps_of(exhibits, seen) + list(chain((root for check in checks.values() for root in check.roots), seen))
    ledger.note_member(member, checks.values(), steps)
    tabled = [key for key, check in member.checks.items() if check.detailing and check.status == "pass" and not full]
    if tabled:
        roots = (root for key, check in checks.items() if key not in tabled for root in check.roots)
        worked = {*steps_of(exhibits), *chain(roots)}
        steps = [step for step in steps if step in worked or is_datum(step)]
    # A bare number that an index is held against shows in the verdict, and needs no step.
    bare = {check.capacity for check in checks.values() if check.capacity and _is_bare(check.capacity)}
    bare = bare.difference(*(step.operands + step.tested for step in steps)) if bare else bare
    scribe = Scribe(anchor, [step for step in steps if is_shown(step) and step not in bare])
    data = [step for step in scribe.anchors if is_datum(step)]
    scribe.unite(data)
    ledger.note_printed(scribe, member.name)
    sheets = Sheets(scribe, [*data, *bare])
    sheets.tests.of_section = of_section(data, member.section)

    body: list[d.Block] = []
    # Further results come after the checks, so that what serves a check is worked out under it.
    results = [exhibit for exhibit in exhibits if not exhibit.paragraphs and not exhibit.content]
    for exhibit in (exhibit for exhibit in exhibits if exhibit not in results):
        body += [d.Heading(3, exhibit.title), *exhibit_blocks(exhibit, sheets)]
    rows = []
    for position, (key, check) in enumerate(member.checks.items()):
        place = check_anchor(anchor, position)
        ledger.subjects[place] = d.Subject(member.name, key)
        if key in tabled:
            rows.append(d.Row(_detailing_cells(check, checks[key], scribe), place))
            ledger.note_symbols(end for end in (checks[key].demand, checks[key].capacity) if end and not _is_bare(end))
            continue
        aside = _dotted(cited(check.citation), check.combination and f"combinação: {check.combination}")
        body.append(d.Heading(3, capital(check.title), place, aside=aside))
        body += _check(check, checks[key], sheets)
        body += plot_blocks(workings.plots(key))
    if rows:
        body += [d.Heading(3, "Disposições construtivas", aside="só os resultados"), d.Table(_DETAILING, rows)]
    for exhibit in results:
        if rest := sheets.write(exhibit.steps):
            body += [d.Heading(3, exhibit.title), *rest]
    if not checks:
        body.append(d.Verdict("not_covered", ["Nenhuma verificação se aplica a este elemento."]))

    section = member.section
    aside = _dotted(
        section.name if section else None,
        member.material if section else None,
        member.standard,
        member.group and f"grupo {member.group}",
    )
    yield d.Heading(2, member.name, anchor, number, aside, member.status)
    ledger.subjects[anchor] = d.Subject(member.name)
    if member.note:
        yield d.Paragraph(member.note)
    yield from data_blocks(data, scribe, section)
    if remarks := [*(section.notes if section else ()), *member.remarks]:
        yield d.Bullets([sentence(remark) for remark in remarks])
    yield from body


def _dotted(*parts: str | None) -> str:
    return " · ".join(filter(None, parts))


def _is_bare(step: Step) -> bool:
    """R_d is what the engine calls a limit that its clause leaves unnamed."""
    unnamed = step.formula == t.Number("1") or (isinstance(step.formula, t.Number) and step.symbol == "R_d")
    return unnamed and step.kind == "formula" and not step.readings and not step.tested


def _check(check: CheckResult, workings: CheckWorkings, sheets: Sheets) -> Iterator[d.Block]:
    written = sheets.write(workings.roots, workings.demand)
    # The check's heading already gives the subject and the edition of a lone sheet.
    lone = len(written) == 1 and not written[0].block and check.citation and written[0].source == check.citation.edition
    yield from [d.Sheet("", written[0].workings)] if lone else written
    ends = [step for step in (workings.demand, workings.capacity) if step is not None]
    statements = _comparison(check, workings, sheets.scribe)
    if reason := check.reason or (workings.stop and stop_text(workings.stop)):
        statements.append(sentence(reason))
    notes = sheets.recall(ends)
    if tests := sheets.tests.of(workings.branches):
        notes.append([d.Span("Aplicação: ", "strong"), *d.series(tests), "."])
    notes += sheets.readings(workings.readings)
    if check.recommended:
        notes.append("Limite tratado como recomendação: ele não muda a situação do elemento.")
    notes += _listed("Condições: ", check.conditions) + _listed("Não verificado: ", check.unchecked)
    yield d.Verdict(check.status, statements, notes)


def _listed(label: str, items: Sequence[str]) -> list[d.Rich]:
    return [[d.Span(label, "strong"), " ".join(map(sentence, distinct(items)))]] if items else []


def _detailing_cells(check: CheckResult, workings: CheckWorkings, scribe: Scribe) -> list[d.Rich]:
    condition, *_ = _comparison(check, workings, scribe) or ["—"]
    ratio = "—" if check.utilization is None else utilization(check.utilization)
    return [capital(check.title), cited(check.citation), condition, ratio, d.STATUS_WORDS[check.status]]


def _comparison(check: CheckResult, workings: CheckWorkings, scribe: Scribe) -> list[d.Rich]:
    """demand ≤ capacity with the sign that is true of the figures, and their ratio."""
    demand, capacity = workings.demand, workings.capacity
    if demand is None or capacity is None or not (is_number(demand) and is_number(capacity)):
        return []
    left, right = (t.Figure(float(step.value or 0), step.unit, step) for step in (demand, capacity))
    figures = figures_to_compare([(left, right)])

    def side(step: Step) -> n.Line:
        value = n.Value(quantity(float(step.value or 0), step.unit, figures, step), scribe.link(step))
        return chained([(scribe.name(step),), (value,)]) if value.link or not _is_bare(step) else (value,)

    sign = RELATIONS["<=" if compare("<=", left.value, right.value) else ">"]
    statements: list[d.Rich] = [d.Math((*side(demand), sign, *side(capacity)))]
    if check.utilization is not None:
        ratio: n.Line = (n.Value(utilization(check.utilization)),)
        if right.value not in (0, 1):
            quotient = t.Binary("/", left, right)
            needed = figures_to_recompute(quotient, check.utilization, figures)
            ratio = (*Presenter(link=scribe.link).worked(quotient, needed), n.EQUALS, *ratio)
        statements.append(d.Math((n.Word("aproveitamento"), n.EQUALS, *ratio)))
    return statements
