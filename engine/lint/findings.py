"""What lint reports."""

from dataclasses import dataclass
from typing import Literal

from lastro.engine.rulebook import Node
from lastro.grammar.provenance import Place, Scalar
from lastro.grammar.quantities import format_number

Kind = Literal["gap", "overlap", "jump", "unused", "untaken", "no-example", "inherited"]


@dataclass(frozen=True, slots=True)
class Finding:
    place: Place
    kind: Kind
    cause: str
    remedy: str

    def __str__(self) -> str:
        return f"{self.place.file}:{self.place.line}: {self.kind}: {self.cause}\n  Remedy: {self.remedy}"


def shown(node: Node, value: Scalar) -> str:
    if isinstance(value, float):
        return f"{format_number(node.unit.from_base(value), 5, '.')} {node.unit.text}".strip()
    return str(value).lower() if isinstance(value, bool) else f'"{value}"'
