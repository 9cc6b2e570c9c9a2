"""An HTML memorial: the record within it, its text, and whatever else could change what a browser shows."""

import base64
import binascii
import re
from collections.abc import Container, Iterator
from html import unescape
from itertools import zip_longest

from lastro._audit.record import damaged, digest

_RECORD = re.compile(r'(<script\b[^<>]{0,200}\bid="lastro-record"[^<>]{0,200}>)([^<]*)(?=</script>)')
_TAG = re.compile(r"<[^<>]*>")
_STYLE = re.compile(r"<style>([^<]*)</style>")
# Their bytes depend on the versions of fontTools and zlib.
_FONT = re.compile(r"(?<=url\(data:font/woff;base64,)[A-Za-z0-9+/=]*")
_ACTIVE = re.compile(
    r"<(?:!--|!\[|\?|(?:script|style|i?frame|object|embed|template|noscript|textarea|details|dialog|base|mphantom"
    r"|foreignobject|image|use)\b|link\b(?! rel=\"icon\" href=\"data:,\">)|meta[^<>]*refresh)[^<>]{0,60}"
    r"|\s(?:on\w+\s*=|hidden\b(?=[^<>\"]*>))",
    re.IGNORECASE,
)
_INLINE_STYLE = re.compile(r"""\sstyle\s*=\s*(?:"[^"]*"|'[^']*'|\S+)""", re.IGNORECASE)
_HIDING = re.compile(
    r"""display\s*:\s*none|visibility|opacity|transparent|clip|@import|\\|font-size\s*:\s*0(?![.\d])"""
    r"""|(?<![\w-])content\s*:\s*(?:["'][^"']*\w|attr|url|counter)""",
    re.IGNORECASE,
)


def with_record(page: bytes, record: bytes) -> bytes:
    """`page` was written with an empty record."""
    before, tag, after = page.rpartition(b'id="lastro-record">')
    return b"".join((before, tag, base64.b64encode(record), after))


class HtmlFile:
    ending = ".html"

    def __init__(self, data: bytes) -> None:
        self._whole = data.decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
        self.page = _RECORD.sub(r"\1", self._whole, 1)

    def record(self) -> bytes | None:
        found = _RECORD.search(self._whole)
        if found is None and 'id="lastro-record"' in self._whole:
            raise damaged("it is cut short")
        try:
            return base64.b64decode("".join(found[2].split()), validate=True) if found else None
        except (binascii.Error, ValueError):
            raise damaged("it is not valid base64") from None

    def digest(self) -> str:
        return digest(self.page.encode())

    def text(self) -> str:
        """A browser shows text wherever it stands, but for the title and the style sheet."""
        shown = re.sub(r"<title>[^<]*</title>|<desc>[^<]*</desc>", "", _STYLE.sub("", self.page))
        return unescape(_TAG.sub("", shown))

    def departures(self, today: "HtmlFile") -> Iterator[str]:
        """From the page that the same layout gives now, in all but the text."""
        ours, theirs = (_FONT.sub("", "".join(_STYLE.findall(file.page))).splitlines() for file in (today, self))
        if changed := next((pair for pair in zip_longest(theirs, ours, fillvalue="") if pair[0] != pair[1]), None):
            yield f"the style sheet was changed, at '{(changed[0] or changed[1])[:80]}'"
        ours, theirs = (
            re.findall(r"<title>[^<]*|<[^<>]*>?", _STYLE.sub("<style>", file.page)) for file in (today, self)
        )
        if changed := next((pair for pair in zip_longest(theirs, ours, fillvalue="") if pair[0] != pair[1]), None):
            yield f"the markup has '{changed[0][:80]}' in place of '{changed[1][:80]}'"

    def intrusions(self, known: Container[str]) -> Iterator[str]:
        """For a page of another layout: its suspects, but for those that Lastro itself is `known` to write."""
        for suspect in dict.fromkeys(self.suspects()):
            if suspect not in known:
                yield f"the page has something that can add or hide text: '{suspect.strip()[:80]}'"

    def suspects(self) -> Iterator[str]:
        """The tags and style rules that could add or hide text."""
        rules = (rule for sheet in _STYLE.findall(self.page) for rule in _FONT.sub("", sheet).split("}"))
        yield from (rule.strip() for rule in rules if _HIDING.search(rule))
        # One style sheet and one script, the record, are a memorial's own.
        rest = _STYLE.sub("", _RECORD.sub("", self.page, 1), 1)
        for tag in re.findall(r"<[^<>]*>?", rest):
            # The value of an attribute may be the user's words.
            if _ACTIVE.search(re.sub(r'\s(content|aria-label|data-\w+)="[^"]*"', "", tag)):
                yield tag
            yield from (style for style in _INLINE_STYLE.findall(tag) if _HIDING.search(unescape(style)))
