"""A result as a spreadsheet: a row for each check, with its figures as numbers."""

import datetime
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import xlsxwriter

from lastro.design.result import CheckResult, MemberResult, ProjectResult, Status
from lastro.reports.document import STATUS_WORDS
from lastro.reports.formats.markup import printable
from lastro.reports.maths.rounding import digits, unit_text, utilization
from lastro.reports.memorial.bases import NOT_REVIEWED
from lastro.reports.memorial.compose import title_block
from lastro.reports.memorial.words import capital, cited

# A number goes with the text that the memorial prints for it, which says how many decimals to show.
Cell = str | tuple[float, str] | None

_MEMBER = {"Elemento": 24, "Grupo": 12, "Seção": 20, "Material": 18}
_CHECK = {"Verificação": 36, "Chave": 18, "Item": 24, "Combinação": 22, "Solicitação": 12, "Resistência": 12}
_VERDICT = {"Unidade": 9, "Aproveitamento": 17, "Situação": 22, "Motivo": 40, "Desde que": 40, "Não verificado": 40}
_GOVERNING = {"Verificação determinante": 36, "Item": 24, "Aproveitamento": 17, "Situação": 22, "Nota": 50}
_SHADES = {"fail": "#F8D7D3", "not_covered": "#FFE9AD"}


def _member(member: MemberResult) -> list[Cell]:
    return [member.name, member.group, member.section.name if member.section else None, member.material]


def _ratio(ratio: float | None) -> Cell:
    return None if ratio is None else (ratio, utilization(ratio))


def _check(check: CheckResult) -> list[Cell]:
    shown = (None if value is None else check.unit.from_base(value) for value in (check.demand, check.capacity))
    return [
        *(capital(check.title), check.key, cited(check.citation), check.combination),
        *(None if value is None else (value, digits(value).replace(".", ",")) for value in shown),
        *(unit_text(check.unit), _ratio(check.utilization), STATUS_WORDS[check.status]),
        *(check.reason, "; ".join(check.conditions), "; ".join(check.unchecked)),
    ]


def _checks(result: ProjectResult) -> Iterator[tuple[Status, list[Cell]]]:
    for member in result.members.values():
        for check in member.checks.values():
            yield check.status, _member(member) + _check(check)
        if not member.checks:
            yield member.status, [*_member(member), "Nenhuma se aplica", *[None] * 7, STATUS_WORDS[member.status]]


def _members(result: ProjectResult) -> Iterator[tuple[Status, list[Cell]]]:
    for member in result.members.values():
        check = member.governing
        governing: list[Cell] = [capital(check.title), cited(check.citation)] if check else [None, None]
        verdict: list[Cell] = [_ratio(member.utilization), STATUS_WORDS[member.status], member.note]
        yield member.status, _member(member) + governing + verdict


def _about(result: ProjectResult, date: datetime.date) -> Iterator[tuple[Status, list[Cell]]]:
    fields = [field for row in title_block(result.heading, date) for field in row]
    standards = [("Norma", " ".join((standard.name, *standard.notes))) for standard in result.standards]
    yield result.status, ["Situação", STATUS_WORDS[result.status]]
    for label, text in [("Título", result.heading.title), *fields, *standards, ("Aviso", NOT_REVIEWED)]:
        if text:
            yield "pass", [label, text]


def write_workbook(result: ProjectResult, date: datetime.date) -> bytes:
    data = io.BytesIO()
    book = xlsxwriter.Workbook(data, {"in_memory": True})
    created = datetime.datetime.combine(date, datetime.time())
    book.set_properties({"title": printable(result.heading.title), "created": created})
    _add_sheet(book, "Verificações", _MEMBER | _CHECK | _VERDICT, _checks(result))
    _add_sheet(book, "Elementos", _MEMBER | _GOVERNING, _members(result))
    _add_sheet(book, "Projeto", {"Campo": 22, "Valor": 120}, _about(result, date))
    book.close()
    return data.getvalue()


def _add_sheet(book: Any, name: str, columns: dict[str, int], rows: Iterable[tuple[Status, Sequence[Cell]]]) -> None:
    sheet = book.add_worksheet(name)
    header = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E9EDF2"})
    for index, (title, width) in enumerate(columns.items()):
        sheet.set_column(index, index, width)
        sheet.write_string(0, index, title, header)
    formats: dict[tuple[Status, str], Any] = {}
    line = 0
    for line, (status, cells) in enumerate(rows, 1):
        for index, cell in enumerate(cells):
            number = cell if isinstance(cell, tuple) and math.isfinite(cell[0]) else None
            pattern = f"0.{'0' * len(number[1].partition(',')[2])}".rstrip(".") if number else "@"
            if (status, pattern) not in formats:
                shade = {"bg_color": _SHADES[status], "bold": True} if status in _SHADES else {}
                formats[status, pattern] = book.add_format({"num_format": pattern, **shade})
            look = formats[status, pattern]
            if number:
                sheet.write_number(line, index, number[0], look)
            elif text := printable(cell[1] if isinstance(cell, tuple) else cell or ""):
                _write_text(sheet, line, index, text, look)
            else:
                sheet.write_blank(line, index, None, look)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, line, len(columns) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def _write_text(sheet: Any, line: int, column: int, text: str, look: Any) -> None:
    """Never as a formula or a link. XlsxWriter takes text between <r> and </r> for markup, unless it is in runs."""
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(line, column, text[0], text[1], text[2:], look)
    else:
        sheet.write_string(line, column, text, look)
