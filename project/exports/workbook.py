"""The cells of an xlsx workbook, once it is known to be of a size that can be opened."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lastro.grammar.errors import InputError, suggest
from lastro.grammar.files import MEGABYTE
from lastro.grammar.provenance import Place

LARGEST_UNPACKED = 400 * MEGABYTE
MOST_CELLS = 12_000_000
_MOST_PARTS = 5000
# Real sheets pack 5 to 30 times.
_TIGHTEST_PACKING = 100
_SLICE = 4 * MEGABYTE

_TAG = rb"<(?:\w{1,20}:)?"
_FILLED_CELL = re.compile(_TAG + rb"c(?:\s[^<>]*)?(?<!/)>")
# As spreadsheets write it: the address first, then only the style and the type.
_ADDRESS = re.compile(_TAG + rb'c r="([A-Z]+)(\d+)"(?: [st]="\w*")*>')
_ANY_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d+)""")
_ROW = re.compile(_TAG + rb"row\b")
_CELL = re.compile(_TAG + rb"c\b")
_STRING = re.compile(_TAG + rb"si\b")
_STRING_USE = re.compile(rb"""t=["']s["'][^<>]{0,80}>\s*<[\w:]+>(\d{1,9})<""")
_STRING_COUNT = re.compile(rb"""uniqueCount\s*=\s*["'](\d{9})""")
_ERROR = re.compile(rb'(<c [^<>]{0,80}?)t="e"')
_UNCALCULATED = re.compile(
    rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>',
)


class Sheet(NamedTuple):
    """`rows` start at the sheet's first row. A cell is a float, a text, or whatever else Excel made of it."""

    name: str
    rows: Iterator[Sequence[object]]


def is_workbook(data: bytes, shown: str) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        cause = "this is an old .xls workbook, or one with a password"
        raise InputError(cause, "save it as .xlsx with no password, or as CSV.", Place(shown))
    return data.startswith(b"PK\x03\x04")


def cell_text(cell: object) -> str:
    """A label as the sheet shows it: the number 12 is `12`."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def read_sheets(data: bytes, shown: str, only: str = "") -> Iterator[Sheet]:
    """Each worksheet in turn, or `only` the one of that name."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_vetted(data, shown)))
        names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        chosen = [name for name in names if not only or name.casefold() == only.casefold()]
        if only and not chosen:
            raise InputError(f"the workbook has no sheet '{only}'", suggest(only, names), Place(shown))
        for name in chosen:
            sheet = book.get_sheet_by_name(name)
            if sheet.start is not None:
                yield Sheet(name, _guarded(sheet.iter_rows(), shown))
    except BaseException as error:
        raise _translated(error, shown) from None


def _guarded(rows: Iterator[Sequence[object]], shown: str) -> Iterator[Sequence[object]]:
    try:
        yield from rows
    except BaseException as error:
        raise _translated(error, shown) from None


def _translated(error: BaseException, shown: str) -> BaseException:
    from python_calamine import CalamineError

    damage = (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, OverflowError)
    # A panic in the reader's Rust code is no Exception, and its class cannot be imported.
    if not isinstance(error, InputError) and (isinstance(error, damage) or type(error).__name__ == "PanicException"):
        return InputError("this workbook is damaged", "export it again, or save it as CSV.", Place(shown))
    return error


