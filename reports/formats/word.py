"""A document as a Word file, with styles, a table of contents and equations that can all be edited."""

import datetime
import io
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import docx
import resvg_py
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from lastro.design.result import Status
from lastro.reports import document as d
from lastro.reports.fonts import FACES, font_data, font_file
from lastro.reports.formats import wordml as w
from lastro.reports.formats.columns import field_shares, shares
from lastro.reports.formats.markup import logo_size, printable, svg_size, with_fonts
from lastro.reports.maths.breaking import break_line
from lastro.reports.maths.nodes import is_flat
from lastro.reports.maths.omml import omml

_WIDTH = 175.0
_SHEET = (8.0, 29.0, 123.0, 15.0)
_MATH_POINTS = 9.5
# In mm. LibreOffice sets equations at a size of its own and never breaks them, so lines are measured for that.
_EM = 12.3 * 25.4 / 72
_DOTS_PER_MM = 12
_COLORS: dict[Status, str] = {"pass": "1C5A34", "fail": "9C1616", "not_covered": "000000", "advisory": "6B4E00"}
_SHADES = {"fail": "F8E3E0", "not_covered": "FFF0C4"}
_LOOKS = {"plain": "", "strong": "<w:b/>", "quiet": '<w:color w:val="555555"/>'}
_GAP = w.paragraph("", "Intervalo")


def _status(status: Status) -> str:
    return w.run(d.STATUS_WORDS[status], f'<w:b/><w:color w:val="{_COLORS[status]}"/>')


