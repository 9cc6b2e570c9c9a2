"""A document as HTML markup: what the screen and the PDF have in common."""

import base64
import io
import re
from collections.abc import Sequence
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from lastro.design.result import Status
from lastro.grammar.errors import InputError
from lastro.reports import document as d
from lastro.reports.fonts import FAMILIES, FAMILY, Face
from lastro.reports.formats.columns import field_shares, shares
from lastro.reports.maths.nodes import Line

RECORD_NAME = "lastro-record.zip"
_TEMPLATES = Path(__file__).with_name("templates")
# XML and fonts have no place for these. They are shown, not dropped.
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# A table with no more than these is not parted between pages.
_FEW_ROWS = 6
_FACE_RULES: dict[Face, str] = {"regular": "", "italic": "font-style:italic;", "bold": "font-weight:bold;"}


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text)


def data_uri(kind: str, data: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def font_rule(face: Face, url: str) -> str:
    return f'@font-face{{font-family:"{FAMILY}";{_FACE_RULES[face]}src:url({url})}}'


@cache
def asset(name: str) -> str:
    return (_TEMPLATES / name).read_text(encoding="utf-8")


@cache
def _page() -> Any:
    from jinja2 import Environment, StrictUndefined

    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(asset("page.html.j2"))


def logo_size(logo: bytes) -> tuple[float, float]:
    """In mm, fitted to the title block."""
    from PIL import Image

    try:
        with Image.open(io.BytesIO(logo), formats=("PNG", "JPEG")) as image:
            image.load()
            width, height = image.size
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError("the logo is not a readable PNG or JPEG picture", "save it again as PNG.") from None
    scale = min(45 / width, 22 / height)
    return width * scale, height * scale


def svg_size(svg: str) -> tuple[float, float]:
    """In mm, as its root element declares."""
    root = svg[: svg.index(">", svg.index("<svg"))]
    width, height = (re.search(rf'\s{name}="([\d.]+)mm"', root) for name in ("width", "height"))
    if width is None or height is None:
        raise ValueError("a drawing must declare its width and height in mm")
    return float(width[1]), float(height[1])


def with_fonts(svg: str) -> str:
    return svg.replace("<svg ", f'<svg font-family="{FAMILIES}" ', 1)


def id_of(anchor: str) -> str:
    return f' id="{anchor}"' if anchor else ""


def _chip(block: str) -> str:
    return f'<b class="block">{escape(block)}</b> ' if block else ""


def _badge(status: Status) -> str:
    return f'<b class="status {status}">{d.STATUS_WORDS[status]}</b>'


class Markup:
    """A subclass says how mathematics and pictures are shown. `room` is a share of the text's width."""

    # The share of a sheet's width that its formulas have.
    FORMULAS = 0.675

    def __init__(self, document: d.Document) -> None:
        self.document = document

    def math(self, line: Line, room: float, displayed: bool) -> str:
        """`displayed` is for a step or a verdict; otherwise it stands in running text or in a table."""
        raise NotImplementedError

    def image(self, picture: d.Picture) -> str:
        raise NotImplementedError

    def page(self, style: str, record: bytes | None = None) -> str:
        document = self.document
        logo = None
        if document.logo:
            kind = "image/png" if document.logo.startswith(b"\x89PNG") else "image/jpeg"
            logo = (data_uri(kind, document.logo), *logo_size(document.logo))
        # The fonts and the record are large, and need no cleaning.
        marks = {"style": "/*style*/", "record": "<!--record-->"}
        body = "\n".join(map(self.block, document.blocks))
        page: str = _page().render(document=document, logo=logo, body=body, shares=field_shares, **marks)
        tag = '<script type="application/octet-stream" id="lastro-record">'
        embedded = "" if record is None else f"{tag}{base64.b64encode(record).decode()}</script>"
        page = printable(page).replace(marks["record"], embedded, 1)
        return page.replace(f"<style>{marks['style']}", f"<style>{style}", 1)

    def words(self, text: str) -> str:
        return escape(text, False)

    def rich(self, content: d.Rich, room: float = 1, displayed: bool = False) -> str:
        if isinstance(content, str):
            return self.words(content).replace("\n", "<br>")
        if isinstance(content, list):
            return "".join([self.rich(part, room, displayed) for part in content])
        match content:
            case d.Math():
                return self.math(content.line, room, displayed)
            case d.Span():
                text = self.words(content.text)
                text = f'<a href="#{content.link}">{text}</a>' if content.link else text
                tag = {"strong": "b", "quiet": "small", "plain": ""}[content.style]
                return f"<{tag}>{text}</{tag}>" if tag else text
            case d.Target():
                return (
                    f'<span class="target"{id_of(content.anchor)}>{self.rich(content.content, room, displayed)}</span>'
                )
            case d.Gauge():
                # The track ends at 1, and the bar may run a little past it.
                filled = 100 * min(content.ratio, 1.25) if content.ratio > 0 else 0
                return f'<span class="gauge"><span style="width:{filled:.0f}%"></span></span>{content.text}'

    def block(self, block: d.Block, room: float = 1) -> str:
        match block:
            case d.Sheet():
                return self._sheet(block)
            case d.Heading():
                return self._heading(block)
            case d.Paragraph():
                text = self.rich(block.content)
                return f'<p class="note">{text}</p>' if block.minor else f"<p>{text}</p>"
            case d.Bullets():
                return f"<ul>{''.join(f'<li>{self.rich(item, 0.95)}</li>' for item in block.items)}</ul>"
            case d.Table():
                return self.table(block, room)
            case d.Picture():
                caption = f"<figcaption>{escape(block.title)}</figcaption>" * block.captioned
                return f"<figure>{self.image(block)}{caption}</figure>"
            case d.Beside():
                kind = "even" if isinstance(block.parts[-1], d.Picture) else "uneven"
                parts = "".join(f"<div>{self.block(part, 0.6)}</div>" for part in block.parts)
                return f'<div class="beside {kind}">{parts}</div>'
            case d.Verdict():
                return self._verdict(block)
            case d.Contents():
                return self._contents()
            case d.Signature():
                lines = "<br>".join(map(escape, block.signer))
                return (
                    f'<div class="signature"><p>{escape(block.place_and_date)}</p><p class="signer">{lines}</p></div>'
                )

    def _heading(self, heading: d.Heading) -> str:
        tag = f"h{heading.level + 1}"
        number = f'<span class="number">{heading.number}</span> ' if heading.number else ""
        title = f"<{tag}>{number}{escape(heading.text)}</{tag}>"
        status = _badge(heading.status) if heading.status else ""
        aside = f"<p>{self.words(heading.aside)}</p>" if heading.aside else ""
        kind = f"heading level{heading.level}{' judged' * bool(status)}"
        return f'<div class="{kind}"{id_of(heading.anchor)}>{title}{status}{aside}</div>'

    def _contents(self) -> str:
        entries = "".join(
            f'<a class="level{heading.level}" href="#{heading.anchor}"><span class="number">{heading.number}</span> '
            f"{escape(heading.text)}</a>"
            for heading in self.document.listed
        )
        return f'<nav id="sumario" aria-label="Sumário"><p class="label">Sumário</p><div>{entries}</div></nav>'

    def table(self, table: d.Table, room: float) -> str:
        widths = shares(table, room)
        classes = ["" if column.align == "left" else f' class="{column.align}"' for column in table.columns]
        head = "".join(
            f'<th{kind} style="width:{100 * width:.1f}%">{escape(column.title)}</th>'
            for column, kind, width in zip(table.columns, classes, widths, strict=True)
        )
        rows = []
        for row in table.rows:
            if len(row.cells) == 1 < len(widths):
                kind, cells = ' class="band"', f'<td colspan="{len(widths)}">{self.rich(row.cells[0], room)}</td>'
            else:
                fitted = zip(row.cells, classes, widths, strict=False)
                kind = ' class="alert"' * row.alert
                cells = "".join(f"<td{look}>{self.rich(cell, room * width)}</td>" for cell, look, width in fitted)
            rows.append(f"<tr{id_of(row.anchor)}{kind}>{cells}</tr>")
        title = f'<p class="label">{escape(table.title)}</p>' if table.title else ""
        note = f'<p class="note">{self.rich(table.note)}</p>' if table.note else ""
        head = f"<thead><tr>{head}</tr></thead>" if any(column.title for column in table.columns) else ""
        grid = self.grid(head, rows) if rows else ""
        kind = "table" + " wide" * (len(widths) > 4) + " short" * (len(rows) <= _FEW_ROWS)
        return f'<div class="{kind}">{title}{grid}{note}</div>'

    def grid(self, head: str, rows: list[str]) -> str:
        return f"<table>{head}<tbody>{''.join(rows)}</tbody></table>"

    def _sheet(self, sheet: d.Sheet) -> str:
        block = _chip(sheet.block)
        source = f' <span class="source">{escape(sheet.source)}</span>' if sheet.source else ""
        head = f'<p class="clause"><span>{block}{escape(sheet.title)}</span>{source}</p>' if sheet.title else ""
        return f'<div class="sheet">{head}{self.steps(sheet.workings)}</div>'

    def steps(self, workings: Sequence[d.Working]) -> str:
        raise NotImplementedError

    def step_name(self, step: d.Working) -> str:
        return _chip(step.block) + self.words(step.name)

    def step_body(self, step: d.Working) -> str:
        room = self.FORMULAS
        tests = f'<div class="test">{self.rich(d.series(step.tests), room - 0.03)}</div>' if step.tests else ""
        result = f'<div class="result">{self.rich(step.result, room, True)}</div>' if step.result else ""
        return tests + result + "".join(f'<p class="note">{self.rich(note, room)}</p>' for note in step.notes)

    def _verdict(self, verdict: d.Verdict) -> str:
        said = " ".join(f'<span class="said">{self.rich(part, 0.72, True)}</span>' for part in verdict.statements)
        notes = "".join(f'<p class="note">{self.rich(note)}</p>' for note in verdict.notes)
        line = f'<div class="line"><div>{said}</div><div>{_badge(verdict.status)}</div></div>'
        return f'<div class="verdict {verdict.status}">{line}{notes}</div>'
