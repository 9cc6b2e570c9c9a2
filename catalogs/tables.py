"""Section tables in CSV: the ones that ship, and the user's own."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from lastro.catalogs.names import brazilian, section_key
from lastro.catalogs.section import PROPERTY_UNITS
from lastro.catalogs.shapes import SHAPES
from lastro.grammar.delimited import Row, read_table, split_heading
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Given, Origin, Place
from lastro.grammar.units import Unit, parse_unit


class Source(NamedTuple):
    """`trust` says which tabled figures are used beside the dimensions."""

    file: str
    credit: str  # Portuguese
    trust: Literal["all", "dimensions", "lesser_area"] = "all"


_W_HP = Source("w_hp.csv", "Gerdau, tabela de perfis W e HP")
_WELDED = Source("welded.csv", "Perfis soldados das séries da ABNT NBR 5884", "dimensions")
_TUBES = Source("tubes.csv", "Vallourec, tabela de tubos sem costura", "lesser_area")
SHIPPED: Mapping[str, Source] = {
    "W": _W_HP,
    "HP": _W_HP,
    "I": Source("i.csv", "Gerdau, tabela de perfis I"),
    "U": Source("u.csv", "Gerdau, tabela de perfis U"),
    "L": Source("angles.csv", "Gerdau, tabela de cantoneiras de abas iguais"),
    **dict.fromkeys(("CS", "CVS", "VS"), _WELDED),
    **dict.fromkeys(("TC", "TQ", "TR"), _TUBES),
}


class Column(NamedTuple):
    key: str
    unit: Unit | None


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    """One row. `cells` are those that are filled, numbers with a decimal point."""

    name: str
    family: str
    source: Source
    place: Place
    cells: Mapping[str, str]
    units: Mapping[str, Unit | None]

    def listed(self, column: str) -> list[str]:
        return [item.strip() for item in self.cells.get(column, "").split("|") if item.strip()]

    def values(self) -> dict[str, Given]:
        origin = Origin("catalog", f"{self.source.credit}, {self.name}", self.place)
        values = {
            key: Given(unit.to_base(Fraction(text)) if (unit := self.units[key]) else text, origin)
            for key, text in self.cells.items()
            if key not in _ABOUT_THE_ROW
        }
        if "taper" in values and self.source in SHIPPED.values():
            values["taper"] = Given(values["taper"].value, Origin("geometry", "inclinação usual da série, 1:6"))
        return values


_ABOUT_THE_ROW = ("name", "shape", "family", "aliases", "unsafe")
_KEYS = {key: about for spec in SHAPES.values() for key, about in spec.keys.items()}
_NAMES = ("name", "section", "nome", "perfil")
_SYNONYMS = dict.fromkeys(_NAMES, "name") | {
    "forma": "shape",
    "series": "family",
    "massa": "mass",
    "rz_min": "r_min",
    "It": "J",
}
# What publishers' tables also print, and nothing here uses.
_UNUSED = ("note", "notes", "obs", "source", "copies", "rt", "d_nominal")
_HEADINGS = (*_ABOUT_THE_ROW, *_KEYS, *_SYNONYMS, *_UNUSED, "d_flat", "H", "B")
_LENGTHS = re.compile(r"(?:mm|cm|m|in|pol)\^?[2346²³⁴⁶]?", re.IGNORECASE)
_UNIT_ENDING = re.compile(rf"(.+?)[_ ](kg[_/ ]m|{_LENGTHS.pattern})", re.IGNORECASE)
_MOST_ROWS = 20_000


def _split(heading: str) -> tuple[str, str]:
    name, unit = split_heading(heading)
    if not unit and (match := _UNIT_ENDING.fullmatch(name)):
        return match[1], re.sub("[_ ]", "/", match[2])
    return name, unit


def family_of(name: str) -> str:
    """The letters that open a name."""
    key = section_key(name)
    return "2L" if key[:2] == (2, "L") else next((token for token in key if isinstance(token, str)), "")


@cache
def installed(file: str) -> bytes:
    return Path(__file__).with_name(file).read_bytes()


def shipped_rows(file: str, content: bytes) -> Iterator[tuple[Place, dict[str, str]]]:
    for line, row in enumerate(csv.DictReader(io.StringIO(content.decode(), newline="")), start=2):
        yield Place(f"catalogs/{file}", line), row


@lru_cache(maxsize=32)
def read_shipped(source: Source, content: bytes) -> tuple[Entry, ...]:
    rows = list(shipped_rows(source.file, content))
    columns = [_column(heading) for heading in rows[0][1]] if rows else []
    keys = ["h" if column.key == "d_flat" else column.key for column in columns]
    units = {key: column.unit for key, column in zip(keys, columns, strict=True)}
    return tuple(
        Entry(
            brazilian(row["name"]),
            row["name"].split()[0],
            source,
            place,
            {key: text for key, text in zip(keys, row.values(), strict=True) if text},
            units,
        )
        for place, row in rows
    )


def _column(heading: str) -> Column:
    name, unit_text = _split(heading)
    name = re.sub(r"[ -]+", "_", name)
    # Letter case matters only where two headings differ by it alone, as d and D do.
    alike = [known for known in _HEADINGS if known.casefold() == name.casefold()]
    if not alike:
        # A supplier or a price is no concern of ours, but what could be a dimension must not be dropped.
        measured = _LENGTHS.fullmatch(unit_text) or len(name) <= 3
        if not measured and not get_close_matches(name.casefold(), _HEADINGS, cutoff=0.75):
            return Column(name, None)
        raise InputError(f"'{heading}' is not a column of a section table", suggest(name, _HEADINGS))
    key = name if name in alike else alike[0]
    key = _SYNONYMS.get(key, key)
    like = PROPERTY_UNITS.get("d" if key in ("d_flat", "H", "B") else key)
    if like is None:
        return Column(key, None)
    unit = parse_unit(unit_text)
    if unit.dimension != like.dimension:
        cause = f"column '{heading}' has " + ("the wrong unit" if unit_text else "no unit")
        raise InputError(cause, f"head it '{name} ({like.text})'." if like.text else f"head it '{name}'.")
    return Column(key, unit)


def _header(rows: list[Row], shown: str) -> Row:
    for row in rows:
        if len(row.cells) > 1 and any(cell.casefold() in _NAMES for cell in row.cells):
            return row
    remedy = "start the table with its headings, such as: name,shape,d_mm,bf_mm,tw_mm,tf_mm."
    raise InputError("no row has the heading 'name'", remedy, Place(shown, rows[0].line if rows else 1))


def _columns(header: Row, rows: list[Row], shown: str) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    try:
        for index, heading in enumerate(header.cells):
            if not heading:
                if any(row.cell(index) for row in rows):
                    raise InputError(f"column {index + 1} has no heading", "give it one, or remove it.")
            elif (column := _column(heading)).key in (seen.key for seen in columns.values()):
                raise InputError(f"column '{heading}' is repeated", "keep one of the two.")
            elif column.key in _HEADINGS and column.key not in _UNUSED:
                columns[index] = column
    except InputError as error:
        raise error.at(Place(shown, header.line)) from None
    return columns


def _shape_of(name: str, typed: str) -> str:
    """As typed, in any letter case; or else that of the shipped family whose letters open the name."""
    if typed:
        for shape in SHAPES:
            if shape.casefold() == typed.casefold():
                return shape
        raise InputError(f"'{typed}' is not a shape", suggest(typed, SHAPES))
    if (family := family_of(name)) in SHIPPED and section_key(name)[0] == family:
        entries = read_shipped(SHIPPED[family], installed(SHIPPED[family].file))
        return next(entry.cells["shape"] for entry in entries if entry.family == family)
    raise InputError(f"'{name}' has no shape", f"add a column 'shape' with one of: {', '.join(SHAPES)}.")


def _key_for(column: str, shape: str) -> str:
    """Publishers call a tube's sides H and B, and headings in one letter case cannot tell d from D."""
    keys = SHAPES[shape].keys
    options = {"d_flat": ("h",), "H": ("h", "d"), "B": ("b", "bf"), "D": ("d",), "d": ("D",)}
    if shape in ("rect_tube", "box"):
        options |= {"h": ("d",), "b": ("bf",)}
    return next((key for key in (column, *options.get(column, ())) if key in keys), column)


