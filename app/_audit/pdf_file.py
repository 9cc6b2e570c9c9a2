"""A PDF memorial: the record within it, the text of its pages, and what was laid over them."""

import contextlib
import io
import logging
import warnings
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from lastro._audit.record import ASK_AGAIN, damaged, digest
from lastro.grammar.errors import InputError
from lastro.grammar.files import MEGABYTE
from lastro.reports.formats.markup import RECORD_NAME

_MOST_PAGES = 20_000
_LARGEST_PAGE = 2 * MEGABYTE
# The pages may unpack to this much, and to so many times the file's size besides.
_SMALL, _MOST_SWELLING = 2 * MEGABYTE, 40
# Operators that put ink on the page, choose its colour, or make text invisible.
_PAINTING = {b"f", b"f*", b"F", b"B", b"B*", b"b", b"b*", b"S", b"s", b"sh", b"Do", b"INLINE IMAGE", b"Tr"}
_COLOURING = {b"rg", b"g", b"k", b"sc", b"scn"}
_HARMLESS = ("/Link", "/Popup")
# A reader's marks in the margin, which neither add text to the page nor cover any.
_REMARKS = ("/Text", "/Highlight", "/Underline", "/Squiggly")


class Page(NamedTuple):
    """`ink` counts what is drawn on it besides text."""

    text: str
    ink: Counter[bytes]


@contextlib.contextmanager
def _reading() -> Iterator[None]:
    """pypdf logs what it repairs, and raises all kinds of error for what it cannot."""
    from pypdf.errors import LimitReachedError

    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except (LimitReachedError, MemoryError):
        raise InputError("a part of the PDF unpacks past the size limit", ASK_AGAIN) from None
    except Exception:
        raise InputError("the PDF is damaged, and cannot be read", ASK_AGAIN) from None
    finally:
        logger.setLevel(level)


class PdfFile:
    ending = ".pdf"

    def __init__(self, data: bytes) -> None:
        from pypdf import PdfReader

        self.data = data
        self._pages: dict[int, Page] = {}
        with _reading():
            self._reader = PdfReader(io.BytesIO(data))
            if self._reader.is_encrypted and not self._reader.decrypt(""):
                raise InputError("the PDF is locked with a password", "ask its author for a copy without one.")

    def record(self) -> bytes | None:
        with _reading():
            found = list(self._reader.attachments.get(RECORD_NAME, ()))
        if len(set(found)) > 1:
            raise damaged("the PDF carries several")
        return found[0] if found else None

    @cached_property
    def digests(self) -> list[str]:
        """For each page, of its instructions and the fonts and pictures that they use."""
        with _reading():
            if len(self._reader.pages) > _MOST_PAGES:
                raise InputError(f"the PDF is past the limit of {_MOST_PAGES:,} pages", ASK_AGAIN)
            room = _SMALL + _MOST_SWELLING * len(self.data)
            known: dict[int, str] = {}
            found = []
            for page in self._reader.pages:
                contents = page.get_contents()
                instructions = contents.get_data() if contents is not None else b""
                streams = list(_streams(page.get("/Resources"), set()))
                fresh = [stream for stream in streams if id(stream) not in known]
                drawn = (len(stream.get_data()) for stream in fresh if stream.get("/Subtype") == "/Form")
                for size in chain([len(instructions)], drawn):
                    room -= size
                    if size > _LARGEST_PAGE or room < 0:
                        raise InputError("the PDF's pages unpack past the size limit", ASK_AGAIN)
                known |= {id(stream): digest(stream.hash_value_data()) for stream in fresh}
                found.append(digest(instructions + "".join(sorted(known[id(stream)] for stream in streams)).encode()))
            return found

    def page(self, index: int) -> Page:
        if index not in self._pages:
            with _reading():
                self._pages[index] = _read_page(self._reader.pages[index])
        return self._pages[index]

    def overlays(self) -> Iterator[tuple[bool, str]]:
        """What was added over the pages, each with whether it can change what they seem to say."""
        with _reading():
            for number, page in enumerate(self._reader.pages, 1):
                notes = page.get("/Annots")
                for note in (entry.get_object() for entry in (notes.get_object() if notes else ())):
                    kind = str(note.get("/Subtype"))
                    field = note if "/FT" in note or "/Parent" not in note else note["/Parent"]
                    if kind == "/Widget" and field.get("/FT") == "/Sig":
                        yield False, f"page {number} has a digital signature; neither it nor its picture is checked"
                    elif kind in _REMARKS:
                        yield False, f"page {number} has a reader's comment or highlight"
                    elif kind not in _HARMLESS or "/AP" in note:
                        yield True, f"page {number}: an annotation ({kind.lstrip('/')[:30]}) was laid over the page"


def _streams(part: Any, seen: set[int]) -> Iterator[Any]:
    part = part.get_object() if hasattr(part, "get_object") else part
    if isinstance(part, dict | list) and id(part) not in seen:
        seen.add(id(part))
        if hasattr(part, "get_data"):
            yield part
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _streams(inner, seen)


def _read_page(page: Any) -> Page:
    ink: Counter[bytes] = Counter()

    def note(operator: bytes, operands: Any, *matrices: Any) -> None:
        if operator in _PAINTING:
            ink[operator] += 1
        elif operator in _COLOURING:
            ink[operator + repr([round(float(x), 2) for x in operands if isinstance(x, float | int)]).encode()] += 1

    return Page(page.extract_text(visitor_operand_before=note), ink)
