"""The answer: every member's verdict, what fails or is not covered, and the members that are only tabled."""

from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass

from lastro.design.result import CheckResult, MemberResult, ProjectResult, Status
from lastro.grammar import tree as t
from lastro.grammar.units import Unit
from lastro.reports.document import (
    STATUS_WORDS,
    Column,
    Gauge,
    Inline,
    Paragraph,
    Rich,
    Row,
    Span,
    Subject,
    Table,
    Verdict,
)
from lastro.reports.maths.rounding import figures_to_compare, quantity, utilization
from lastro.reports.memorial.ledger import Ledger
from lastro.reports.memorial.member import check_anchor
from lastro.reports.memorial.words import capital, cited, counted, listing, sentence

_TALLY: dict[Status, tuple[str, str]] = {
    "pass": ("atende", "atendem"),
    "fail": ("não atende", "não atendem"),
    "not_covered": ("tem verificação não coberta", "têm verificação não coberta"),
}
_OTHER_PARTS: dict[Status, str] = {
    "fail": "Há parte do cálculo, fora dos elementos, que não atende.",
    "not_covered": "Há parte do cálculo, fora dos elementos, que as cláusulas não cobrem.",
}


def _counts(check: CheckResult) -> bool:
    """Whether its ratio says how much of the member is used."""
    return not check.recommended and not (check.detailing and check.status == "pass")


def severity(member: MemberResult) -> tuple[int, list[float]]:
    """Members of one length tie on their slenderness, and then the next check decides."""
    ratios = (check.utilization for check in member.checks.values() if _counts(check))
    worst_first = sorted((float("inf") if ratio is None else ratio for ratio in ratios), reverse=True)
    return ("pass", "not_covered", "fail").index(member.status), worst_first


def overall_verdict(result: ProjectResult) -> Verdict | Paragraph:
    members = list(result.members.values())
    tally = Counter(member.status for member in members)
    sentences = []
    if members:
        parts = [counted(tally[status], *words) for status, words in _TALLY.items() if tally[status]]
        sentences.append(f"{counted(len(members), 'elemento verificado', 'elementos verificados')}: {listing(parts)}.")
    rated = [
        (check.utilization, member.name)
        for member in members
        for check in member.checks.values()
        if check.utilization is not None and _counts(check)
    ]
    if rated:
        ratio, name = max(rated, key=lambda pair: pair[0])
        partial = " calculado" * any(member.utilization is None for member in members)
        sentences.append(f"Maior aproveitamento{partial}: {utilization(ratio)}, em {name}.")
    sentences += [words for status, words in _OTHER_PARTS.items() if status in result.verdicts]
    if not sentences:
        return Paragraph("Este memorial determina ações, e não verifica elementos.")
    return Verdict(result.status, [" ".join(sentences)])


def _status(status: Status) -> Span:
    return Span(STATUS_WORDS[status], "plain" if status == "pass" else "strong")


def _with_combination(check: CheckResult) -> Rich:
    if not check.combination:
        return capital(check.title)
    return [capital(check.title), " · " if len(check.combination) < 14 else "\n", Span(check.combination, "quiet")]


def _figures(check: CheckResult, unit: Unit) -> list[str]:
    if check.demand is None or check.capacity is None:
        return ["—" if value is None else quantity(value, unit) for value in (check.demand, check.capacity)]
    figures = figures_to_compare([(t.Figure(check.demand, unit), t.Figure(check.capacity, unit))])
    return [quantity(value, unit, figures) for value in (check.demand, check.capacity)]


def _reason(check: CheckResult, unit: Unit) -> str:
    if check.reason or check.utilization is None:
        return sentence(check.reason or "")
    demand, capacity = _figures(check, unit)
    combination = f", em {check.combination}" if check.combination else ""
    return f"{demand} > {capacity} (aproveitamento {utilization(check.utilization)}){combination}."


@dataclass
class Tables:
    """`anchors` has every member's, and `worked` names those that are worked through."""

    all_members: Sequence[MemberResult]
    anchors: Mapping[str, str]
    worked: Container[str]
    ledger: Ledger
    itemized: bool  # whether the others get a row for each check

    def _row(self, cells: Sequence[Rich], status: Status, anchor: str, member: str, check: str = "") -> Row:
        self.ledger.subjects[anchor] = Subject(member, check)
        return Row(cells, anchor, alert=status in ("fail", "not_covered"))

    def _unit(self, member: MemberResult, key: str) -> Unit:
        """The unit in which its clause shows the check."""
        return self.ledger.units.get((member.name, key), member.checks[key].unit)

    def _link(self, member: MemberResult) -> str:
        return self.anchors[member.name] * (self.itemized or member.name in self.worked)

    def members(self) -> Table:
        titles = ("Elemento", "Seção", "Verificação determinante", "Item", "Aproveitamento", "Situação")
        rows = []
        for member in self.all_members:
            check = member.governing
            cells: list[Rich] = [
                Span(member.name, link=self._link(member)),
                member.section.name if member.section else "—",
                _with_combination(check) if check else "Nenhuma se aplica",
                cited(check.citation) if check else "",
                "—" if member.utilization is None else Gauge(utilization(member.utilization), member.utilization),
                _status(member.status),
            ]
            rows.append(self._row(cells, member.status, f"r-{self.anchors[member.name]}", member.name))
        note = "Aproveitamento: solicitação dividida pela resistência ou pelo limite; o traço da barra marca 1."
        if any(check.combination for member in self.all_members if (check := member.governing)):
            note += " Junto à verificação, a combinação que a determina."
        return Table([*map(Column, titles)], rows, note=note)

    def pending(self) -> Iterator[Table]:
        """Every check that does not simply pass, whether or not it governs its member."""
        rows = []
        for member in self.all_members:
            for position, (key, check) in enumerate(member.checks.items()):
                if check.status != "pass":
                    link = check_anchor(self.anchors[member.name], position)
                    title = Span(capital(check.title), link=link * bool(self._link(member)))
                    cells = (
                        member.name,
                        title,
                        cited(check.citation),
                        _reason(check, self._unit(member, key)),
                        _status(check.status),
                    )
                    rows.append(self._row(cells, check.status, f"p-{link}", member.name, key))
        if rows:
            titles = ("Elemento", "Verificação", "Item", "Motivo", "Situação")
            yield Table([*map(Column, titles)], rows, "Pendências")

    def checks(self, members: Sequence[MemberResult]) -> Table:
        """A row for each check of the members that are not worked through."""
        columns = [Column("Verificação"), Column("Item")]
        columns += [
            *(Column(title, align="right") for title in ("Solicitação", "Resistência", "Aprov.")),
            Column("Situação"),
        ]
        rows = []
        for member in members:
            described = filter(None, (*((member.section.name, member.material) if member.section else ()), member.note))
            band: list[Inline] = [Span(member.name, "strong"), *(f" · {words}" for words in described)]
            rows.append(self._row([band], "pass", self.anchors[member.name], member.name))
            for position, (key, check) in enumerate(member.checks.items()):
                cells: list[Rich] = [
                    _with_combination(check),
                    cited(check.citation),
                    *_figures(check, self._unit(member, key)),
                    "—" if check.utilization is None else utilization(check.utilization),
                    _status(check.status),
                ]
                anchor = check_anchor(self.anchors[member.name], position)
                rows.append(self._row(cells, check.status, anchor, member.name, key))
        return Table(columns, rows)