def _vetted(data: bytes, shown: str) -> bytes:
    """The workbook, refused if it would not fit in memory, and with its faulty cells made visible."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if not any(part.filename.lower() == "xl/workbook.xml" for part in parts):
            raise InputError("this archive is not an xlsx workbook", "save the table as .xlsx or CSV.", Place(shown))
        unpacked = sum(part.file_size for part in parts)
        if unpacked > LARGEST_UNPACKED or len(parts) > _MOST_PARTS:
            raise _too_large(f"{LARGEST_UNPACKED // MEGABYTE} MB and {_MOST_PARTS} parts unpacked", shown)
        if unpacked > 10 * MEGABYTE + _TIGHTEST_PACKING * len(data):
            raise _too_large(f"unpacking to {_TIGHTEST_PACKING} times its size", shown)
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise zipfile.BadZipFile
        contents = {}
        for part in parts:
            with archive.open(part) as stream:
                # Asking for a size keeps a part that lies about its own from being unpacked whole.
                contents[part.filename] = stream.read(part.file_size + 1)
    strings = b"".join(xml for name, xml in contents.items() if name.lower().endswith("sharedstrings.xml"))
    lengths = [len(string) for string in _STRING.split(strings)[1:]]
    sheets = {name: xml for name, xml in contents.items() if b"sheetData" in xml}
    cells = 0
    for xml in sheets.values():
        if (cells := cells + _area(xml)) > MOST_CELLS:
            raise _too_large(f"{MOST_CELLS:,} cells, the empty ones in between included", shown)
        if _STRING_COUNT.search(strings[:2000]) or _holds_too_much_text(xml, lengths):
            raise _too_large(f"{LARGEST_UNPACKED // MEGABYTE} MB of text in a sheet", shown)
    changed = {name: shown_xml for name, xml in sheets.items() if (shown_xml := _with_faults_as_text(xml)) != xml}
    if not changed:
        return data
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, xml in (contents | changed).items():
            archive.writestr(name, xml)
    return packed.getvalue()


def _area(xml: bytes) -> int:
    """The reader allocates the whole rectangle from A1 to the farthest cell."""
    width = height = start = 0
    while start < len(xml) and width * height <= MOST_CELLS:
        end = xml.find(b"<", start + _SLICE)
        end = len(xml) if end < 0 else end
        addresses = _ADDRESS.findall(xml, start, end)
        if len(addresses) != len(_FILLED_CELL.findall(xml, start, end)):
            return _area_without_addresses(xml)
        columns, rows = _extent(addresses)
        width, height, start = max(width, columns), max(height, rows), end
    return width * height


def _area_without_addresses(xml: bytes) -> int:
    """A cell with no address follows the one before it, so this is an upper bound."""
    if len(xml) > 10 * _SLICE:
        return MOST_CELLS + 1
    width, height = _extent(_ANY_ADDRESS.findall(xml))
    rows = _ROW.split(xml)
    if len(rows) > MOST_CELLS // 10:
        return MOST_CELLS + 1
    return (width + max(len(_CELL.findall(row)) for row in rows)) * (height + len(rows))


def _extent(addresses: list[tuple[bytes, bytes]]) -> tuple[int, int]:
    columns = {column[:8].upper() for column, _ in addresses}
    widths = (sum((letter - 64) * 26**power for power, letter in enumerate(column[::-1])) for column in columns)
    return max(widths, default=0), max(map(int, {row for _, row in addresses}), default=0)


def _holds_too_much_text(xml: bytes, lengths: list[int]) -> bool:
    """Each cell gets its own copy of a shared string."""
    if max(lengths, default=0) * xml.count(b"v>") // 2 <= LARGEST_UNPACKED:
        return False
    used = (int(match[1]) for match in _STRING_USE.finditer(xml))
    return sum(lengths[index] for index in used if index < len(lengths)) > LARGEST_UNPACKED


def _with_faults_as_text(xml: bytes) -> bytes:
    """The reader gives #REF! and a formula that was never calculated as empty cells, which would count as zero."""
    if b't="e"' in xml:
        xml = _ERROR.sub(rb'\1t="str"', xml)
    return _UNCALCULATED.sub(rb'<c \1 t="str"><v>#UNCALCULATED FORMULA</v></c>', xml) if b"<f" in xml else xml


def _too_large(limit: str, shown: str) -> InputError:
    remedy = "save the table alone, as CSV."
    return InputError(f"the workbook is past the limit of {limit}", remedy, Place(shown))
