"""Verifying an issued memorial. The recomputation is the anchor; the record's hashes only help to name things."""

import contextlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from lastro import __version__
from lastro._audit import shipped
from lastro._audit.html_file import HtmlFile
from lastro._audit.pdf_file import PdfFile
from lastro._audit.record import LARGEST_RECORD, Record, this_build, unpack
from lastro._audit.replay import corrections, discrepancies, replayed
from lastro._issuing import drafted
from lastro.design.result import ProjectResult
from lastro.engine.library import MANIFEST
from lastro.grammar.errors import InputError
from lastro.grammar.files import read_bytes
from lastro.grammar.provenance import Place
from lastro.reports.as_json import result_as_dict
from lastro.reports.audit.binding import unfaithful, unfounded
from lastro.reports.audit.pages import misprinted
from lastro.reports.audit.wording import squeezed
from lastro.reports.document import Document
from lastro.reports.memorial.compose import compose
from lastro.reports.render import render_document

Kind = Literal["record", "clauses", "results", "text", "page", "corrected"]
Carrier = PdfFile | HtmlFile


@dataclass
class Findings:
    """`differing` are the embedded files that are not this release's; `release` is the one that shipped them.

    `reworded` are the passages of another build's memorial that this one would not print just so.
    """

    record: Record
    same_build: bool
    status: str | None = None
    differences: list[tuple[Kind, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    differing: list[str] = field(default_factory=list)
    release: str | None = None
    own: list[str] = field(default_factory=list)
    reworded: list[str] = field(default_factory=list)

    def add(self, kind: Kind, differences: Iterable[str]) -> None:
        self.differences += [(kind, difference) for difference in dict.fromkeys(differences)]

    def sort(self, kind: Kind, remarks: Iterable[tuple[bool, str]]) -> None:
        for grave, remark in dict.fromkeys(remarks):
            self.add(kind, [remark]) if grave else self.notes.append(remark)


def open_memorial(path: Path) -> tuple[Carrier, Record]:
    data = read_bytes(path, str(path), LARGEST_RECORD)
    try:
        carrier = PdfFile(data) if b"%PDF-" in data[:1024] and b"<html" not in data[:1024] else HtmlFile(data)
        record = carrier.record()
        if record is None:
            remedy = (
                "give a PDF or HTML file that 'lastro report' wrote. DOCX and XLSX files carry no record, and printing "
                "a memorial to a new PDF drops it."
            )
            raise InputError("this is not a Lastro memorial: it carries no record", remedy)
        return carrier, unpack(record)
    except InputError as error:
        raise error.at(Place(str(path))) from None


def verify_memorial(carrier: Carrier, record: Record) -> Findings:
    findings = Findings(record, same_build=record.build == this_build())
    findings.add("record", (f"the embedded {name} is not the one that was issued" for name in record.altered))
    with contextlib.ExitStack() as stack:
        try:
            result = stack.enter_context(replayed(record))
            document = compose(result, record.detail, record.date, recorded=True)
        except Exception as error:
            _compare_clauses(findings, None)
            # Shipped tables are read on trust, so one that was tampered with may raise anything.
            if not isinstance(error, InputError) and findings.release:
                raise
            why = str(error).partition("\n")[0] if isinstance(error, InputError) else "its data are malformed"
            findings.add("results", [f"the embedded project cannot be computed: {why}"])
            return findings
        unused = (name for name in record.inputs if name not in result.sources.files)
        findings.add("record", (f"the embedded input {name} is not one that the project reads" for name in unused))
        findings.status = result.status
        _compare_clauses(findings, result)
        computed = json.loads(json.dumps(result_as_dict(result)))
        findings.add("results", discrepancies(record.results, computed, findings.same_build))
        page, today = drafted(document, carrier.ending)
        findings.add("text", (unfaithful if findings.same_build else unfounded)(record.script, today, result))
    if not findings.same_build:
        printed = set(today)
        findings.reworded = [" ".join(passage.text.split()) for passage in record.script if passage not in printed]
    if isinstance(carrier, HtmlFile):
        _compare_html(findings, carrier, HtmlFile(page.encode()))
    else:
        _compare_pdf(findings, carrier, document)
    return findings


def _compare_clauses(findings: Findings, result: ProjectResult | None) -> None:
    record = findings.record
    # A folder of which the record has only the manifest takes no part, unless the project turns out to use it.
    used = {name.partition("/")[0] for name in record.clauses if not name.endswith(f"/{MANIFEST}")}
    used |= {name.partition("/")[0] for name in (result.sources.clauses if result else ())}
    clauses = {name: data for name, data in record.clauses.items() if name.partition("/")[0] in used}
    groups = shipped.grouped(clauses, record.catalogs)
    changes = list(shipped.changes(groups))
    findings.differing = [change.file for change in changes]
    findings.release = shipped.release_of(groups) if changes else __version__
    findings.sort("clauses", ((not findings.release, f"{change.file} {change.account}") for change in changes))
    findings.own = [
        name for name in record.inputs if name != record.project and name.lower().endswith((".yaml", ".yml"))
    ]
    if changes and findings.release and result:
        try:
            with replayed(record, embedded=False) as today:
                effects = [
                    (grave, f"with this version's clauses, {text}") for grave, text in corrections(result, today)
                ]
        except InputError as error:
            effects = [(False, f"this version's clauses cannot compute the project: {error.cause}")]
        findings.sort("corrected", effects or [(False, "this version's clauses give the same results")])


def _compare_html(findings: Findings, file: HtmlFile, today: HtmlFile) -> None:
    before = len(findings.differences)
    findings.add("text", misprinted([file.text()], findings.record.script, paged=False))
    is_as_issued = file.digest() == findings.record.page
    if not findings.same_build:
        findings.add("page", file.intrusions({*today.suspects(), *shipped.released_styles()}))
    elif not before:
        # After a change of figures the markup differs as well, and saying so adds nothing.
        findings.add("page", file.departures(today))
    if not is_as_issued and len(findings.differences) == before:
        findings.add("page", ["the page's markup, style or fonts are not those that were issued"])


def _compare_pdf(findings: Findings, file: PdfFile, document: Document) -> None:
    findings.sort("page", file.overlays())
    pages = range(len(file.digests))
    today = _typeset(findings, file, document) if findings.same_build and not findings.differences else None
    if today and today.data == file.data:
        return
    misprints = list(misprinted([file.page(index).text for index in pages], findings.record.script))
    if today is None:
        findings.add("text", misprints)
        return

    def reads_alike(index: int) -> bool:
        return index < len(today.digests) and squeezed(file.page(index).text) == squeezed(today.page(index).text)

    # Some text is painted out of order, such as Hebrew, or a row that is taller than the page.
    if misprints and not (len(pages) == len(today.digests) and all(map(reads_alike, pages))):
        findings.add("text", misprints)
    elif others := [index for index in pages if file.digests[index] not in today.digests[index : index + 1]]:
        inked = [index + 1 for index in others if reads_alike(index) and file.page(index).ink != today.page(index).ink]
        findings.add("page", (f"page {number}: something was drawn, covered or recoloured" for number in inked))
        if not inked:
            findings.notes.append(
                f"this machine would typeset {len(others)} of the {len(pages)} pages a little otherwise, so their "
                "fonts, pictures and positions are unchecked"
            )


def _typeset(findings: Findings, file: PdfFile, document: Document) -> PdfFile | None:
    try:
        return PdfFile(render_document(document, ".pdf", attachment=file.record()))
    except InputError as error:
        findings.notes.append(f"only the text of the pages was compared, not what is drawn on them: {error.cause}")
        return None
