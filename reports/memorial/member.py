"""One member worked through: its section and data, then each check down to its verdict."""

from collections import Counter
from collections.abc import Iterator, Sequence

from lastro.design.result import CheckResult, CheckWorkings, MemberResult
from lastro.engine.trace import Step, chain
from lastro.grammar import tree as t
from lastro.grammar.numeric import compare
from lastro.reports.document import (
    Beside,
    Block,
    Bullets,
    Column,
    Heading,
    Inline,
    Math,
    Paragraph,
    Picture,
    Rich,
    Row,
    Sheet,
    Span,
    Table,
    Verdict,
    Working,
)
from lastro.reports.maths import nodes as n
from lastro.reports.maths.present import RELATIONS, Presenter
from lastro.reports.maths.rounding import figures_to_compare, figures_to_recompute, quantity, utilization
from lastro.reports.memorial.exhibits import exhibit_blocks, steps_of
from lastro.reports.memorial.ledger import Ledger
from lastro.reports.memorial.pictures import plot_picture, section_picture
from lastro.reports.memorial.scribe import Scribe, chained, is_number
from lastro.reports.memorial.sheets import Sheets, data_table, datum, is_datum, is_printed, stop_text
from lastro.reports.memorial.words import capital, cited, distinct, origin_text, sentence


def check_anchor(member_anchor: str, position: int) -> str:
    return f"{member_anchor}-v{position + 1}"


def member_blocks(member: MemberResult, anchor: str, number: str, ledger: Ledger) -> Iterator[Block]:
    workings = member.workings
    checks = {key: workings.check(key) for key in member.checks}
    exhibits = workings.exhibits()
    seen: set[Step] = set()
    steps = steps_of(exhibits, seen) + list(chain((root for check in checks.values() for root in check.roots), seen))
    ledger.note_member(member, checks.values(), steps)
    ledger.note_symbols(steps)
    scribe = Scribe(anchor)
    scribe.enrol(filter(is_printed, steps))
    data = [step for step in steps if is_datum(step)]
    sheets = Sheets(scribe, data)

    described = (member.section and member.section.name, member.material, member.standard)
    group = [f"grupo {member.group}"] if member.group else []
    yield Heading(2, member.name, anchor, number, " · ".join([*filter(None, described), *group]), member.status)
    if member.note:
        yield Paragraph(member.note)
    yield from _data(member, data, scribe)
    if remarks := [*(member.section.notes if member.section else ()), *member.remarks]:
        yield Bullets([sentence(remark) for remark in remarks])
    for exhibit in exhibits:
        yield Heading(3, exhibit.title)
        yield from exhibit_blocks(exhibit, sheets)
    if not checks:
        yield Verdict("not_covered", ["Nenhuma verificação se aplica a esta barra."])
    for position, (key, check) in enumerate(member.checks.items()):
        aside = " · ".join(
            filter(None, (cited(check.citation), check.combination and f"combinação: {check.combination}"))
        )
        yield Heading(3, capital(check.title), check_anchor(anchor, position), aside=aside)
        yield from _check(check, checks[key], sheets)
        yield from _paired([plot_picture(plot) for plot in workings.plots(key)])


def _data(member: MemberResult, data: Sequence[Step], scribe: Scribe) -> Iterator[Block]:
    origins = {id(given.origin) for given in member.section.properties.values()} if member.section else set()
    of_section = [step for step in data if step.kind == "given" and id(step.origin) in origins]
    picture = member.section and section_picture(member.section)
    table = _properties(of_section, scribe) if of_section else None
    if picture and table:
        yield Beside(picture, table)
    elif alone := picture or table:
        yield alone
    if others := [step for step in data if step not in of_section]:
        yield data_table(sorted(others, key=lambda step: step.kind == "default"), scribe, "")


def _properties(steps: Sequence[Step], scribe: Scribe) -> Table:
    """Most come from one catalog row, which the note names once. Each other origin gets a letter."""
    origins = [text for text, _ in Counter(origin_text(step.origin) for step in steps).most_common()]
    marks = {text: f"({chr(ord('a') + index - 1)})" if index else "" for index, text in enumerate(origins)}
    rows = [
        Row((capital(step.name), datum(step, scribe), marks[origin_text(step.origin)]), scribe.link(step))
        for step in sorted(steps, key=lambda step: (is_number(step), step.unit.dimension.length))
    ]
    note = " ".join(sentence(f"{marks[text] or 'Origem:'} {text}") for text in origins)
    return Table((Column("Propriedade da seção", 11), Column("Valor", 6), Column("", 1, "right")), rows, note=note)


def _paired(pictures: Sequence[Picture]) -> Iterator[Block]:
    for start in range(0, len(pictures), 2):
        yield Beside(*pictures[start : start + 2]) if start + 1 < len(pictures) else pictures[start]


def _check(check: CheckResult, workings: CheckWorkings, sheets: Sheets) -> Iterator[Block]:
    earlier = dict(sheets.numbers)
    written = sheets.write(workings.tested)
    if tests := sheets.tests(workings.branches):
        written.append(Sheet("", [Working("Condições de aplicação", tests)]))
    ends = [step for step in (workings.demand, workings.capacity) if step is not None]
    yield from written + sheets.write(ends)

    statements = _comparison(check, workings, sheets.scribe)
    if reason := check.reason or (workings.stop and stop_text(workings.stop)):
        statements.append(sentence(reason))
    notes = sheets.recall(ends, earlier) + sheets.readings(workings.readings)
    if check.recommended:
        notes.append("A norma recomenda este limite, sem o exigir: ele não muda a situação da barra.")
    notes += _listed("Desde que: ", check.conditions) + _listed("Não verificado: ", check.unchecked)
    yield Verdict(check.status, statements, notes)


def _listed(label: str, items: Sequence[str]) -> list[Rich]:
    line: list[Inline] = [Span(label, "strong"), "; ".join(item.rstrip(".") for item in distinct(items)) + "."]
    return [line] if items else []


def _comparison(check: CheckResult, workings: CheckWorkings, scribe: Scribe) -> list[Rich]:
    """demand ≤ capacity with the sign that is true of the figures, and their ratio."""
    demand, capacity = workings.demand, workings.capacity
    if demand is None or capacity is None or not (is_number(demand) and is_number(capacity)):
        return []
    left, right = (t.Figure(float(step.value or 0), step.unit, step) for step in (demand, capacity))
    figures = figures_to_compare([(left, right)])

    def side(step: Step) -> n.Line:
        value = n.Value(quantity(float(step.value or 0), step.unit, figures), scribe.link(step))
        return chained([(scribe.name(step),), (value,)])

    sign = RELATIONS["<=" if compare("<=", left.value, right.value) else ">"]
    statements: list[Rich] = [Math((*side(demand), sign, *side(capacity)))]
    if check.utilization is not None:
        ratio: n.Line = (n.Value(utilization(check.utilization)),)
        if right.value not in (0, 1):
            quotient = t.Binary("/", left, right)
            needed = figures_to_recompute(quotient, check.utilization, figures)
            ratio = (*Presenter(link=scribe.link).worked(quotient, needed), n.EQUALS, *ratio)
        statements.append(["aproveitamento ", Math(ratio)])
    return statements
