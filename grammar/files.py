"""Reading a user's text file in whatever encoding it was saved, and writing without losing anything."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}")
MEGABYTE = 1_000_000


def read_bytes(path: Path, shown: str, limit: int) -> bytes:
    """The file's content. `shown` names it in errors; a file past `limit` bytes is refused unread."""
    try:
        if path.exists() and not path.is_file():
            raise InputError("this is not a regular file", "give the path of a file.", Place(shown))
        if path.stat().st_size > limit:
            cause = f"the file is past the size limit of {limit // MEGABYTE} MB"
            raise InputError(cause, "split it into smaller files.", Place(shown))
        return path.read_bytes()
    except (OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        reason = error.strerror if isinstance(error, OSError) else error
        raise InputError(f"cannot read the file: {reason}", "check its path and permissions.", Place(shown)) from None


def decode(data: bytes, shown: str) -> str:
    """Text from UTF-8, UTF-16 or Windows-1252 bytes, with Unix line ends and composed accents."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding, _AS_WINDOWS if encoding == "utf-8" else "strict")
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        cause = "this is not a text file in UTF-8, UTF-16 or Windows-1252"
        raise InputError(cause, "save it as UTF-8.", Place(shown, 1))
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a"))


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Byte by byte, so that a UTF-8 file with one line from an old editor keeps the accents of both."""
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("cp1252"), error.end


_AS_WINDOWS = "lastro-windows-1252"
codecs.register_error(_AS_WINDOWS, _as_windows)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) * 4 > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8" if data.isascii() or _UTF8_LETTER.search(data) else "cp1252"


def write_atomically(path: Path, data: bytes, inputs: Iterable[Path] = ()) -> None:
    """Replace `path` whole or not at all, and never when it is one of `inputs`."""
    target = path.resolve()
    if target.exists() and any(source.exists() and target.samefile(source) for source in inputs):
        raise InputError("the output would overwrite an input", "choose another output name.", Place(str(path)))
    draft = target.with_name(f".lastro-{os.urandom(6).hex()}.tmp")
    try:
        try:
            with draft.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        remedy = "check that the folder exists, is writable, and that no program holds the file open."
        raise InputError(f"cannot write the file: {error.strerror}", remedy, Place(str(path))) from None
