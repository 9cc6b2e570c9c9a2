"""The steel take-off: length and mass by section, an allowance for connections, and the mass per area."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from lastro.design.jobs import Job
from lastro.design.result import Exhibit, Part, Table
from lastro.grammar.quantities import format_quantity
from lastro.grammar.units import Unit, parse_unit
from lastro.project.model import Project
from lastro.project.search import steel_mass
from lastro.project.takeoff import Item, Takeoff, read_takeoff

_M, _KG, _KG_M, _M2, _KG_M2, _PERCENT = map(parse_unit, ("m", "kg", "kg/m", "m2", "kg/m2", "%"))
_MOST_NAMED = 8


@dataclass(frozen=True, slots=True)
class Line:
    """The items of one section, or one item that has none."""

    items: tuple[Item, ...]

    @property
    def name(self) -> str:
        return self.items[0].section.name if self.items[0].section else self.items[0].name

    @property
    def length(self) -> float:
        return sum(item.count * item.length for item in self.items)

    @property
    def mass(self) -> float:
        return sum(item.count * item.mass for item in self.items)


def takeoff_part(project: Project, jobs: Sequence[Job]) -> Part:
    if (takeoff := read_takeoff(project)) is None:
        return Part()
    counted = [job for job in jobs if job.section and job.member.standard.edition.subject == "steel"]
    grouped: dict[object, list[Item]] = {}
    for item in (*_members(counted), *takeoff.items):
        grouped.setdefault((item.section.name, steel_mass(item.section)) if item.section else id(item), []).append(item)
    lines = [Line(tuple(items)) for items in grouped.values()]
    others = [job.member.name for job in jobs if job.section and job.member.standard.edition.subject != "steel"]
    return Part(lambda: (_exhibit(takeoff, lines, others),), {"takeoff": _data(takeoff, lines)})


def _members(jobs: Sequence[Job]) -> Iterator[Item]:
    for job in jobs:
        count = int(job.record["count"].value) if "count" in job.record else 1
        # A member with no length is refused by the checks, which run first.
        if count and job.section:
            length = float(job.record["L"].value)
            yield Item(job.member.name, job.section, count, length, length * steel_mass(job.section))


def _data(takeoff: Takeoff, lines: Sequence[Line]) -> dict[str, Any]:
    """In m and kg, as a steel list is."""

    def figure(value: float, unit: Unit) -> dict[str, object]:
        return {"value": unit.from_base(value), "unit": unit.text}

    mass = sum(line.mass for line in lines)
    total = mass * (1 + takeoff.allowance)
    return {
        "lines": [
            {
                "name": line.name,
                "length": figure(line.length, _M) if line.length else None,
                "mass": figure(line.mass, _KG),
            }
            for line in lines
        ],
        "mass": figure(mass, _KG),
        "allowance": figure(total - mass, _KG),
        "total": figure(total, _KG),
        **({"per_area": figure(total / takeoff.area, _KG_M2)} if takeoff.area else {}),
    }


def _few(names: Sequence[str]) -> str:
    return "; ".join(names[:_MOST_NAMED]) + (f"; e mais {len(names) - _MOST_NAMED}" if len(names) > _MOST_NAMED else "")


def _row(line: Line) -> tuple[Any, ...]:
    if section := line.items[0].section:
        pieces = _few([f"{item.name}: {item.count} × {format_quantity(item.length, _M)}" for item in line.items])
        return line.name, pieces, (line.length, _M), (steel_mass(section), _KG_M), (line.mass, _KG)
    return line.name, f"{line.items[0].count} × {format_quantity(line.items[0].mass, _KG)}", "", "", (line.mass, _KG)


def _exhibit(takeoff: Takeoff, lines: Sequence[Line], others: Sequence[str]) -> Exhibit:
    mass = sum(line.mass for line in lines)
    total, rows = mass * (1 + takeoff.allowance), [_row(line) for line in lines]
    if takeoff.allowance:
        share = f"{format_quantity(takeoff.allowance, _PERCENT)} da soma"
        rows += [("Soma", "", "", "", (mass, _KG)), ("Ligações", share, "", "", (mass * takeoff.allowance, _KG))]
    rows.append(("Total", "", "", "", (total, _KG)))
    if takeoff.area:
        rows.append(
            ("Taxa de aço", f"total ÷ {format_quantity(takeoff.area, _M2)}", "", "", (total / takeoff.area, _KG_M2))
        )
    notes = ["Comprimentos teóricos, sem perdas de corte" + ("." if takeoff.allowance else " e sem as ligações.")]
    notes += [f"Informados à parte, fora da verificação: {_few([item.name for item in takeoff.items])}."] * bool(
        takeoff.items
    )
    notes += [f"Não constam, por não serem de aço: {_few(others)}."] * bool(others)
    header = ("Seção", "Peças", "Comprimento", "Massa linear", "Massa")
    return Exhibit(
        "Lista de aço", content=(Table("Comprimento e massa por seção", header, tuple(rows), " ".join(notes)),)
    )
