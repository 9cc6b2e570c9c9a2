"""Bars and cases: from the words in a row to an index into the table's lists."""

import re
from collections.abc import Callable, Hashable, Sequence
from typing import Generic, TypeVar

import numpy as np

from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.project.exports.headers import PLAIN, fold
from lastro.project.exports.table import Case, CaseKind, Indexes, Layout
from lastro.project.exports.workbook import cell_text

_Item = TypeVar("_Item")
_Key = TypeVar("_Key", bound=Hashable)
_BOUNDED = re.compile(r"(.*\S) +(max|min)", re.IGNORECASE)
_MODAL_TYPE = re.compile(r"(?:lin)?(?:modal|modeigen|modritz|buckling).*(?<!history)")
_ROBOT_TAG = re.compile(r"\s*\((C|CQC|SRSS)\)", re.IGNORECASE)
_ROBOT_ENVELOPE = re.compile(r"([A-Za-z:]+) ?([+-])")
_ROBOT_POINT = re.compile(r"x ?= ?([-+\d.,eE]+)|^([\d.,]+)$", re.IGNORECASE)
_FORMULA = re.compile(r"[=+@]|-.*[(|!]")
_LONGEST = 200


class Register(Generic[_Item]):
    """Items in the order of their first row. Names that differ only in letter case are one, as in the programs."""

    def __init__(self) -> None:
        self.items: list[_Item] = []
        self._indexes: dict[str, int] = {}

    def index(self, item: _Item) -> int:
        index = self._indexes.setdefault(str(item).casefold(), len(self.items))
        if index == len(self.items):
            self.items.append(item)
        return index


def encode(
    keys: Sequence[_Key], known: dict[_Key, int], index: Callable[[_Key], int], place: Callable[[int], Place]
) -> Indexes:
    """Each key's index. `index` sees each distinct key once, and `known` remembers its answers."""
    for key in dict.fromkeys(keys):
        if key not in known:
            try:
                known[key] = index(key)
            except InputError as error:
                raise error.at(place(keys.index(key))) from None
    return np.fromiter(map(known.__getitem__, keys), np.intp, len(keys))


def name_in(cell: object, what: str) -> str:
    if not isinstance(cell, str | float | int):
        remedy = "format the column as text and export or paste it again."
        raise InputError(f"Excel has turned the name of this row's {what} into a date ({cell})", remedy)
    name = cell_text(cell)
    if not name:
        raise InputError(f"this row names no {what}", f"write the {what} in every row, or delete the row.")
    if len(name) > _LONGEST or "\n" in name:
        cause = f"the {what}'s name runs over several lines or past {_LONGEST} characters"
        raise InputError(cause, "look for a stray quotation mark.")
    return " ".join((name[1:] if name[0] == "'" and _FORMULA.match(name, 1) else name).split())


def as_cell(name: str) -> str:
    """The name so that a spreadsheet that opens a CSV runs nothing, and `name_in` reads it back."""
    return f"'{name}" if _FORMULA.match(name) else name


def tabled_case(layout: Layout, case: object, case_type: object, step_type: object, step: object) -> Case:
    """The case of a row of SAP2000, ETABS or a plain table."""
    name, analysis, stepping = name_in(case, "case"), fold(cell_text(case_type)), fold(cell_text(step_type))
    bound = stepping.title() if stepping in ("max", "min") else ""
    if not stepping and not analysis and (bounded := _BOUNDED.fullmatch(name)):
        name, bound = bounded[1], bounded[2].title()
    kind: CaseKind
    if stepping in ("mode", "modo") or _MODAL_TYPE.fullmatch(analysis):
        kind = "mode"
    elif analysis == "combination" or (layout is PLAIN and not analysis.startswith(("lin", "non"))):
        kind = "combination"
    elif analysis:
        kind = "unfactored"
    else:
        kind = "mode" if re.fullmatch(r"modal\d*", fold(name)) else "unknown"
    return Case(name, kind, bound, "" if bound or kind == "mode" else cell_text(step))


def split_robot_label(label: object, inner_points: bool, has_modes: bool) -> tuple[str, str, str]:
    """The bar, the node or point, and the case (with its mode) of ` 139/ 66711/ 101 (C)`."""
    text = name_in(label, "bar")
    # The slash of a point such as `+/- MZ x=0,33` separates nothing.
    parts = [part.strip() for part in (text.replace("+/-", "±") if inner_points else text).split("/", 2)]
    if len(parts) == 3 and inner_points and not has_modes and "=" in parts[2].rpartition("/")[0]:
        middle, _, parts[2] = parts[2].rpartition("/")
        parts[1] += f"/{middle}"
    if len(parts) < 3 or not all(parts):
        remedy = "export the table's Values tab, not its Envelope or Global extremes."
        raise InputError(f"'{text[:40]}' is not a label of the form bar/node/case", remedy)
    return parts[0], parts[1], parts[2].strip()


def robot_case(text: str, has_modes: bool) -> Case:
    tags = {tag.upper() for tag in _ROBOT_TAG.findall(text)}
    name = re.sub(r" ?/ ?", "/", _ROBOT_TAG.sub("", text)).strip().rstrip("/")
    case, _, mode = name.rpartition("/")
    if case and mode.isdigit() and (has_modes or (case.isdigit() and "C" not in tags)):
        return Case(case, "mode")
    if envelope := _ROBOT_ENVELOPE.fullmatch(name):
        return Case(envelope[1], "unknown", "Max" if envelope[2] == "+" else "Min")
    name = name_in(name, "case")
    return Case(name, "combination" if "C" in tags else "unfactored" if name.isdigit() else "unknown")


def robot_point(text: str) -> str:
    """The distance in an inner point's label, as written; '' at the end of the bar, which gives none."""
    if match := _ROBOT_POINT.search(text):
        return match[1] or match[2]
    return "0" if fold(text).startswith(("orig", "inicio")) else ""
