"""The project's `takeoff`, typed."""

from dataclasses import dataclass

from lastro.catalogs import Section
from lastro.engine.document import Node, Word
from lastro.engine.fields import Fields, as_flag, as_list
from lastro.grammar.errors import InputError
from lastro.project.beam_keys import ITEM_KEYS, TAKEOFF_KEYS, read_number
from lastro.project.members import read_section
from lastro.project.model import Project
from lastro.project.search import steel_mass


@dataclass(frozen=True, slots=True)
class Item:
    """`length` and `mass` are those of one piece."""

    name: str
    section: Section | None
    count: int
    length: float
    mass: float


@dataclass(frozen=True, slots=True)
class Takeoff:
    area: float | None = None
    allowance: float = 0.0
    items: tuple[Item, ...] = ()


def read_takeoff(project: Project) -> Takeoff | None:
    """None for `takeoff: false`."""
    node = project.nodes["takeoff"]
    if isinstance(node, Word):
        return Takeoff() if not node.text or as_flag(node, "takeoff") else None
    fields = Fields(node, "'takeoff'", TAKEOFF_KEYS)
    area, allowance = (
        read_number(TAKEOFF_KEYS, k, fields.need(k)) if k in fields else None for k in ("area", "allowance")
    )
    if not 0 <= (allowance or 0) < 1:
        cause = f"allowance: '{fields.text('allowance')}' is out of range"
        raise InputError(cause, "give a share of the mass under 100 %, as in 10 %.", fields.need("allowance").place)
    return Takeoff(area, allowance or 0.0, tuple(_item(project, item) for item in as_list(fields.get("items"))))


def _item(project: Project, node: Node) -> Item:
    fields = Fields(node, "an item of the take-off", ITEM_KEYS)
    name = fields.word("name").text
    count = int(read_number(ITEM_KEYS, "count", fields.need("count"))) if "count" in fields else 1
    if fields.one_of(("section", "mass")) == "mass":
        if "length" in fields:
            raise InputError("'length' goes with 'section', not with 'mass'", "remove it.", fields.need("length").place)
        return Item(name, None, count, 0.0, read_number(ITEM_KEYS, "mass", fields.need("mass")))
    if (section := read_section(project, fields.values)) is None:
        raise InputError("an item is not checked, so it has no lightest section", "name its section.", fields.place)
    length = read_number(ITEM_KEYS, "length", fields.need("length"))
    return Item(name, section, count, length, length * steel_mass(section))
