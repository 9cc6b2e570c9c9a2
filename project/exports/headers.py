"""Recognising a force table by its header: which column holds what, and in which unit."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from lastro.grammar.delimited import is_number, split_heading
from lastro.grammar.errors import InputError
from lastro.grammar.units import FORCE, LENGTH, NUMBER, Unit, parse_unit
from lastro.project.exports.table import FORCES, Layout, Note

_CSI_AXES = "N = P, Mx = M3, My = M2, Vy = V2, Vx = V3, T = T"
_CSI_MAPPING = Note(
    f"{_CSI_AXES}; no sign changes. Local axis 3 is taken as the section's x, with the top flange on the +2 side",
    f"{_CSI_AXES}, sem troca de sinal (P positivo na tração). Admite-se que o eixo local 3 é o eixo x da seção e que "
    "a mesa superior fica do lado positivo do eixo 2, que M3 positivo comprime",
)
_ROBOT_AXES = "N = −FX, Mx = MY, My = MZ, Vy = FZ, Vx = FY, T = MX"
SAP2000 = Layout("SAP2000", _CSI_MAPPING)
ETABS = Layout("ETABS", _CSI_MAPPING)
# Signs: Autodesk, Robot Structural Analysis Professional 2022 user's guide, "Sign convention for bar elements".
ROBOT = Layout(
    "Robot",
    Note(
        f"{_ROBOT_AXES.replace('−', '-')}; FX is positive in compression, by Autodesk's user's guide. "
        "Local axis y is taken as the section's x, with the top flange on the +z side",
        f"{_ROBOT_AXES} (FX positivo na compressão, conforme o manual da Autodesk). Admite-se que o eixo local y é o "
        "eixo x da seção e que a mesa superior fica do lado positivo do eixo z, que MY positivo comprime",
    ),
)
PLAIN = Layout(
    "plain",
    Note(
        "axes and signs as written: N is positive in tension, and positive Mx compresses the top flange",
        "eixos e sinais como escritos: N positivo na tração; Mx positivo comprime a mesa superior",
    ),
)

MEASURES = {**FORCES, "station": "cm", "length": "cm"}
_CSI_FORCES = {"p": "N", "m3": "Mx", "m2": "My", "v3": "Vx", "v2": "Vy", "t": "T"}
_CSI_ROLES = {
    **_CSI_FORCES,
    **dict.fromkeys(("frame", "uniquename"), "bar"),
    **dict.fromkeys(("beam", "column", "brace"), "label"),
    **dict.fromkeys(("outputcase", "loadcase/combo"), "case"),
    **dict.fromkeys(("stepnum", "stepnumber"), "step"),
    "story": "story",
    "casetype": "case_type",
    "steptype": "step_type",
    "station": "station",
}
_CSI_TITLE = re.compile(r"elementforces(frames|beams|columns|braces)|(beam|column|brace)forces")
ROBOT_FORCES = {"N": "FX", "Mx": "MY", "My": "MZ", "Vx": "FY", "Vy": "FZ", "T": "MX"}
_ROBOT_ROLES = {
    **{name.lower(): role for role, name in ROBOT_FORCES.items()},
    **dict.fromkeys(("length", "comprimento"), "length"),
    "station": "station",
}
_ROBOT_KEY = re.compile(
    r"(?:member|bar|barra|membro)/(?:node|no|(?P<point>point|ponto)(?:[(\[](?P<unit>\w+)[)\]])?)/cas[eo]"
    r"(?P<mode>/mod[eo])?"
)
_PLAIN_ROLES = {
    **{name.lower() + ending: name for name in FORCES for ending in ("", "d", "sd")},
    **dict.fromkeys(("bar", "barra"), "bar"),
    **dict.fromkeys(("case", "caso", "combination", "combinacao"), "case"),
    **dict.fromkeys(("station", "estacao", "posicao"), "station"),
    # Left over from an export whose headings were renamed, these still tell mode shapes and envelopes.
    "casetype": "case_type",
    "steptype": "step_type",
}
_FORCE_LIKE = re.compile(r"[nmvtfpq][xyzct123]{0,2}(?:s?d|k)?|(?:normal|axial|moment|shear|cortante|tor[cqs]).*")
_FORCE_SPELLINGS = ((r"(?i)^lb(?![a-z])", "lbf"), (r"(?i)^ton(?![a-z])", "tf"), (r"^kG(?![fF])", "kgf"))


@dataclass(slots=True)
class Header:
    """`columns` gives each role's position; `units` are as written, by position; `others` are the unused headings."""

    layout: Layout
    headings: list[str]
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[int, str] = field(default_factory=dict)
    others: dict[int, str] = field(default_factory=dict)
    # Robot: the unit of the inner points ('' in a table of nodes), and whether a label ends with a mode.
    point_unit: str = ""
    has_modes: bool = False

    @property
    def measured(self) -> dict[str, int]:
        return {role: column for role, column in self.columns.items() if role in MEASURES}

    def take_units(self, cells: Sequence[str]) -> bool:
        """Whether this row, the one under the header, holds the units."""
        under = [cells[column] for column in self.measured.values() if column < len(cells)]
        if any(map(is_number, under)) or not any(self._unit(cell.strip("()[]")) for cell in under):
            return False
        for column, cell in enumerate(cells):
            written, given = cell.strip("()[]-"), self.units.get(column, "")
            if given and written and column in self.measured.values() and self._unit(given) != self._unit(written):
                cause = f"column '{self.headings[column]}' has a second unit under it, '{written}'"
                raise InputError(cause, "keep the right one.")
            self.units[column] = given or written
        return True

    def unit(self, role: str) -> Unit:
        column = self.columns[role]
        return self.unit_like(self.units.get(column, ""), MEASURES[role], self.headings[column])

    def unit_like(self, written: str, like: str, heading: str) -> Unit:
        if not written:
            remedy = f"write the unit in the heading, as in '{heading} ({like})', or in a row under it."
            raise InputError(f"column '{heading}' has no unit", remedy)
        unit = self._unit(written)
        if unit is None or unit.dimension != parse_unit(like).dimension:
            cause = f"column '{heading}' is in '{written[:40]}', which does not convert to {like}"
            raise InputError(cause, f"use {like} or another unit of the same kind.")
        return unit

    def refuse_unread_forces(self) -> None:
        """A force under a heading that we do not know would silently go unchecked."""
        for column, name in self.others.items() if self.layout is PLAIN else ():
            unit = self._unit(self.units.get(column, ""))
            if (unit and unit.dimension in (FORCE, FORCE * LENGTH)) or _FORCE_LIKE.fullmatch(fold(name)):
                remedy = f"name it one of {', '.join(FORCES)} (x is the strong axis), or remove it."
                raise InputError(f"column '{self.headings[column]}' looks like a force, but is not a known one", remedy)

    def _unit(self, written: str) -> Unit | None:
        for pattern, spelling in _FORCE_SPELLINGS if self.layout is not PLAIN else ():
            written = re.sub(pattern, spelling, written)
        try:
            unit = parse_unit(written)
        except InputError:
            return None
        return None if unit.dimension == NUMBER else unit