def _entry(cells: dict[str, str], units: Mapping[str, Unit | None], place: Place) -> Entry:
    name = cells.get("name", "")
    if not section_key(name):
        raise InputError("this row has no name", "name the section, or remove the row.")
    shape = _shape_of(name, cells.get("shape", ""))
    # Beside d_flat, h is the depth between the flanges, which follows from d and tf.
    if "d_flat" in cells or shape == "welded_I":
        cells.pop("h", None)
    keys = {column: _key_for(column, shape) for column in cells}
    if len(set(keys.values())) < len(keys):
        twice = [column for column, key in keys.items() if list(keys.values()).count(key) > 1]
        raise InputError(f"{' and '.join(twice)} are one dimension of shape {shape}", "leave one of them empty.")
    kept = {keys[column]: text for column, text in cells.items()} | {"shape": shape}
    kept |= {key: text.casefold() for key, text in kept.items() if key in _KEYS and _KEYS[key].choices}
    family = cells.get("family", "").upper() or family_of(name)
    source = Source(place.file, f"Catálogo do usuário {place.file}")
    return Entry(name, family, source, place, kept, {keys[column]: units[column] for column in keys})


def read_user_table(shown: str, content: bytes) -> list[Entry]:
    table = read_table(content, shown)
    header = _header(table.rows, shown)
    # Printed tables put a dash where a figure does not apply.
    rows = [Row(line, [cell if cell.strip("-–—") else "" for cell in cells]) for line, cells in table.below(header)]
    rows = [row for row in rows if any(row.cells)]
    if not 0 < len(rows) <= _MOST_ROWS:
        cause = f"the table is past the limit of {_MOST_ROWS} sections" if rows else "the table has no sections"
        raise InputError(cause, "list the sections that the project may use, one a row.", Place(shown, header.line))
    columns = _columns(header, rows, shown)
    units = {column.key: column.unit for column in columns.values()}
    numbers = table.numbers(rows, [index for index, column in columns.items() if column.unit])
    entries = []
    for position, row in enumerate(rows):
        cells = {
            column.key: repr(numbers[index][position]) if column.unit else " ".join(row.cell(index).split())
            for index, column in columns.items()
            if row.cell(index)
        }
        try:
            entries.append(_entry(cells, units, Place(shown, row.line)))
        except InputError as error:
            raise error.at(Place(shown, row.line)) from None
    return entries
