"""A memorial's text as passages, each tied to the member, check or step that it is about.

It is read from the markup, so that it follows any change of layout by itself.
"""

import re
from collections.abc import Iterator, Mapping
from html import unescape
from typing import NamedTuple

from lastro.engine.trace import Step
from lastro.reports.document import Document

KINDS = ("text", "heading", "header", "row", "step", "verdict", "entry", "picture", "margin")

_BLOCK = re.compile(r"<(/?)(div|p|li|tr|thead|nav|svg|footer)\b(?: class=\"(heading|step|verdict)\b)?[^>]*>")
_TAGS = re.compile(r"<[^>]*+>(?:\s*+<[^>]*+>)*+\s*+")
_ID = re.compile(r' id="([^"]*)"')
_UNPAINTED = re.compile(r"<(title|desc)>[^<]*</\1>")
_RUNNING = re.compile(r'\sdata-(?:running|footer)="([^"]*)"')
_HEADING = re.compile(r"<h([23])\b[^>]*>(.*?)</h\1>", re.DOTALL)
_WHOLE = {"heading": "heading", "step": "step", "verdict": "verdict", "tr": "row", "svg": "picture", "nav": "entry"}


class About(NamedTuple):
    """A member's name, a check's key and the keys of steps. All are empty for the project as a whole."""

    member: str = ""
    check: str = ""
    steps: tuple[str, ...] = ()

    def __str__(self) -> str:
        symbol = re.sub(r"^[^\[]*\.|\[\]$", "", self.steps[0]) if len(self.steps) == 1 else ""
        return ", ".join(filter(None, (self.member and f"member '{self.member}'", self.check, symbol)))


class Passage(NamedTuple):
    """A paragraph, a table's row, a step or a verdict. Tabs part its cells, and the pieces of its formulas."""

    kind: str
    text: str
    about: About = About()


def key_of(step: Step) -> str:
    return step.key or f"{step.symbol}[{step.context}]"


def _text(markup: str) -> str:
    return unescape(_TAGS.sub("\t", markup)).strip()


def script_of(markup: str, document: Document, paper: bool) -> list[Passage]:
    """On `paper` the margins repeat some of the text, and stand in for the footer."""
    subjects = {
        anchor: About(subject.member, subject.check, (key_of(subject.step),) if subject.step else ())
        for anchor, subject in document.subjects.items()
    }
    body = markup[markup.index("<body") :]
    if "<title>" in body or "<desc>" in body:
        body = _UNPAINTED.sub("", body)
    if not paper:
        return list(_passages(body, subjects))
    repeated = [*_RUNNING.findall(body), *(heading for _, heading in _HEADING.findall(body))]
    margins = [Passage("margin", text) for text in dict.fromkeys(map(_text, repeated)) if text]
    return [*_passages(re.sub(r"<footer>.*?</footer>", "", body, flags=re.DOTALL), subjects), *margins]


def _passages(body: str, subjects: Mapping[str, About]) -> Iterator[Passage]:
    """Every piece of text in the markup, once and in order. What has no subject belongs to the heading above it."""
    scope = About()
    for kind, markup in _parts(body):
        named = [subjects[anchor] for anchor in _ID.findall(markup) if anchor in subjects] if ' id="' in markup else []
        if kind == "heading":
            # A heading within a member, such as that of its beam, ends the member's last check.
            scope = named[0] if named else About(scope.member) if "level3" in markup[:40] else About()
        about = named[0] if named else scope
        if len(named) > 1 and (steps := tuple(dict.fromkeys(key for subject in named for key in subject.steps))):
            about = About(about.member, "", steps)
        if about.steps and kind == "row":
            kind = "step"
        for piece in markup.split("</a>") if kind == "entry" else (markup,):
            if text := _text(piece):
                yield Passage(kind, text, about)


def _parts(body: str) -> Iterator[tuple[str, str]]:
    """The markup cut into its blocks, each with its kind."""
    start, position, in_header = 0, 0, False
    while tag := _BLOCK.search(body, position):
        closing, name, first_class = tag.groups()
        opening, position = tag.span()
        # On paper a formula is an SVG too, but only a picture stands in a figure.
        if name == "svg" and not body.endswith("<figure>", 0, opening):
            continue
        if start < opening:
            yield "text", body[start:opening]
        start = opening
        in_header = not closing if name == "thead" else in_header
        if not closing and (kind := "header" if in_header and name == "tr" else _WHOLE.get(first_class or name, "")):
            start = position = _end_of(name, body, position)
            yield kind, body[opening:position]
    yield "text", body[start:]


def _end_of(name: str, body: str, position: int) -> int:
    """Where the element that is open at that position ends."""
    opening, closing, depth = f"<{name}", f"</{name}>", 1
    while depth:
        end = body.index(closing, position)
        depth += body.count(opening, position, end) - 1
        position = end + len(closing)
    return position
