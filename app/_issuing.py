"""A result to the bytes of a memorial, with its record."""

import datetime

from lastro import __version__
from lastro._audit.html_file import with_record
from lastro._audit.record import Record, digest, pack, this_build, unix
from lastro._audit.shipped import manifests
from lastro.design.result import ProjectResult
from lastro.reports.as_json import result_as_dict
from lastro.reports.audit.script import Passage, script_of
from lastro.reports.collecting import seldom_collecting
from lastro.reports.document import Document
from lastro.reports.formats.pdf import paper_markup, require_weasyprint
from lastro.reports.formats.screen import screen_markup
from lastro.reports.memorial.compose import Detail, compose
from lastro.reports.render import render, render_document


def drafted(document: Document, ending: str) -> tuple[str, list[Passage]]:
    """The markup of a PDF or HTML memorial, with no record yet, and all that it says. Neither needs Pango."""
    paper = ending == ".pdf"
    markup = paper_markup(document) if paper else screen_markup(document, b"")
    return markup, script_of(markup, document, paper)


@seldom_collecting()
def issue(result: ProjectResult, ending: str, detail: Detail | None, date: datetime.date) -> bytes:
    if ending not in (".pdf", ".html"):
        return render(result, ending, detail=detail, date=date)
    if ending == ".pdf":
        # Tracing a large project takes a while, which would be wasted.
        require_weasyprint()
    document, sources = compose(result, detail, date, recorded=True), result.sources
    markup, script = drafted(document, ending)
    page = markup.encode() if ending == ".html" else b""
    record = Record(
        version=__version__,
        build=this_build(),
        date=date,
        detail=detail,
        project=sources.project,
        inputs=sources.files,
        clauses={**manifests(), **sources.clauses},
        catalogs=sources.catalogs,
        results=result_as_dict(result),
        script=script,
        page=digest(unix(page)) if page else "",
    )
    return with_record(page, pack(record)) if page else render_document(document, ending, attachment=pack(record))
