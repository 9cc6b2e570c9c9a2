"""A document as a PDF, through WeasyPrint. Its MathML is flat, so formulas go in as SVG that we lay out."""

import contextlib
import datetime
import io
import logging
import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

from lastro.grammar.errors import InputError
from lastro.reports import document as d
from lastro.reports.fonts import FACES, FALLBACK, font_data, font_file
from lastro.reports.formats.markup import RECORD_NAME, Markup, asset, font_rule, id_of, printable, svg_size, with_fonts
from lastro.reports.maths.boxes import lay_out, to_svg
from lastro.reports.maths.breaking import break_line
from lastro.reports.maths.mathml import flat_html
from lastro.reports.maths.nodes import Line, Sign, is_flat

# In points, as print.css has them.
_TEXT_WIDTH = 175 * 72 / 25.4
_DISPLAYED, _IN_TEXT = 9.5, 8.5
_CELL_PADDING = 4
# WeasyPrint's time grows faster than a table does, so a long one is set in pieces.
_ROWS_A_PIECE = 240
# Pango would break H.1.3 after its letter, a figure from its unit, a factor from its action, and an axis from its name.
_ANNEX_ITEM = r"\b[A-Z](?:\.\d{1,2}){1,5}\b"
_WHOLE = re.compile(_ANNEX_ITEM)
_WHOLE_IN_PROSE = re.compile(
    rf"(?:\bTabela )?{_ANNEX_ITEM}|\bNBR \d{{4}}(?:-\d)?(?::\d{{4}})?|\blinha \d{{1,7}}\b|\b\w{{1,9}} [xy]$"
    r"|\b(?:x = )?\d[\d,]{0,9} (?:(?:[cm]?m|kN|kg|MPa)\b(?:/c?m\w?)?|(?!NBR)[A-Z]{1,12}\b)"
)
# Text with fewer letters seldom wraps, and each span slows WeasyPrint.
_PROSE = 22
_INSTALL_PANGO = (
    "install Pango. Windows: install MSYS2 (msys2.org), run 'pacman -S mingw-w64-x86_64-pango' in its shell, and set "
    "WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin. macOS: 'brew install pango'. Debian and Ubuntu: 'apt install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'. Or write .html or .docx, which need none of this."
)


def require_weasyprint() -> Any:
    try:
        # Without Pango it prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise InputError("a PDF needs the Pango library, which could not be loaded", _INSTALL_PANGO) from None
    return weasyprint


def _untidiness(lines: Sequence[Line]) -> int:
    return len(lines) + sum(not (isinstance(line[0], Sign) and line[0].role == "relation") for line in lines)