class _Body:
    def __init__(self, document: d.Document, part: Any, fonts: list[str]) -> None:
        self.document, self.part, self.fonts = document, part, fonts
        self.serial = 0
        self.opening = False
        self.drawn: dict[str, bytes] = {}

    def marked(self, anchor: str, content: str) -> str:
        self.serial += 1
        start = f'<w:bookmarkStart w:id="{self.serial}" w:name="{anchor.replace("-", "_")}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{self.serial}"/>' if anchor else content

    def rich(self, content: d.Rich, width: float = _WIDTH, displayed: bool = False) -> str:
        match content:
            case str():
                return w.run(content)
            case d.Span():
                text = w.run(content.text, _LOOKS[content.style])
                link = content.link.replace("-", "_")
                return f'<w:hyperlink w:anchor="{link}">{text}</w:hyperlink>' if link else text
            case d.Target():
                return self.marked(content.anchor, self.rich(content.content, width, displayed))
            case d.Gauge():
                filled = round(10 * min(content.ratio, 1)) if content.ratio > 0 else 0
                bar = (("█" * filled, "3D5873"), ("█" * (10 - filled), "DCDCDC"))
                looks = '<w:color w:val="{}"/><w:sz w:val="11"/>'
                return "".join(w.run(text, looks.format(color)) for text, color in bar) + w.run(f" {content.text}")
            case d.Math() if not displayed and is_flat(content.line):
                return w.flat_runs(content.line)
            case d.Math():
                lines, _ = break_line(content.line, (width - 3) / _EM)
                # With no text beside it, Word would centre the equation.
                equations = (
                    w.run("\u00a0" * (5 if index else 1)) + omml(x, _MATH_POINTS) for index, x in enumerate(lines)
                )
                return w.run("\n").join(equations)
        return "".join(self.rich(part, width, displayed) for part in content)

    def block(self, block: d.Block, width: float = _WIDTH) -> str:
        match block:
            case d.Heading():
                title = w.paragraph(self.marked(block.anchor, w.run(block.label)), f"Heading{block.level}")
                status = _status(block.status) + w.run(" · ") if block.status else ""
                return title + w.paragraph(status + w.run(block.aside), "Aparte") * bool(status or block.aside)
            case d.Paragraph():
                return w.paragraph(self.rich(block.content), "Nota" if block.minor else "Normal", keep=self.opening)
            case d.Bullets():
                return "".join(w.paragraph(self.rich(item), "ListBullet") for item in block.items)
            case d.Table():
                return self._table(block, width)
            case d.Picture():
                picture = self._picture(self._png(block.svg), *svg_size(block.svg), block.title)
                caption = w.paragraph(w.run(block.title), "Caption") * block.captioned
                return w.paragraph(picture, "Tabela", "center", keep=block.captioned) + caption
            case d.Beside():
                even = isinstance(block.parts[-1], d.Picture)
                widths = [width / len(block.parts)] * len(block.parts) if even else [0.39 * width, 0.61 * width]
                parts = zip(block.parts, widths, strict=True)
                cells = (w.cell(self.block(part, room - 2), room, middle=not even) for part, room in parts)
                return w.table(widths, [w.row(cells)]) + _GAP
            case d.Sheet():
                return self._sheet(block)
            case d.Verdict():
                return self._verdict(block)
            case d.Contents():
                return self._contents()
            case d.Signature():
                line = f'<w:pBdr>{w.borders(top=4)}</w:pBdr><w:spacing w:before="800"/>'
                line += '<w:ind w:left="2400" w:right="2400"/>'
                signer = w.paragraph(w.run("\n".join(block.signer)), align="center", layout=f"<w:keepLines/>{line}")
                return w.paragraph(w.run(block.place_and_date), keep=True) + signer

    def blocks(self) -> Iterator[str]:
        for block in self.document.blocks:
            yield self.block(block)
            # A member's heading and its note stay with its drawing.
            self.opening = isinstance(block, d.Heading) and block.status is not None

    def _png(self, svg: str) -> bytes:
        if svg not in self.drawn:
            width = round(svg_size(svg)[0] * _DOTS_PER_MM)
            options: dict[str, Any] = {"font_files": self.fonts, "skip_system_fonts": svg.isascii(), "dpi": 96.0}
            self.drawn[svg] = bytes(resvg_py.svg_to_bytes(printable(with_fonts(svg)), width=width, **options))
        return self.drawn[svg]

    def _picture(self, data: bytes, width: float, height: float, title: str) -> str:
        relation, _ = self.part.get_or_add_image(io.BytesIO(data))
        self.serial += 1
        size = f'cx="{Mm(width)}" cy="{Mm(height)}"'
        return w.picture(relation, self.serial, size, title)

    def title_block(self) -> str:
        document = self.document
        title = w.paragraph(w.run(document.kind), "Subtitle") if document.title else ""
        title += w.paragraph(w.run(document.title or document.kind), "Title")
        quarter = _WIDTH / 4
        cells = [w.cell(title, _WIDTH, 4)]
        if document.logo:
            width, height = logo_size(document.logo)
            logo = w.paragraph(self._picture(document.logo, width * 0.9, height * 0.9, "Logotipo"), "Tabela", "center")
            cells = [w.cell(title, 3 * quarter, 3), w.cell(logo, quarter, middle=True)]
        rows = [w.row(cells)]
        for fields in document.fields:
            cells = []
            for (label, text), share in zip(fields, field_shares(len(fields)), strict=True):
                content = w.paragraph(w.run(label), "Nota") + w.paragraph(w.run(text), "Calculo")
                cells.append(w.cell(content, _WIDTH * share, round(4 * share)))
            rows.append(w.row(cells))
        edges = w.borders(w.INK, top=8, left=8, bottom=8, right=8, insideH=4, insideV=4)
        return w.table([quarter] * 4, rows, edges) + _GAP * 2

    def _contents(self) -> str:
        """Page references rather than a TOC field, whose numbers LibreOffice would leave blank."""
        parts = [w.paragraph(w.run("Sumário"), "Rotulo")]
        for heading in self.document.listed:
            page = w.field(f"PAGEREF {heading.anchor.replace('-', '_')} \\h")
            entry = self.rich(d.Span(heading.label, link=heading.anchor)) + w.TAB + page
            parts.append(w.paragraph(entry, f"TOC{heading.level}"))
        return "".join(parts)

    def _table(self, table: d.Table, width: float) -> str:
        columns = [
            (column, width * share) for column, share in zip(table.columns, shares(table, width / _WIDTH), strict=True)
        ]
        edges = w.borders(top=8, bottom=4)
        head = (
            w.cell(w.paragraph(w.run(column.title, "<w:b/>"), "Tabela", column.align, keep=True), room, edges=edges)
            for column, room in columns
        )
        rows = [w.row(head, header=True)] if any(column.title for column in table.columns) else []
        for row in table.rows:
            if len(row.cells) == 1 < len(columns):
                band = w.paragraph(self.marked(row.anchor, self.rich(row.cells[0])), "Tabela", keep=True)
                rows.append(w.row([w.cell(band, width, len(columns), shade="E9EDF2")]))
                continue
            cells: list[str] = []
            for content, (column, room) in zip(row.cells, columns, strict=False):
                text = self.marked("" if cells else row.anchor, self.rich(content, room))
                cells.append(w.cell(w.paragraph(text, "Tabela", column.align), room, shade=_SHADES["fail"] * row.alert))
            rows.append(w.row(cells))
        grid = w.table([room for _, room in columns], rows, w.borders("C9C9C9", bottom=2, insideH=2))
        title = w.paragraph(w.run(table.title), "Rotulo") if table.title else ""
        return (
            title + grid * bool(table.rows) + (w.paragraph(self.rich(table.note), "Nota") if table.note else _GAP * 2)
        )

    def _sheet(self, sheet: d.Sheet) -> str:
        rows = []
        if sheet.title:
            block = w.run(f"{sheet.block} — ", "<w:b/>") if sheet.block else ""
            right = f'<w:tabs><w:tab w:val="right" w:pos="{w.twips(_WIDTH - 2)}"/></w:tabs>'
            title = block + w.run(sheet.title, "<w:i/>") + w.TAB + w.run(sheet.source)
            head = w.paragraph(title, "Calculo", keep=True, layout=right)
            rows.append(w.row([w.cell(head, _WIDTH, 4, w.borders("555555", bottom=4))]))
        bar = '<w:pBdr><w:left w:val="single" w:sz="10" w:space="3" w:color="AAB6C3"/></w:pBdr><w:ind w:left="80"/>'
        for step in sheet.workings:
            body = [w.paragraph(self.rich(d.series(step.tests), _SHEET[2]), "Calculo", layout=bar)] * bool(step.tests)
            body += [w.paragraph(self.rich(step.result, _SHEET[2], True), "Calculo")] * bool(step.result)
            body += [w.paragraph(self.rich(note, _SHEET[2]), "Nota") for note in step.notes]
            contents = (
                w.paragraph(self.marked(step.anchor, w.run(step.number)), "Nota"),
                w.paragraph(w.run(step.block and f"{step.block} — ", "<w:b/>") + w.run(step.name), "Nota"),
                "".join(body) or _GAP,
                w.paragraph(w.run(step.item), "Nota", "right"),
            )
            rows.append(w.row(w.cell(*pair, middle=True) for pair in zip(contents, _SHEET, strict=True)))
        return w.table(_SHEET, rows, w.borders("E0E0E0", insideH=2)) + _GAP

    def _verdict(self, verdict: d.Verdict) -> str:
        widths, shade = (_WIDTH - 32, 32), _SHADES.get(verdict.status, "")
        said = w.run("      ").join(self.rich(part, widths[0], True) for part in verdict.statements)
        notes = "".join(w.paragraph(self.rich(note), "Nota") for note in verdict.notes)
        status = w.paragraph(_status(verdict.status), "Calculo", "right", keep=bool(notes))
        contents = (w.paragraph(said, "Calculo", keep=bool(notes)), status)
        cells = (w.cell(*pair, shade=shade, middle=True) for pair in zip(contents, widths, strict=True))
        sides = dict.fromkeys(("top", "left", "bottom", "right"), 14 if shade else 6)
        edges = w.borders(_COLORS[verdict.status], "dashed" if verdict.status == "not_covered" else "single", **sides)
        rows = [w.row(cells), *[w.row([w.cell(notes, _WIDTH, 2, shade=shade)])] * bool(notes)]
        return w.table(widths, rows, edges) + _GAP * 2


