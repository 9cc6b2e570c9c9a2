"""Finding a section or a steel by name."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from functools import lru_cache
from types import MappingProxyType

from lastro.catalogs import angles
from lastro.catalogs.names import Key, angle_keys, nearest, section_key, steel_key
from lastro.catalogs.section import PROPERTY_UNITS, Section, Sheet
from lastro.catalogs.shapes import FIGURES, work_out
from lastro.catalogs.steels import STEELS, Steel, all_steels, find_steel, steels_by_key
from lastro.catalogs.tables import SHIPPED, Entry, installed, read_shipped, read_user_table
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Given
from lastro.grammar.quantities import format_quantity

_PAIRS = "2L"
# A tabled area this close to the computed one differs by its rounding alone.
_ROUNDING = 1.005


class Catalog:
    """The shipped tables, each read when a name first needs it, and the user's own, by file name and content.

    `consulted` are the shipped tables that it has looked in. In a replay, `shipped` takes the place of them all.
    """

    def __init__(
        self, user_tables: Mapping[str, bytes] = MappingProxyType({}), shipped: Mapping[str, bytes] | None = None
    ) -> None:
        self.consulted: dict[str, bytes] = {}
        self._shipped = shipped
        self._own = [entry for shown, content in user_tables.items() for entry in read_user_table(shown, content)]
        self._own_index: dict[Key, list[Entry]] = {}
        self._built: dict[tuple[Entry, Given | None], Section] = {}
        self._found: dict[str, tuple[Entry, bool]] = {}
        for entry in self._own:
            self._admit(entry)

    def section(self, name: str, gap: Given | None = None) -> Section:
        """`gap` parts the angles of a 2L, and is ignored by any other section."""
        if name not in self._found:
            self._found[name] = self._find(name)
        entry, paired = self._found[name]
        return self._build(entry, _required(gap, name) if paired else None)

    def family(self, name: str, gap: Given | None = None) -> list[Section]:
        """Lightest first, and at equal mass the shallowest."""
        family = name.strip().upper()
        if family not in self.families():
            raise InputError(f"'{name[:60]}' is not a family of sections", suggest(family, self.families()))
        members = [self._build(entry, None) for entry in self._entries(family)]
        if family == _PAIRS:
            equal = [entry for entry in self._entries("L") if _is_equal_angle(self._build(entry, None))]
            members += [self._build(entry, _required(gap, name)) for entry in equal]
        return sorted(members, key=_bulk)

    def families(self) -> list[str]:
        shipped = [family for name in SHIPPED for family in ((name, _PAIRS) if name == "L" else (name,))]
        return list(dict.fromkeys([*shipped, *(entry.family for entry in self._own if entry.family)]))

    def steel(self, name: str) -> Steel:
        return find_steel(name, self._table(STEELS))

    def has_steel(self, name: str) -> bool:
        """True also of a name that lacks its grade, which `steel` then asks for."""
        return steel_key(name) in steels_by_key(self._table(STEELS))

    def steels(self) -> list[Steel]:
        return all_steels(self._table(STEELS))

    def _table(self, file: str) -> bytes:
        if self._shipped is None or file in self._shipped:
            self.consulted[file] = installed(file) if self._shipped is None else self._shipped[file]
        return self.consulted.get(file, b"")

    def _index(self, family: str) -> Mapping[Key, list[Entry]]:
        return _shipped_index(family, self._table(SHIPPED[family].file)) if family else {}

    def _admit(self, entry: Entry) -> None:
        for key in dict.fromkeys(section_key(name) for name in (entry.name, *entry.listed("aliases"))):
            if rivals := self._matches(key) or self._matches(_single(key)):
                cause = f"'{entry.name}' has a name that is taken by {rivals[0].name} ({rivals[0].place})"
                remedy = "remove the row, or give it a name of its own, such as one that ends with its maker."
                raise InputError(cause, remedy, entry.place)
            self._own_index[key] = [entry]
        self._build(entry, None)

    def _matches(self, key: Key) -> list[Entry]:
        return self._own_index.get(key) or self._index(_letters(key)).get(key, [])

    def _entries(self, family: str) -> list[Entry]:
        shipped = read_shipped(SHIPPED[family], self._table(SHIPPED[family].file)) if family in SHIPPED else ()
        return [entry for entry in (*shipped, *self._own) if entry.family == family]

    def _find(self, name: str) -> tuple[Entry, bool]:
        key = section_key(name)
        paired = key not in self._own_index and _single(key) != key
        key, prefix = (_single(key), "2") if paired else (key, "")
        found = self._matches(key)
        if len(found) == 1:
            return found[0], paired
        if found:
            names = " or ".join(f"'{prefix}{entry.name}'" for entry in found)
            raise InputError(f"'{name}' names more than one section", f"write {names}.")
        raise InputError(f"'{name[:60]}' is not in the section catalogs", self._remedy(name, key, prefix))

    def _remedy(self, name: str, key: Key, prefix: str) -> str:
        index = {**self._index(_letters(key)), **self._own_index}
        kin = {other: [entry.name for entry in index[other]] for other in index if other[:1] == key[:1]}
        near = nearest(key, kin) or get_close_matches(name[:60], [entry.name for entry in self._own])
        if not near and len(key) > 1:
            # The letters may be the slip: look for those figures in every family.
            near = [entry.name for family in SHIPPED for entry in self._matches((family, *key[1:]))]
        otherwise = "Any other section is given by its shape and dimensions, or in your own catalog."
        if near:
            return f"the nearest are {'; '.join(prefix + other for other in near)}. {otherwise}"
        return f"start the name with its family, as in W 250 x 32,7: {', '.join(self.families())}. {otherwise}"

    def _build(self, entry: Entry, gap: Given | None) -> Section:
        if (entry, gap) not in self._built:
            self._built[entry, gap] = _section(entry) if gap is None else _pair(self._build(entry, None), gap)
        return self._built[entry, gap]


def _letters(key: Key) -> str:
    return key[0] if key and isinstance(key[0], str) and key[0] in SHIPPED else ""


def _single(key: Key) -> Key:
    return key[1:] if key[:2] == (2, "L") else key


def _required(gap: Given | None, name: str) -> Given:
    if gap is None:
        remedy = "add the distance between their backs, such as gap: 9.5 mm (--gap in `lastro sections`)."
        raise InputError(f"'{name}' is a pair of angles, and needs a gap", remedy)
    return gap


def _bulk(section: Section) -> tuple[float, float]:
    s = Sheet(section.properties)
    if "mass" not in s:
        s.weigh()
    return s["mass"], s.or_zero("d")


def _keys(entry: Entry) -> Iterator[Key]:
    name = section_key(entry.name)
    yield name
    yield from map(section_key, entry.listed("aliases"))
    if entry.family == "L":
        yield from angle_keys(name, entry.cells["b"], entry.cells["t"], entry.cells.get("mass", ""))


@lru_cache(maxsize=32)
def _shipped_index(family: str, table: bytes) -> Mapping[Key, list[Entry]]:
    index: dict[Key, list[Entry]] = {}
    for entry in read_shipped(SHIPPED[family], table):
        if entry.family == family:
            for key in dict.fromkeys(_keys(entry)):
                index.setdefault(key, []).append(entry)
    return index


def _without(values: Mapping[str, Given], keys: Iterable[str]) -> dict[str, Given]:
    return {key: values[key] for key in values if key not in keys}


def _replacement(key: str, tabled: Given, computed: float) -> str:
    before, after = (format_quantity(value, PROPERTY_UNITS[key]) for value in (float(tabled.value), computed))
    symbol = key.replace("_", "")
    return f"O catálogo dá {symbol} = {before}, acima do calculado pelas dimensões; adotou-se o menor, {after}."


def _section(entry: Entry) -> Section:
    shape, tabled, unsafe = entry.cells["shape"], entry.values(), entry.listed("unsafe")
    for key in unsafe:
        if key not in tabled or key not in FIGURES:
            cause = f"'{key}' is marked unsafe, but is not a figure of this row"
            raise InputError(cause, suggest(key, tabled.keys() & FIGURES.keys()), entry.place)
    try:
        if entry.source.trust == "all":
            sheet = work_out(shape, _without(tabled, unsafe))
        else:
            sheet = work_out(shape, _without(tabled, FIGURES))
    except InputError as error:
        raise error.at(entry.place) from None
    if entry.source.trust == "lesser_area":
        # The radii stay those of the outline: a smaller area must not make the member stockier.
        sheet.properties["mass"] = tabled["mass"]
        if float(tabled["A"].value) < sheet["A"]:
            sheet.properties["A"] = tabled["A"]
        elif float(tabled["A"].value) > sheet["A"] * _ROUNDING:
            unsafe.append("A")
    notes = [*sheet.notes, *(_replacement(key, tabled[key], sheet[key]) for key in unsafe)]
    return Section(entry.name, entry.family, sheet.properties, tuple(notes))


def _is_equal_angle(section: Section) -> bool:
    return section.properties["shape"].value == "L" and section.properties["symmetry"].value == "x"


def _pair(single: Section, gap: Given) -> Section:
    if not _is_equal_angle(single):
        remedy = "give the pair by its dimensions, with shape: 2L and back_to_back."
        raise InputError(f"'{single.name}' is not an equal angle, so its name does not describe a pair", remedy)
    sheet = Sheet({"gap": gap})
    angles.pair(sheet, Sheet(single.properties))
    notes = tuple(f"Em cada cantoneira: {note[0].lower()}{note[1:]}" for note in single.notes)
    return Section(f"2{single.name}", _PAIRS, sheet.properties, notes)