class _Paper(Markup):
    def __init__(self, document: d.Document) -> None:
        super().__init__(document)
        self.resources: dict[str, tuple[str, bytes]] = {}
        self._urls: dict[bytes, str] = {}

    def resource(self, kind: str, data: bytes) -> str:
        url = self._urls.setdefault(data, f"lastro:{len(self._urls)}")
        self.resources[url] = (kind, data)
        return url

    def _svg(self, svg: str, style: str) -> str:
        return f'<img src="{self.resource("image/svg+xml", printable(svg).encode())}" style="{style}">'

    def words(self, text: str) -> str:
        whole = _WHOLE_IN_PROSE if len(text) >= _PROSE else _WHOLE
        return whole.sub(r'<span class="whole">\g<0></span>', super().words(text))

    def math(self, line: Line, room: float, displayed: bool) -> str:
        if not displayed and is_flat(line):
            return flat_html(line, links=False)
        size = _DISPLAYED if displayed else _IN_TEXT
        width = (room * _TEXT_WIDTH - _CELL_PADDING) / size
        lines, indent = break_line(line, width)
        # Slightly smaller type is better than one more break, or than a break inside a term.
        if len(lines) > 1:
            tighter = break_line(line, width * (1.12 if len(lines) > 2 else 1.05))
            lines, indent = min((lines, indent), tighter, key=lambda broken: _untidiness(broken[0]))
        boxes = [lay_out(part) for part in lines]
        # This also shrinks what cannot be broken, so nothing leaves the page.
        size *= min(1, width / max(box.width + indent * bool(index) for index, box in enumerate(boxes)))
        images = []
        for index, box in enumerate(boxes):
            style = f"width:{box.width * size:.2f}pt;height:{(box.height + box.depth) * size:.2f}pt"
            style += f";vertical-align:{-box.depth * size:.2f}pt"
            images.append(self._svg(to_svg(box), style + f";margin:3pt 0 0 {indent * size:.2f}pt" * bool(index)))
        return "<br>".join(images)

    def image(self, picture: d.Picture) -> str:
        return self._svg(with_fonts(picture.svg), f"width:{svg_size(picture.svg)[0]}mm")

    def grid(self, head: str, rows: list[str]) -> str:
        pieces = range(0, max(len(rows), 1), _ROWS_A_PIECE)
        return "".join(Markup.grid(self, head, rows[start : start + _ROWS_A_PIECE]) for start in pieces)

    def steps(self, workings: Sequence[d.Working]) -> str:
        rows = (
            f'<tr{id_of(step.anchor)}><td class="number">{step.number}</td><td class="name">{self.step_name(step)}</td>'
            f'<td class="body">{self.step_body(step)}</td><td class="item">{escape(step.item)}</td></tr>'
            for step in workings
        )
        return f'<table class="steps">{"".join(rows)}</table>'

    def style(self) -> str:
        fonts = [font_rule(face, self.resource("font/ttf", font_data(face))) for face in FACES]
        fallback = self.resource("font/ttf", font_file("DejaVuSans").read_bytes())
        fonts.append(f'@font-face{{font-family:"{FALLBACK}";src:url({fallback})}}')
        return "".join(fonts) + asset("common.css") + asset("print.css")


class _Inlined(_Paper):
    def _svg(self, svg: str, style: str) -> str:
        return svg


def paper_markup(document: d.Document) -> str:
    """What the PDF is made from, less its style, with each formula and drawing in place. It needs no Pango."""
    return _Inlined(document).page("")


def fetcher(resources: dict[str, tuple[str, bytes]]) -> Any:
    """Serves our own fonts and pictures, and `data:` URIs. It refuses everything else."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url in resources:
                return URLFetcherResponse(url, resources[url][1], {"Content-Type": resources[url][0]})
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=("data",), allow_redirects=False, fail_on_errors=True)


@contextlib.contextmanager
def _nothing_lost() -> Iterator[None]:
    """WeasyPrint only logs a letter that no font has, or a formula or a picture that it failed to draw."""
    lost: dict[str, None] = {}
    failures: list[str] = []

    def note(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef glyph") and isinstance(record.args, tuple):
            lost[str(record.args[0])] = None
        elif record.levelno >= logging.ERROR and "image" in str(record.msg):
            failures.append(record.getMessage())
        return False

    logger = logging.getLogger("weasyprint")
    level = logger.level
    logger.setLevel(logging.WARNING)
    logger.addFilter(note)
    try:
        yield
    finally:
        logger.removeFilter(note)
        logger.setLevel(level)
    if failures:
        raise RuntimeError(f"the PDF would be incomplete: {failures[0]}")
    if lost:
        letters = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in list(lost)[:8])
        remedy = "install a font that has them, such as the Noto family; or remove them; or write .html or .docx."
        raise InputError(f"no font on this machine can print these characters in a PDF: {letters}", remedy)


def write_pdf(document: d.Document, attachment: bytes | None) -> bytes:
    weasyprint = require_weasyprint()
    from weasyprint.text.fonts import FontConfiguration

    paper = _Paper(document)
    page = paper.page(paper.style())
    serve = fetcher(paper.resources)
    attachments = []
    if attachment is not None:
        moment = datetime.datetime.combine(document.date, datetime.time())
        about = {"name": RECORD_NAME, "description": "Dados para lastro verify", "relationship": "Source"}
        record = io.BytesIO(attachment)
        attachments.append(weasyprint.Attachment(record, url_fetcher=serve, created=moment, modified=moment, **about))
    with _nothing_lost():
        source = weasyprint.HTML(string=page, url_fetcher=serve)
        return bytes(source.write_pdf(font_config=FontConfiguration(), attachments=attachments))