def _elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{printable(markup)}</w:body>"))


def write_docx(document: d.Document) -> bytes:
    file = docx.Document()
    file.styles.element[:] = _elements(w.styles())
    section = file.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.top_margin = Mm(21)
    section.right_margin, section.bottom_margin = Mm(14), Mm(18)
    section.header_distance = section.footer_distance = Mm(10)
    pages = w.run("página ") + w.field("PAGE") + w.run(" de ") + w.field("NUMPAGES")
    section.header._element[:] = _elements(w.paragraph(w.run(document.running_title), "Header"))
    section.footer._element[:] = _elements(w.paragraph(w.run(document.footer) + w.TAB + pages, "Header"))

    with tempfile.TemporaryDirectory() as folder:
        for face in FACES:
            Path(folder, f"{face}.ttf").write_bytes(font_data(face))
        fonts = [*(str(Path(folder, f"{face}.ttf")) for face in FACES), str(font_file("DejaVuSans"))]
        body = _Body(document, file.part, fonts)
        end = file.element.body[-1]
        for markup in (body.title_block(), *body.blocks()):
            for element in _elements(markup):
                end.addprevious(element)

    # Only Word knows on which page each heading falls. Without the mode, it would open the file as one of Word 2007.
    mode = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    file.settings.element[:] = _elements(
        f'<w:updateFields w:val="true"/><w:compat><w:compatSetting {mode}/></w:compat>'
    )
    properties = file.core_properties
    properties.title, properties.author = (printable(text)[:255] for text in (document.running_title, document.author))
    properties.comments = properties.last_modified_by = ""
    properties.created = properties.modified = datetime.datetime.combine(document.date, datetime.time())
    file.save(saved := io.BytesIO())
    return _undated(saved)


def _undated(archive: io.BytesIO) -> bytes:
    """python-docx stamps each part with the time at which it was saved."""
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
