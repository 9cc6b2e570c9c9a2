"""The answer: every member's verdict, what fails or is not covered, and the members that are only tabled."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from lastro.design.result import CheckResult, MemberResult, ProjectResult, Status
from lastro.grammar import tree as t
from lastro.reports.document import STATUS_WORDS, Column, Gauge, Math, Rich, Row, Span, Table, Verdict
from lastro.reports.maths.nodes import Value
from lastro.reports.maths.rounding import figures_to_compare, quantity, utilization
from lastro.reports.memorial.member import check_anchor
from lastro.reports.memorial.words import capital, cited, counted, listing, sentence

_TALLY: dict[Status, tuple[str, str]] = {
    "pass": ("atende", "atendem"),
    "fail": ("não atende", "não atendem"),
    "not_covered": ("tem verificação não coberta", "têm verificação não coberta"),
}
_OTHER_PARTS: dict[Status, str] = {
    "fail": "Há parte do cálculo, fora das barras, que não atende.",
    "not_covered": "Há parte do cálculo, fora das barras, que as cláusulas não cobrem.",
}


def severity(member: MemberResult) -> tuple[int, float]:
    ratio = member.utilization
    return ("pass", "not_covered", "fail").index(member.status), float("inf") if ratio is None else ratio


def overall_verdict(result: ProjectResult) -> Verdict:
    members = list(result.members.values())
    tally = Counter(member.status for member in members)
    sentences = []
    if members:
        parts = [counted(tally[status], *words) for status, words in _TALLY.items() if tally[status]]
        sentences.append(f"{counted(len(members), 'barra verificada', 'barras verificadas')}: {listing(parts)}.")
    if rated := [(member.utilization, member.name) for member in members if member.utilization is not None]:
        ratio, name = max(rated, key=lambda pair: pair[0])
        sentences.append(f"Maior aproveitamento: {utilization(ratio)}, em {name}.")
    sentences += [words for status, words in _OTHER_PARTS.items() if status in result.verdicts]
    if not sentences:
        sentences.append("Este memorial não verifica barras.")
    return Verdict(result.status, [" ".join(sentences)])


def _status(status: Status) -> Span:
    return Span(STATUS_WORDS[status], "plain" if status == "pass" else "strong")


def _gauge(ratio: float | None) -> Rich:
    return "—" if ratio is None else Gauge(utilization(ratio), ratio)


def _stands_out(status: Status) -> bool:
    return status in ("fail", "not_covered")


def summary_table(members: Sequence[MemberResult], anchors: Mapping[str, str]) -> Table:
    combined = any(member.governing and member.governing.combination for member in members)
    columns = [Column("Barra", 26), Column("Seção", 24), Column("Verificação determinante", 35), Column("Item", 30)]
    columns += [Column("Combinação", 24)] * combined + [Column("Aproveitamento", 28), Column("Situação", 24)]
    rows = []
    for member in members:
        check = member.governing
        cells: list[Rich] = [
            Span(member.name, link=anchors.get(member.name, "")),
            member.section.name if member.section else "—",
            capital(check.title) if check else "Nenhuma se aplica",
            cited(check.citation) if check else "",
            *[(check and check.combination) or "—"] * combined,
            _gauge(member.utilization),
            _status(member.status),
        ]
        rows.append(Row(cells, alert=_stands_out(member.status)))
    return Table(columns, rows, note="Aproveitamento: solicitação dividida pela resistência ou pelo limite.")


def pending_table(members: Sequence[MemberResult], worked: Mapping[str, str]) -> Iterator[Table]:
    """Every check that does not simply pass, whether or not it governs its member."""
    rows = []
    for member in members:
        for position, check in enumerate(member.checks.values()):
            if check.status != "pass":
                link = check_anchor(worked[member.name], position) if member.name in worked else ""
                cells = (member.name, Span(capital(check.title), link=link), cited(check.citation), _reason(check))
                rows.append(Row((*cells, _status(check.status)), alert=_stands_out(check.status)))
    if rows:
        titles = {"Barra": 26, "Verificação": 35, "Item": 30, "Motivo": 55, "Situação": 24}
        yield Table([Column(*pair) for pair in titles.items()], rows, "Pendências")


def _figures(check: CheckResult) -> list[str]:
    if check.demand is None or check.capacity is None:
        return ["—" if value is None else quantity(value, check.unit) for value in (check.demand, check.capacity)]
    figures = figures_to_compare([(t.Figure(check.demand, check.unit), t.Figure(check.capacity, check.unit))])
    return [quantity(value, check.unit, figures) for value in (check.demand, check.capacity)]


def _reason(check: CheckResult) -> str:
    if check.reason or check.utilization is None:
        return sentence(check.reason or "")
    demand, capacity = _figures(check)
    combination = f", em {check.combination}" if check.combination else ""
    return f"{demand} > {capacity} (aproveitamento {utilization(check.utilization)}){combination}."


def checks_table(members: Sequence[MemberResult], anchors: Mapping[str, str]) -> Table:
    """A row for each check of the members that are not worked through."""
    combined = any(check.combination for member in members for check in member.checks.values())
    columns = [
        Column("Barra", 20),
        Column("Verificação", 35),
        Column("Item", 30),
        *[Column("Combinação", 22)] * combined,
    ]
    columns += [Column("Solicitação", 21, "right"), Column("Resistência", 21, "right")]
    columns += [Column("Aprov.", 12, "right"), Column("Situação", 24)]
    rows = []
    for member in members:
        for position, check in enumerate(member.checks.values()):
            cells: list[Rich] = [
                Span(member.name, "quiet" if position else "strong"),
                capital(check.title),
                cited(check.citation),
                *[check.combination or "—"] * combined,
                *(Math((Value(figure),)) for figure in _figures(check)),
                "—" if check.utilization is None else utilization(check.utilization),
                _status(check.status),
            ]
            rows.append(Row(cells, "" if position else anchors[member.name], _stands_out(check.status)))
    return Table(columns, rows)
