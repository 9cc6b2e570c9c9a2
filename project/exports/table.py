"""What is read from an export: columns of forces in kN and cm, with Lastro's axes and signs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lastro.grammar.provenance import Place

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
CaseKind = Literal["combination", "unfactored", "mode", "unknown"]

FORCES = {"N": "kN", "Mx": "kN.cm", "My": "kN.cm", "Vx": "kN", "Vy": "kN", "T": "kN.cm"}
MOST_ROWS = 5_000_000
LARGEST_FILE = 400_000_000


class Note(NamedTuple):
    """One statement, for the terminal and for the memorial."""

    english: str
    portuguese: str


class Layout(NamedTuple):
    """`mapping` tells the memorial's reader how the program's axes and signs became ours."""

    name: str
    mapping: Note


class Case(NamedTuple):
    """`bound` is Max or Min on the rows of an envelope; `step` tells apart the steps of a case that has several."""

    name: str
    kind: CaseKind
    bound: str = ""
    step: str = ""

    @property
    def label(self) -> str:
        return " ".join(part for part in (self.name, self.step and f"#{self.step}", self.bound) if part)


@dataclass(frozen=True, slots=True, eq=False)
class ForceTable:
    """A row of the file is a position in each array. `bar`, `case` and `sheet` index `bars`, `cases` and `sheets`.

    `forces` has a line for each of FORCES. A station that the file does not give is NaN.
    `aliases` are the bars' other names, such as ETABS's `Story4/C2`.
    """

    file: str
    layout: Layout
    units: tuple[str, ...]
    bars: tuple[str, ...]
    aliases: dict[str, int]
    cases: tuple[Case, ...]
    sheets: tuple[str, ...]
    bar: Indexes
    case: Indexes
    sheet: Indexes
    line: Indexes
    station: Floats
    forces: Floats
    warnings: tuple[Note, ...]

    def __len__(self) -> int:
        return len(self.line)

    def place(self, row: int) -> Place:
        return Place(self.file, int(self.line[row]), sheet=self.sheets[self.sheet[row]])


def listed(names: Sequence[object], most: int = 12) -> str:
    """The first few, and how many more there are."""
    rest = f" (+{len(names) - most})" if len(names) > most else ""
    return ", ".join(map(str, names[:most])) + rest