@lru_cache(maxsize=1024)
def fold(text: str) -> str:
    """Without case, accents, spaces or punctuation between words."""
    return re.sub(r"[\s_,.\-–\u0300-\u036f\u200b\ufeff]", "", unicodedata.normalize("NFKD", text[:100]).casefold())


def recognise(cells: Sequence[str], title: str) -> Header | None:
    """The header in this row, if it is one. `title` is the last `TABLE:` line above it."""
    named = [_name_and_unit(cell) for cell in cells]
    names = {fold(name) for name, _ in named}
    for column, cell in enumerate(cells):
        if "/" in cell and (key := _ROBOT_KEY.fullmatch(fold(cell))):
            header = _header(ROBOT, cells, named, _ROBOT_ROLES)
            header.columns["key"] = column
            header.has_modes = bool(key["mode"])
            if key["point"]:
                header.point_unit = header.unit_like(key["unit"] or "", "m", cell).text
            return header if header.columns.keys() & FORCES else None
    if names & {"frame", "beam", "column", "brace"} and len(names & _CSI_FORCES.keys()) > 1 and "p" in names:
        if title and not _CSI_TITLE.fullmatch(fold(title)):
            return None
        header = _header(SAP2000 if "frame" in names else ETABS, cells, named, _CSI_ROLES)
        wanted = {role: name.upper() for name, role in _CSI_FORCES.items()} | {"case": "OutputCase"}
        _require(header, wanted | ({} if "bar" in header.columns else {"story": "Story"}), "export every column.")
        return header
    roles = {_PLAIN_ROLES.get(name) for name in names}
    if roles & {"bar", "case"} and roles & FORCES.keys() and not _is_another_table(title, roles):
        header = _header(PLAIN, cells, named, _PLAIN_ROLES)
        _require(header, {"bar": "bar", "case": "case"}, "add it: each row names its bar and its design combination.")
        return header
    return None


def other_table(cells: Sequence[str]) -> str:
    """The name of an untitled table of another kind, from its header, or ''."""
    names = {fold(split_heading(cell)[0]) for cell in cells}
    if {"joint", "f1"} <= names:
        return "joint forces"
    if names & {"node/case", "no/caso"}:
        return f"{cells[0]} (reactions or displacements)"
    return ""


def _is_another_table(title: str, roles: set[str | None]) -> bool:
    return bool(title) and not {"bar", "case"} <= roles


def _name_and_unit(cell: str) -> tuple[str, str]:
    name, unit = split_heading(cell)
    if not unit and fold(name) not in _PLAIN_ROLES:
        first, *rest = re.split(r"[ _]+", name, maxsplit=1)
        if rest and _PLAIN_ROLES.get(fold(first)) in MEASURES:
            return first, rest[0]
    return name, unit


def _header(layout: Layout, cells: Sequence[str], named: list[tuple[str, str]], roles: dict[str, str]) -> Header:
    header = Header(layout, [" ".join(cell.split())[:60] for cell in cells])
    for column, (name, unit) in enumerate(named):
        header.units[column] = unit
        role = roles.get(fold(name))
        if role is None:
            header.others[column] = name
        elif header.columns.setdefault(role, column) != column:
            first = header.headings[header.columns[role]]
            raise InputError(f"columns '{first}' and '{header.headings[column]}' hold the same thing", "keep one.")
    return header


def _require(header: Header, wanted: dict[str, str], remedy: str) -> None:
    if missing := [name for role, name in wanted.items() if role not in header.columns]:
        raise InputError(f"the table has no column {', '.join(missing)}", remedy)
