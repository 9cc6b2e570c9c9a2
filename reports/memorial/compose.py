"""The memorial from first page to last."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Literal

from lastro.design import result as r
from lastro.engine.trace import Step
from lastro.reports.collecting import seldom_collecting
from lastro.reports.document import Block, Contents, Document, Heading, Paragraph, Signature
from lastro.reports.memorial import annexes, bases, summary
from lastro.reports.memorial.data import data_blocks, is_datum
from lastro.reports.memorial.exhibits import exhibit_blocks, steps_of
from lastro.reports.memorial.ledger import Ledger
from lastro.reports.memorial.member import member_blocks
from lastro.reports.memorial.scribe import Scribe, is_shown
from lastro.reports.memorial.sheets import Sheets

Detail = Literal["summary", "governing", "full"]

# Up to this many members, all are worked through unless the user asks otherwise.
FEW_MEMBERS = 20
# Past this many, the members that are not worked through have a row each in the summary, and none for each check.
MOST_ITEMIZED = 200
_TITLE_BLOCK = (
    {"work": "Obra"},
    {"client": "Cliente", "place": "Local"},
    {"engineer": "Responsável técnico", "crea": "CREA", "art": "ART"},
    {"": "Assinatura", "revision": "Revisão", "date": "Data"},
)


def _is_full(result: r.ProjectResult, detail: Detail | None) -> bool:
    return detail == "full" or (detail is None and len(result.members) <= FEW_MEMBERS)


def worked_through(result: r.ProjectResult, detail: Detail | None) -> list[r.MemberResult]:
    members = list(result.members.values())
    if _is_full(result, detail):
        return members
    groups: dict[object, list[r.MemberResult]] = {}
    for member in members if detail != "summary" else ():
        # What has no section, such as sheeting or a frame's sway, goes with what has the same checks.
        alike = member.section.name if member.section else tuple(member.checks)
        groups.setdefault(member.group or (alike, member.standard), []).append(member)
    governing = {max(group, key=summary.severity).name for group in groups.values()}
    return [member for member in members if member.name in governing]


def _fields(heading: r.Heading, date: datetime.date) -> dict[str, str]:
    typed = heading.fields.get("date") or date.isoformat()
    return {**heading.fields, "date": re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\3/\2/\1", typed)}


def title_block(heading: r.Heading, date: datetime.date) -> list[list[tuple[str, str]]]:
    """A field that the project leaves out stays blank, to be filled in by hand."""
    fields = _fields(heading, date)
    return [[(label, fields.get(key, "")) for key, label in row.items()] for row in _TITLE_BLOCK]


@cache
def _program() -> str:
    from importlib.metadata import version

    return f"Lastro {version('lastro')}"


@seldom_collecting()
def compose(result: r.ProjectResult, detail: Detail | None, date: datetime.date, recorded: bool = False) -> Document:
    """`recorded` says that the file will carry the record that `lastro verify` replays."""
    heading = result.heading
    fields = _fields(heading, date)
    revision = f"Revisão {fields['revision']}" if fields.get("revision") else ""
    memorial = _Memorial(result, detail)
    return Document(
        kind="Memorial de cálculo",
        title=heading.title or fields.get("work", ""),
        date=date,
        blocks=list(memorial.blocks(fields, recorded)),
        fields=title_block(heading, date),
        logo=heading.logo,
        author=fields.get("engineer", ""),
        footer=" · ".join(filter(None, (revision, fields["date"], _program()))),
        subjects=memorial.ledger.subjects,
    )


class _Memorial:
    def __init__(self, result: r.ProjectResult, detail: Detail | None) -> None:
        self.result = result
        self.members = list(result.members.values())
        self.anchors = {name: f"b{position + 1}" for position, name in enumerate(result.members)}
        self.worked = {member.name: self.anchors[member.name] for member in worked_through(result, detail)}
        self.full = _is_full(result, detail)
        self.ledger = Ledger()
        itemized = len(self.members) - len(self.worked) <= MOST_ITEMIZED
        self.tables = summary.Tables(self.members, self.anchors, self.worked, self.ledger, itemized)
        self.chapters = 0

    def blocks(self, fields: dict[str, str], recorded: bool) -> Iterator[Block]:
        result, ledger = self.result, self.ledger
        # The opening parts list what the later ones used, so those are written first.
        opening = self._exhibits(result.opening(), "a")
        closing = self._exhibits(result.closing(), "z")
        actions = self._own("actions")
        before_members = 3 + bool(self._own("introduction")) + bool(opening or actions) - (not self.members)
        checks = list(self._members(before_members + 1))

        yield summary.overall_verdict(result)
        yield Contents()
        yield from self._chapter("Introdução", self._own("introduction"))
        if self.members:
            answer = [
                self.tables.members(),
                *self.tables.pending(),
            ]
            yield from self._chapter("Resumo", answer)
        materials = [*self._own("materials"), *bases.materials(result, ledger)]
        yield from self._chapter("Normas e materiais", [*bases.standards(result), *materials])
        yield from self._chapter("Ações e combinações", actions, opening)
        premises = {
            "Hipóteses": list(bases.assumptions(result, ledger)),
            "Leituras da norma": list(bases.readings(ledger)),
            "Condições": list(bases.conditions(result)),
            "O que não foi verificado": list(bases.limits(result)),
        }
        yield from self._chapter("Premissas e limites", [], list(premises.items()))
        yield from self._chapter("Verificação dos elementos", checks)
        for title, blocks in closing:
            yield from self._chapter(title, blocks)
        conclusion = [summary.overall_verdict(result), *self._own("conclusion"), Paragraph(bases.NOT_REVIEWED)]
        yield from self._chapter("Conclusão", [*conclusion, _signature(fields)])

        closing_lists = {
            "Símbolos": list(annexes.symbols(ledger)),
            "Itens aplicados": list(annexes.clauses(ledger)),
            "Arquivos de entrada": list(annexes.files(result.sources, recorded)),
        }
        for letter, title in zip("ABC", filter(closing_lists.get, closing_lists), strict=False):
            yield Heading(1, title, f"anexo-{letter.lower()}", letter)
            yield from closing_lists[title]

    def _own(self, key: str) -> list[Block]:
        """The user's own paragraphs, which an empty line separates."""
        paragraphs = re.split(r"\n\s*\n", self.result.heading.paragraphs.get(key, ""))
        return [Paragraph(paragraph.strip()) for paragraph in paragraphs if paragraph.strip()]

    def _chapter(
        self, title: str, blocks: Sequence[Block], parts: Iterable[tuple[str, list[Block]]] = ()
    ) -> Iterator[Block]:
        """Nothing, if there is nothing to say."""
        parts = [(subtitle, content) for subtitle, content in parts if content]
        if blocks or parts:
            self.chapters += 1
            yield Heading(1, title, f"c{self.chapters}", str(self.chapters))
            yield from blocks
            for position, (subtitle, content) in enumerate(parts, 1):
                yield Heading(2, subtitle, f"c{self.chapters}-{position}", f"{self.chapters}.{position}")
                yield from content

    def _exhibits(self, exhibits: Sequence[r.Exhibit], prefix: str) -> list[tuple[str, list[Block]]]:
        steps = steps_of(exhibits)
        scribe = Scribe(prefix, filter(is_shown, steps))
        sheets = Sheets(scribe, filter(is_datum, steps))
        self.ledger.note_printed(scribe)
        seen: set[Step] = set()
        parts = []
        for exhibit in exhibits:
            own = steps_of([exhibit], seen)
            self.ledger.note_steps(exhibit.title, own)
            data = data_blocks([step for step in own if is_datum(step) and is_shown(step)], scribe)
            parts.append((exhibit.title, list(exhibit_blocks(exhibit, sheets, data))))
        return parts

    def _members(self, chapter: int) -> Iterator[Block]:
        tabled = [member for member in self.members if member.name not in self.worked]
        if tabled and self.worked:
            yield Paragraph(
                "Desenvolve-se o cálculo do elemento determinante de cada grupo ou, onde não há grupo, de cada seção. "
                "Os demais passaram pelo mesmo cálculo, e deles só se dão os resultados."
            )
        for position, (name, anchor) in enumerate(self.worked.items(), 1):
            yield from member_blocks(self.result.members[name], anchor, f"{chapter}.{position}", self.ledger, self.full)
        for member in tabled:
            self.ledger.note_tabled(member)
        if tabled and self.worked:
            yield Heading(2, "Demais elementos", "demais", f"{chapter}.{len(self.worked) + 1}")
        if tabled and self.tables.itemized:
            yield self.tables.checks(tabled)
        elif tabled:
            yield Paragraph(
                f"O resumo dá a verificação determinante de cada um destes {len(tabled)} elementos, e todas as "
                "pendências. A planilha (.xlsx) do mesmo projeto traz uma linha para cada verificação."
            )


def _signature(fields: dict[str, str]) -> Signature:
    registers = " · ".join(f"{key.upper()} {fields[key]}" for key in ("crea", "art") if fields.get(key))
    signer = [*filter(None, (fields.get("engineer"), "Responsável técnico", registers))]
    return Signature(", ".join(filter(None, (fields.get("place"), fields["date"]))), signer)
