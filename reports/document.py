"""A document as content alone: what it says and in what order. Every format is made from this, and adds only looks.

A string is always plain text, never markup.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple, TypeAlias

from lastro.design.result import Status
from lastro.engine.trace import Step
from lastro.reports.maths.nodes import Line, plain


class Span(NamedTuple):
    """Text that stands out, recedes, or links to an anchor."""

    text: str
    style: Literal["plain", "strong", "quiet"] = "plain"
    link: str = ""


class Math(NamedTuple):
    line: Line


class Gauge(NamedTuple):
    """A utilization, as a figure and as a bar."""

    text: str
    ratio: float


class Target(NamedTuple):
    """A value among others in a line, which links lead to."""

    anchor: str
    content: str | Math


Inline: TypeAlias = str | Span | Math | Gauge | Target
Rich: TypeAlias = Inline | list[Inline]


@dataclass(frozen=True, slots=True)
class Heading:
    """Levels 1 and 2 go in the contents if they have an anchor. `aside` is a second, lesser line."""

    level: Literal[1, 2, 3]
    text: str
    anchor: str = ""
    number: str = ""
    aside: str = ""
    status: Status | None = None

    @property
    def label(self) -> str:
        return f"{self.number} {self.text}".strip()


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Rich
    minor: bool = False


@dataclass(frozen=True, slots=True)
class Bullets:
    items: Sequence[Rich]


class Column(NamedTuple):
    """`share` is its width relative to the other columns. Without one, all are fitted to their text."""

    title: str
    share: float = 0
    align: Literal["left", "right", "center"] = "left"


class Row(NamedTuple):
    """One cell alone, in a table of several columns, heads the rows that follow."""

    cells: Sequence[Rich]
    anchor: str = ""
    alert: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    title: str = ""
    note: Rich = ""


@dataclass(frozen=True, slots=True)
class Picture:
    """`svg` is markup of our own, with its width and height in mm."""

    svg: str
    title: str
    captioned: bool = True


@dataclass(frozen=True, slots=True)
class Beside:
    """Blocks that belong together, and stand side by side where there is room."""

    parts: Sequence[Picture | Table]


@dataclass(slots=True)  # not frozen: that would triple the cost of making one
class Working:
    """One step: what it is, the tests that chose its formula, its formula worked out, and remarks on it."""

    name: str
    tests: Sequence[Rich] = ()
    result: Rich = ""
    notes: Sequence[Rich] = ()
    item: str = ""
    number: str = ""
    anchor: str = ""
    block: str = ""  # when it is not that of its sheet


@dataclass(frozen=True, slots=True)
class Sheet:
    """The steps of one clause, and those that lead up to it. `block` tells apart its uses: FLM, FLA, an action."""

    title: str
    workings: Sequence[Working]
    source: str = ""
    block: str = ""


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    statements: Sequence[Rich]
    notes: Sequence[Rich] = ()


@dataclass(frozen=True, slots=True)
class Contents:
    """Where the list of headings goes."""


@dataclass(frozen=True, slots=True)
class Signature:
    place_and_date: str
    signer: Sequence[str]


Block: TypeAlias = Heading | Paragraph | Bullets | Table | Picture | Beside | Sheet | Verdict | Contents | Signature

STATUS_WORDS: dict[Status, str] = {
    "pass": "Atende",
    "fail": "NÃO ATENDE",
    "not_covered": "NÃO COBERTO",
    "advisory": "Excede a recomendação",
}


class Subject(NamedTuple):
    """What the part at an anchor is about. `check` is a check's key."""

    member: str = ""
    check: str = ""
    step: Step | None = None


@dataclass(frozen=True, slots=True)
class Document:
    """`kind` says what it is ("Memorial de cálculo"). `fields` are the rows of the title block, as label and text."""

    kind: str
    title: str
    date: date
    blocks: Sequence[Block]
    fields: Sequence[Sequence[tuple[str, str]]] = ()
    logo: bytes | None = None
    author: str = ""
    footer: str = ""
    subjects: Mapping[str, Subject] = field(default_factory=dict)

    @property
    def running_title(self) -> str:
        return f"{self.kind} — {self.title}" if self.title else self.kind

    @property
    def listed(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading) and block.anchor and block.level < 3]


def inlines(content: Rich) -> Sequence[Inline]:
    return content if isinstance(content, list) else (content,)


def series(parts: Iterable[Rich], separator: str = "; ") -> list[Inline]:
    pieces: list[Inline] = []
    for part in parts:
        pieces += (separator, *inlines(part))
    return pieces[1:]


def text_of(content: Rich) -> str:
    """As plain text. A formula comes out on one level, as `maths.nodes.plain` writes it."""
    match content:
        case str():
            return content
        case Math():
            return plain(content.line)
        case Target():
            return text_of(content.content)
        case Span() | Gauge():
            return content.text
    return "".join(map(text_of, content))


def contents_of(blocks: Iterable[Block]) -> Iterator[Rich]:
    """Everything that the blocks say, in reading order, but for the lettering inside pictures."""
    for block in blocks:
        match block:
            case Heading():
                yield from (block.label, STATUS_WORDS[block.status] if block.status else "", block.aside)
            case Paragraph():
                yield block.content
            case Bullets():
                yield from block.items
            case Table():
                yield from (block.title, *(column.title for column in block.columns))
                yield from (cell for row in block.rows for cell in row.cells)
                yield block.note
            case Picture():
                yield block.title * block.captioned
            case Beside():
                yield from contents_of(block.parts)
            case Sheet():
                yield from (block.block, block.title, block.source)
                for step in block.workings:
                    yield from (step.number, step.block, step.name, *step.tests, step.result, *step.notes, step.item)
            case Verdict():
                yield from (*block.statements, STATUS_WORDS[block.status], *block.notes)
            case Signature():
                yield from (block.place_and_date, *block.signer)
