"""The sections that `section: lightest ...` asks to be tried."""

from dataclasses import dataclass

from lastro.catalogs import Section
from lastro.catalogs.section import STEEL_DENSITY
from lastro.engine.document import Entries, Node, Word
from lastro.engine.fields import Fields, as_word, placed
from lastro.grammar.errors import InputError
from lastro.grammar.numeric import compare
from lastro.grammar.provenance import Place
from lastro.project.beam_keys import SEARCH_KEYS, listed, read_number
from lastro.project.members import SEARCH_WORD, read_gap, read_section
from lastro.project.model import Member, Project


@dataclass(frozen=True, slots=True)
class Search:
    """`candidates` are lightest first, and at equal mass the shallowest. `families` are those named whole."""

    candidates: tuple[Section, ...]
    families: tuple[str, ...]
    max_depth: float | None
    place: Place


def steel_mass(section: Section) -> float:
    """Per length. A solid section has no mass of its own, since it may be timber."""
    properties = section.properties
    return float(properties["mass"].value) if "mass" in properties else float(properties["A"].value) * STEEL_DENSITY


def _depth(section: Section) -> float:
    return float(section.properties["d"].value) if "d" in section.properties else float("inf")


def read_search(project: Project, member: Member) -> Search:
    node, limit = member.nodes["section"], None
    if isinstance(node, Entries):
        fields = Fields(node, "a section search", SEARCH_KEYS)
        items = listed(SEARCH_KEYS, SEARCH_WORD, fields.need(SEARCH_WORD))
        limit = read_number(SEARCH_KEYS, "max_depth", fields.need("max_depth")) if "max_depth" in fields else None
    else:
        named = as_word(node, "section").text[len(SEARCH_WORD) :].replace(",", " ").split()
        items = [Word(name, node.place) for name in named]
        for name in named or [""]:
            if name.upper() not in project.catalog.families():
                remedy = f"name a family ({', '.join(project.catalog.families())}), or write {{lightest: [a, b]}}."
                raise InputError(
                    f"'{name}' is not a family of sections" if name else "'lightest' of what?", remedy, node.place
                )
    sections, families = _sections(project, member, items)
    fitting = [section for section in sections if limit is None or compare("<=", _depth(section), limit)]
    if not fitting:
        raise InputError("no section of the search is within 'max_depth'", "allow a greater depth.", node.place)
    return Search(tuple(sorted(fitting, key=lambda s: (steel_mass(s), _depth(s)))), families, limit, node.place)


def _sections(project: Project, member: Member, items: list[Node]) -> tuple[list[Section], tuple[str, ...]]:
    sections, families = [], []
    for item in items:
        if isinstance(item, Word) and item.text.upper() in project.catalog.families():
            families.append(item.text.upper())
            with placed(item.place):
                sections += project.catalog.family(item.text, read_gap(member.nodes))
        elif section := read_section(project, {**member.nodes, "section": item}):
            sections.append(section)
        else:
            raise InputError("a search lies inside a search", "list families and sections only.", item.place)
    return list(dict.fromkeys(sections)), tuple(families) if len(families) == len(items) else ()
