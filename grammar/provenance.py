"""Where a value came from."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Scalar = float | str | bool
OriginKind = Literal["input", "catalog", "geometry", "analysis", "assumption", "program"]


class Place(NamedTuple):
    """A spot in a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    sheet: str = ""

    def __str__(self) -> str:
        name = f"{self.file} [{self.sheet}]" if self.sheet else self.file
        return ":".join([name, *(str(part) for part in (self.line, self.column) if part)])


@dataclass(frozen=True, slots=True)
class Origin:
    """The end of a chain of steps. `detail` is Portuguese, for the memorial; `typed` is the user's own spelling."""

    kind: OriginKind
    detail: str = ""
    place: Place | None = None
    typed: str = ""


@dataclass(frozen=True, slots=True)
class Given:
    """A value that no clause computed, in base units (kN, cm, s, degree)."""

    value: Scalar
    origin: Origin
