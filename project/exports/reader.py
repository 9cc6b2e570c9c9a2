"""A file's bytes to a force table, whatever its layout."""

from itertools import islice

import numpy as np

from lastro.grammar.delimited import find_delimiter, split_rows
from lastro.grammar.errors import InputError
from lastro.grammar.files import decode
from lastro.grammar.provenance import Place
from lastro.project.exports import text as texts
from lastro.project.exports.block import Block
from lastro.project.exports.headers import PLAIN, ROBOT, ROBOT_FORCES
from lastro.project.exports.scanner import Scanner, too_many_rows
from lastro.project.exports.table import FORCES, MOST_ROWS, Case, ForceTable, Note, listed
from lastro.project.exports.workbook import is_workbook, read_sheets

_SHEET_BATCH = 2000
_WANTED = (
    "export 'Element Forces - Frames' (SAP2000), 'Element Forces - Beams', 'Columns' and 'Braces' (ETABS) or the bar "
    "forces (Robot), with their header and units; or write a table headed bar, case, N (kN), Mx (kN.m), ..."
)


def read_force_table(data: bytes, shown: str, sheet: str = "") -> ForceTable:
    """Every table of member forces in the file, or in that `sheet` of it. `shown` names the file."""
    scanner = Scanner(shown)
    if is_workbook(data, shown):
        _scan_workbook(scanner, data, sheet)
    elif sheet:
        raise InputError(f"there is no sheet '{sheet}': this is not a workbook", "leave the sheet out.", Place(shown))
    else:
        _scan_text(scanner, data)
    if scanner.blocks:
        return _assemble(scanner)
    if scanner.other_tables:
        titles = sorted(dict.fromkeys(scanner.other_tables), key=lambda title: "force" not in title.casefold())
        names = listed([f"'{title}'" for title in titles], 6)
        cause = f"the file has no rows of member forces (Element Forces - Frames); it holds {names}"
        raise InputError(cause, _WANTED, Place(shown))
    raise InputError("found no table of member forces with rows under its header", _WANTED, Place(shown, 1))


def _scan_workbook(scanner: Scanner, data: bytes, only: str) -> None:
    unread = []
    for name, rows in read_sheets(data, scanner.shown, only):
        scanner.begin(sheet=name)
        before, line = (len(scanner.blocks), len(scanner.other_tables)), 1
        while batch := list(islice(rows, _SHEET_BATCH)):
            if not (scanner.in_table and scanner.take_columns(line, list(zip(*batch, strict=True)))):
                for number, cells in enumerate(batch, line):
                    scanner.take_row(number, cells)
            line += len(batch)
        scanner.end()
        if before == (len(scanner.blocks), len(scanner.other_tables)):
            unread.append(name)
    if unread:
        english = f"sheets with no force table were not read: {listed(unread)}"
        scanner.findings.warnings.append(
            Note(english, f"Planilhas sem tabela de esforços, não lidas: {listed(unread)}.")
        )


def _scan_text(scanner: Scanner, data: bytes) -> None:
    shown = scanner.shown
    # The slack is for titles; the exact count comes once the header is known.
    if max(data.count(b"\n"), data.count(b"\r")) > MOST_ROWS + 1000:
        raise too_many_rows(shown)
    text = decode(data, shown)
    if text[:1000].lstrip().upper().startswith("%HEADER"):
        cause = "this is an Ftool .pos file, which states no units and has no forces between the ends of a bar"
        raise InputError(cause, "write the design forces in a table headed bar, case, N (kN), ...", Place(shown, 1))
    if texts.is_model(text) or texts.is_printed(text):
        for row in (texts.model_rows if texts.is_model(text) else texts.printed_rows)(text, shown):
            scanner.take_row(*row)
    else:
        delimiter = find_delimiter(text)
        scanner.begin(delimiter=delimiter)
        for line, chunk in texts.chunks(text, shown):
            if not (scanner.in_table and scanner.take_columns(line, texts.regular_columns(chunk, delimiter))):
                for row in split_rows(chunk, delimiter, shown, line):
                    scanner.take_row(*row)
            if line == 1 and scanner.rows + text.count("\n", len(chunk), -1) > MOST_ROWS:
                raise too_many_rows(shown)
    scanner.end()


def _assemble(scanner: Scanner) -> ForceTable:
    blocks, findings = scanner.blocks, scanner.findings
    layout = blocks[0].header.layout
    for block in blocks:
        if block.header.layout is not layout:
            cause = f"the file mixes a {layout.name} table with a {block.header.layout.name} one"
            raise InputError(cause, "keep one layout in a file, or name the sheet to read.", block.place)
        findings.warnings.extend(_column_warnings(block))
    parts = [block.arrays() for block in blocks]
    bar, case, line, station, forces = (
        np.concatenate(arrays, axis=-1) if len(arrays) > 1 else arrays[0] for arrays in zip(*parts, strict=True)
    )
    sheets = tuple(dict.fromkeys(block.place.sheet for block in blocks))
    cases = findings.cases.items
    return ForceTable(
        file=scanner.shown,
        layout=layout,
        units=tuple(dict.fromkeys(unit.pretty for block in blocks for unit in block.units.values())),
        bars=tuple(findings.bars.items),
        aliases=findings.aliases,
        cases=tuple(_without_lone_bounds(cases) if layout is PLAIN else cases),
        sheets=sheets,
        bar=bar,
        case=case,
        sheet=np.repeat([sheets.index(block.place.sheet) for block in blocks], [block.rows for block in blocks]),
        line=line,
        station=station,
        forces=forces,
        warnings=tuple(dict.fromkeys(findings.warnings)),
    )


def _without_lone_bounds(cases: list[Case]) -> list[Case]:
    """In a plain table `Vento max` is only a name, unless `Vento min` is there too."""
    bounds = {(case.name.casefold(), case.bound) for case in cases}
    return [
        case
        if {(case.name.casefold(), "Max"), (case.name.casefold(), "Min")} <= bounds
        else Case(case.label, case.kind)
        for case in cases
    ]


def _column_warnings(block: Block) -> list[Note]:
    header = block.header
    if header.layout is PLAIN and (names := listed([name for name in header.others.values() if name])):
        return [Note(f"columns that were not read: {names}", f"Colunas não lidas: {names}.")]
    if header.layout is ROBOT and (names := listed([ROBOT_FORCES[f] for f in FORCES if f not in header.columns])):
        return [Note(f"the table has no {names}: taken as zero", f"A tabela não traz {names}: admitidos nulos.")]
    return []
