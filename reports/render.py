"""A result, or any document, as the bytes of a file."""

import datetime

from lastro.design.result import ProjectResult
from lastro.grammar.errors import InputError
from lastro.reports.collecting import seldom_collecting
from lastro.reports.document import Document
from lastro.reports.memorial.compose import Detail, compose

ENDINGS = (".pdf", ".html", ".docx", ".xlsx")


@seldom_collecting()
def render(
    result: ProjectResult,
    ending: str,
    *,
    detail: Detail | None = None,
    date: datetime.date,
    attachment: bytes | None = None,
) -> bytes:
    """The memorial. The same arguments give the same bytes. Only the PDF and the HTML carry `attachment`."""
    ending = _known(ending, ENDINGS)
    if detail not in (None, "summary", "governing", "full"):
        raise InputError(f"'{detail}' is not a level of detail", "use summary, governing or full.")
    if ending == ".xlsx":
        from lastro.reports.formats.workbook import write_workbook

        return write_workbook(result, date)
    if ending == ".pdf":
        from lastro.reports.formats.pdf import require_weasyprint

        # Tracing a large project takes a while, which would be wasted.
        require_weasyprint()
    recorded = attachment is not None and ending != ".docx"
    return render_document(compose(result, detail, date, recorded), ending, attachment=attachment)


@seldom_collecting()
def render_document(document: Document, ending: str, *, attachment: bytes | None = None) -> bytes:
    match _known(ending, ENDINGS[:3]):
        case ".pdf":
            from lastro.reports.formats.pdf import write_pdf

            return write_pdf(document, attachment)
        case ".docx":
            from lastro.reports.formats.word import write_docx

            return write_docx(document)
    from lastro.reports.formats.screen import screen_markup

    return screen_markup(document, attachment).encode()


def _known(ending: str, endings: tuple[str, ...]) -> str:
    folded = ".html" if ending.lower() == ".htm" else ending.lower()
    if folded not in endings:
        raise InputError(f"cannot write a report as '{ending}'", f"end the file's name in {', '.join(endings)}.")
    return folded
