"""Structural steels by name."""

from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from lastro.catalogs.names import steel_key
from lastro.catalogs.tables import shipped_rows
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin
from lastro.grammar.units import parse_unit

STEELS = "steels.csv"


@dataclass(frozen=True, slots=True, eq=False)
class Steel:
    """`properties` holds `fy` and `fu`, in kN/cm²."""

    name: str
    properties: Mapping[str, Given]


@lru_cache(maxsize=4)
def steels_by_key(table: bytes) -> Mapping[str, list[Steel]]:
    """A key that holds several steels lacks its grade."""
    index: dict[str, list[Steel]] = {}
    for place, row in shipped_rows(STEELS, table):
        origin = Origin("catalog", f"Aço {row['name']}: {row['source']}", place)
        strengths = {key: Given(parse_unit("MPa").to_base(int(row[f"{key}_MPa"])), origin) for key in ("fy", "fu")}
        steel = Steel(row["name"], strengths)
        for name in filter(None, (row["name"], *row["aliases"].split("|"))):
            index.setdefault(steel_key(name), []).append(steel)
    return index


def all_steels(table: bytes) -> list[Steel]:
    return list(dict.fromkeys(steel for steels in steels_by_key(table).values() for steel in steels))


def find_steel(name: str, table: bytes) -> Steel:
    index, key = steels_by_key(table), steel_key(name)
    found = index.get(key, [])
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(f"'{name}' names more than one steel", f"write one of: {', '.join(s.name for s in found)}.")
    near = dict.fromkeys(steel.name for match in get_close_matches(key, index) for steel in index[match])
    names = ", ".join(near or (steel.name for steel in all_steels(table)))
    remedy = f"{'the nearest are' if near else 'use one of'}: {names}. For any other steel, give fy and fu."
    raise InputError(f"'{name[:60]}' is not a known steel", remedy)
