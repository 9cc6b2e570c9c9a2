"""`lastro sections`: look a section, a family or a steel up."""

import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lastro.grammar.errors import InputError
from lastro.grammar.files import MEGABYTE, read_bytes
from lastro.grammar.provenance import Given, Origin
from lastro.grammar.quantities import format_number, parse_quantity
from lastro.grammar.units import Unit, parse_unit

if TYPE_CHECKING:
    from lastro.catalogs import Catalog, Section

_LARGEST_CATALOG = 20 * MEGABYTE
_DIMENSIONS = {"L": ("b", "t"), "2L": ("b", "t"), "round_tube": ("D", "t"), "rect_tube": ("d", "bf", "t")}
_Answer = tuple[dict[str, object], list[str]]


def sections(
    name: Annotated[
        str | None,
        typer.Argument(help='A family (W), a section ("W 250 x 32,7") or a steel (MR250).', show_default=False),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in kN, cm and kg/m.")] = False,
    gap: Annotated[
        str | None, typer.Option(help='Between the angles of a 2L, as in "9.5 mm".', show_default=False)
    ] = None,
    catalog: Annotated[
        list[Path] | None, typer.Option(help="Your own CSV catalog. May be repeated.", show_default=False)
    ] = None,
) -> None:
    """List the families and steels, the sections of a family, or the properties of one section or steel."""
    from lastro.catalogs import Catalog

    tables = Catalog({str(path): read_bytes(path, str(path), _LARGEST_CATALOG) for path in catalog or ()})
    spacing = None if gap is None else Given(parse_quantity(gap, parse_unit("mm")), Origin("input", typed=gap))
    if name is None:
        document, lines = _overview(tables)
    elif name.strip().upper() in tables.families():
        document, lines = _family(tables.family(name, spacing))
    else:
        document, lines = _one(tables, name, spacing)
    typer.echo(json.dumps({"format": 1} | document, ensure_ascii=False, indent=2) if as_json else "\n".join(lines))


def _overview(tables: "Catalog") -> _Answer:
    families = {name: tables.family(name, Given(0.0, Origin("program"))) for name in tables.families()}
    steels = tables.steels()
    rows = [(name, str(len(members)), members[0].name, members[-1].name) for name, members in families.items()]
    grades = [(steel.name, *(_shown(key, steel.properties[key]) for key in ("fy", "fu"))) for steel in steels]
    lines = [
        *_aligned([("family", "sections", "lightest", "heaviest"), *rows], "<><<"),
        "",
        *_aligned([("steel", "fy (MPa)", "fu (MPa)"), *grades], "<>>"),
    ]
    counts = {name: len(members) for name, members in families.items()}
    return {"families": counts, "steels": [steel.name for steel in steels]}, lines


def _family(members: Sequence["Section"]) -> _Answer:
    shape = str(members[0].properties["shape"].value)
    wanted = ("mass", *_DIMENSIONS.get(shape, ("d", "bf", "tf", "tw")), "A", "Ix", "Wx", "r_min")
    keys = [key for key in wanted if any(key in member.properties for member in members)]
    rows = [("", *keys), ("", *(_unit(key).text for key in keys))]
    for member in members:
        known = member.properties
        rows.append((member.name, *(_shown(key, known[key]) if key in known else "" for key in keys)))
    return {"sections": [_described(member) for member in members]}, _aligned(rows, "<" + ">" * len(keys))


def _one(tables: "Catalog", name: str, gap: Given | None) -> _Answer:
    try:
        section = tables.section(name, gap)
    except InputError:
        if not (tables.has_steel(name) or name.upper().lstrip().startswith(("A", "MR", "NBR"))):
            raise
        steel = tables.steel(name)
        return {"name": steel.name, "properties": _figures(steel.properties)}, [steel.name, *_listed(steel.properties)]
    return _described(section), [section.name, *_listed(section.properties), *section.notes]


def _unit(key: str) -> Unit:
    from lastro.catalogs import PROPERTY_UNITS

    return parse_unit("MPa") if key in ("fy", "fu") else PROPERTY_UNITS.get(key, parse_unit(""))


def _shown(key: str, given: Given) -> str:
    if isinstance(given.value, str):
        return given.value
    return format_number(_unit(key).from_base(given.value), 4 if given.origin.kind == "geometry" else 7, ".")


def _listed(properties: Mapping[str, Given]) -> list[str]:
    """Texts, then figures from the simplest kind up; the row that they came from is spelled out once."""
    from lastro.catalogs import PROPERTY_UNITS

    order = list(PROPERTY_UNITS)
    rows = []
    sources: dict[str, None] = {}
    for key in sorted(properties, key=lambda key: order.index(key) if key in order else -1):
        origin = properties[key].origin
        how = origin.kind if origin.kind in ("catalog", "input") else f"{origin.kind}: {origin.detail}"
        rows.append((f"  {key}", _shown(key, properties[key]), _unit(key).text, how))
        if origin.kind == "catalog":
            sources[f"catalog: {origin.detail} ({origin.place})"] = None
    return [*_aligned(rows, "<><<"), *sources]


def _described(section: "Section") -> dict[str, object]:
    figures = _figures(section.properties)
    return {"name": section.name, "family": section.family, "properties": figures, "notes": list(section.notes)}


def _figures(properties: Mapping[str, Given]) -> dict[str, object]:
    figures: dict[str, object] = {}
    for key, given in properties.items():
        unit, origin = _unit(key), given.origin
        unit = parse_unit({"mm": "cm", "MPa": "kN/cm2"}.get(unit.text, unit.text))
        figures[key] = {
            "value": given.value if isinstance(given.value, str) else float(f"{unit.from_base(given.value):.15g}"),
            "unit": unit.text,
            "origin": {"kind": origin.kind, "detail": origin.detail, "place": origin.place and str(origin.place)},
        }
    return figures


def _aligned(rows: Iterable[Sequence[str]], sides: str) -> list[str]:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return [
        "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)).rstrip()
        for row in table
    ]
