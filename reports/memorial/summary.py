"""The answer: every member's verdict, what fails or is not covered, and the members that are only tabled."""

from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass

from lastro.design.result import CheckResult, MemberResult, ProjectResult, Status
from lastro.grammar import tree as t
from lastro.reports.document import STATUS_WORDS, Column, Gauge, Rich, Row, Span, Subject, Table, Verdict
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


@dataclass
class Tables:
    """`anchors` has every member's, and `worked` names those that are worked through. Rows go into `subjects`."""

    all_members: Sequence[MemberResult]
    anchors: Mapping[str, str]
    worked: Container[str]
    subjects: dict[str, Subject]

    def _row(self, cells: Sequence[Rich], status: Status, anchor: str, member: str, check: str = "") -> Row:
        self.subjects[anchor] = Subject(member, check)
        return Row(cells, anchor, alert=status in ("fail", "not_covered"))

    def _link(self, member: MemberResult) -> str:
        anchor = self.anchors[member.name]
        return anchor if member.name in self.worked else check_anchor(anchor, 0) * bool(member.checks)

    def members(self) -> Table:
        combined = any(check.combination for member in self.all_members if (check := member.governing))
        columns = [Column("Barra", 27), Column("Seção", 22), Column("Verificação determinante", 37)]
        columns += [Column("Item", 22 if combined else 33), *[Column("Combinação", 29)] * combined]
        columns += [Column("Aproveitamento", 27 + 2 * combined), Column("Situação", 25 + combined)]
        rows = []
        for member in self.all_members:
            check = member.governing
            cells: list[Rich] = [
                Span(member.name, link=self._link(member)),
                member.section.name if member.section else "—",
                capital(check.title) if check else "Nenhuma se aplica",
                cited(check.citation) if check else "",
                *[(check and check.combination) or "—"] * combined,
                "—" if member.utilization is None else Gauge(utilization(member.utilization), member.utilization),
                _status(member.status),
            ]
            rows.append(self._row(cells, member.status, f"r-{self.anchors[member.name]}", member.name))
        return Table(columns, rows, note="Aproveitamento: solicitação dividida pela resistência ou pelo limite.")

    def pending(self) -> Iterator[Table]:
        """Every check that does not simply pass, whether or not it governs its member."""
        rows = []
        for member in self.all_members:
            for position, (key, check) in enumerate(member.checks.items()):
                if check.status != "pass":
                    link = check_anchor(self.anchors[member.name], position)
                    title = Span(capital(check.title), link=link)
                    cells = (member.name, title, cited(check.citation), _reason(check), _status(check.status))
                    rows.append(self._row(cells, check.status, f"p-{link}", member.name, key))
        if rows:
            titles = {"Barra": 27, "Verificação": 35, "Item": 34, "Motivo": 53, "Situação": 26}
            yield Table([Column(*pair) for pair in titles.items()], rows, "Pendências")

    def checks(self, members: Sequence[MemberResult]) -> Table:
        """A row for each check of the members that are not worked through."""
        combined = any(check.combination for member in members for check in member.checks.values())
        columns = [Column("Barra", 20), Column("Verificação", 35), Column("Item", 22 if combined else 34)]
        columns += [Column("Combinação", 26)] * combined
        columns += [Column("Solicitação", 21, "right"), Column("Resistência", 21, "right")]
        columns += [Column("Aprov.", 12, "right"), Column("Situação", 26)]
        rows = []
        for member in members:
            for position, (key, check) in enumerate(member.checks.items()):
                cells: list[Rich] = [
                    Span(member.name, "quiet" if position else "strong"),
                    capital(check.title),
                    cited(check.citation),
                    *[check.combination or "—"] * combined,
                    *_figures(check),
                    "—" if check.utilization is None else utilization(check.utilization),
                    _status(check.status),
                ]
                anchor = check_anchor(self.anchors[member.name], position)
                rows.append(self._row(cells, check.status, anchor, member.name, key))
        return Table(columns, rows)
