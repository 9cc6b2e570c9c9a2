"""One member of the project file, with `defaults` under it, typed by its standard's declarations."""

import re
from collections.abc import Mapping
from functools import cached_property

from lastro.catalogs import SHAPES, KeySpec, Section, build_section
from lastro.engine import model as m
from lastro.engine.document import Entries, Node, Word
from lastro.engine.fields import Fields, as_choice, as_word, placed, recognise, unknown_key
from lastro.engine.records import NAME, Record, read_given, read_into
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Place
from lastro.grammar.units import ONE, parse_unit
from lastro.project.forces import read_effects, read_forces
from lastro.project.model import Member, Project, Standard

FORCE_KEYS = ("forces", "effects", "beam", "bars")
MEMBER_KEYS = ("section", "gap", "material", "standard", "group", "note", "carries", *FORCE_KEYS)
SEARCH_WORD = "lightest"


def is_search(node: Node | None) -> bool:
    """Whether `section` asks for a search: `lightest W`, or `{lightest: ...}`."""
    if isinstance(node, Entries):
        return any(key.casefold() == SEARCH_WORD for key in node.values)
    return isinstance(node, Word) and node.text.casefold().startswith(SEARCH_WORD)


def read_gap(nodes: Mapping[str, Node]) -> Given | None:
    if "gap" not in nodes:
        return None
    declared = m.Input(
        "gap", "gap", "", "number", "", nodes["gap"].place, unit=parse_unit("mm"), bounds=((">=", "0", 0.0),)
    )
    return read_given(declared, nodes["gap"])


def action_names(standard: Standard) -> list[str]:
    return [action[NAME].value for action in standard.record.get("actions", ())]


def effect_inputs(standard: Standard) -> dict[str, m.Input]:
    """What an action can cause in a member, by key."""
    actions = standard.rulebook.declared("project").get("actions")
    return {field.key: field for field in actions.fields if field.source == "effects"} if actions else {}


class _Vocabulary:
    """The keys that members under one standard may use."""

    def __init__(self, standard: Standard) -> None:
        self.standard = standard
        self.inputs = standard.rulebook.declared("member", "material")
        self.keys = {*MEMBER_KEYS, *self.inputs}
        self.forces = standard.rulebook.declared("forces")
        self.effects = effect_inputs(standard)
        self.actions = action_names(standard)
        self.from_catalog = standard.rulebook.declared("material")


class MemberReader:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._vocabularies = [_Vocabulary(standard) for standard in project.standards if standard.checks_members]
        self._keys = {*MEMBER_KEYS, *(key for vocabulary in self._vocabularies for key in vocabulary.keys)}
        editions = [standard.edition for standard in project.standards]
        self._retired = {key: edition.name for edition in editions for key in edition.retired_keys}
        self._warned: set[str] = set()

    @cached_property
    def _defaults(self) -> dict[str, Node]:
        node = self._project.nodes.get("defaults")
        return self._known(Fields(node, "'defaults'", self._keys, lenient=True), "defaults", self._keys) if node else {}

    def _known(self, fields: Fields, name: str, keys: set[str]) -> dict[str, Node]:
        for key, place in fields.unknown.items():
            if self._project.ignored is not None:
                self._project.ignored.append((name, key, place))
            elif (retired := recognise(key, self._retired)) is None:
                raise unknown_key(key, fields.what, keys, place)
            elif retired not in self._warned:
                self._warned.add(retired)
                edition = self._retired[retired]
                self._project.warnings.append(f"{place}: {edition} has no use for '{retired}', which is passed over")
                self._project.remarks.append(f"O dado {retired} do projeto não tem uso na {edition}.")
        return fields.values

    def read(self, name: str, place: Place, node: Node) -> Member:
        if not self._vocabularies:
            remedy = "add a steel or timber edition to 'standards', as in NBR 8800:2024."
            raise InputError("no standard of the project checks members", remedy, place)
        vocabulary = self._vocabulary(node, place)
        own = self._known(Fields(node, f"member '{name}'", vocabulary.keys, lenient=True), name, vocabulary.keys)
        ways = [key for key in FORCE_KEYS if key in own]
        nodes = {
            key: value
            for key, value in self._defaults.items()
            if key in vocabulary.keys and not (ways and key in FORCE_KEYS)
        } | own
        if len(ways := [key for key in FORCE_KEYS if key in nodes]) > 1:
            cause = f"member '{name}' has both '{ways[0]}' and '{ways[1]}'"
            raise InputError(cause, "give its forces in one way only.", nodes[ways[1]].place)
        member = Member(name, place, vocabulary.standard, {}, {key: nodes[key] for key in MEMBER_KEYS if key in nodes})
        for key, value in nodes.items():
            if key in vocabulary.inputs:
                read_into(member.record, vocabulary.inputs[key], value)
        self._read_material(member, vocabulary, own)
        member.section = read_section(self._project, nodes)
        member.remarks = _other_name(member.section, nodes.get("section"))
        member.group, member.note = (
            as_word(nodes[key], key).text if key in nodes else None for key in ("group", "note")
        )
        if "forces" in nodes:
            member.forces = read_forces(nodes["forces"], vocabulary.forces)
        if "effects" in nodes:
            member.effects = read_effects(nodes["effects"], vocabulary.effects, vocabulary.actions)
        return member

    def _vocabulary(self, node: Node, place: Place) -> _Vocabulary:
        """The standard that the member names, or else the one that knows its material, or else its keys."""
        if len(self._vocabularies) == 1 and not (isinstance(node, Entries) and "standard" in node.values):
            return self._vocabularies[0]
        own = Fields(node, "a member", self._keys, lenient=True).values
        nodes = self._defaults | own
        if "standard" in nodes:
            named = {vocabulary.standard.edition.name: vocabulary for vocabulary in self._vocabularies}
            return named[as_choice(nodes["standard"], "standard", named)]
        stands_for_material = any(key in v.from_catalog for v in self._vocabularies for key in own)
        if "material" in (own if stands_for_material else nodes):
            word = as_word(nodes["material"], "material")
            for vocabulary in self._vocabularies:
                if self._knows_material(vocabulary, word.text):
                    return vocabulary
            tabled = [
                name for v in self._vocabularies if "material" in v.inputs for name in v.inputs["material"].choices
            ]
            remedy = f"name a steel that 'lastro sections' lists, or one of: {', '.join(tabled)}."
            raise InputError(f"unknown material '{word.text}'", remedy, word.place)
        return max(self._vocabularies, key=lambda v: (len(own.keys() & v.keys), bool(v.from_catalog)))

    def _knows_material(self, vocabulary: _Vocabulary, name: str) -> bool:
        if declared := vocabulary.inputs.get("material"):
            return recognise(name, {**declared.aliases, **declared.choices}) is not None
        return bool(vocabulary.from_catalog) and self._project.catalog.has_steel(name)

    def _read_material(self, member: Member, vocabulary: _Vocabulary, own: Mapping[str, Node]) -> None:
        if "material" not in member.nodes:
            return
        if declared := vocabulary.inputs.get("material"):
            choice = member.record[declared.symbol].value
            member.material = declared.choices.get(choice, choice)
            return
        word = as_word(member.nodes["material"], "material")
        with placed(word.place):
            steel = self._project.catalog.steel(word.text)
        replaced = []
        for key, declared in vocabulary.from_catalog.items():
            if key in steel.properties:
                # A default strength must not override the steel that this member names for itself.
                if declared.symbol not in member.record or ("material" in own and key not in own):
                    member.record[declared.symbol] = steel.properties[key]
                else:
                    replaced.append(key)
        if "fy" in replaced and "fu" not in replaced:
            member.record["f_y_replaced"] = Given(True, Origin("program"))
        member.material = steel.name + (f" (com {' e '.join(replaced)} do projeto)" if replaced else "")


def read_section(project: Project, nodes: Mapping[str, Node]) -> Section | None:
    """From the keys `section` and `gap`. None where there is no section, or it is to be searched for."""
    node = nodes.get("section")
    if node is None or is_search(node):
        return None
    with placed(node.place):
        if not isinstance(node, Entries):
            return project.catalog.section(as_word(node, "section").text, read_gap(nodes))
        shape = as_choice(Fields(node, "'section'", ("shape",), lenient=True).need("shape"), "shape", SHAPES)
        declared = {key: _dimension(key, spec, node.place) for key, spec in SHAPES[shape].keys.items()}
        values = Fields(node, f"a section of shape {shape}", ("shape", *declared)).values
        given: Record = {key: read_given(declared[key], value) for key, value in values.items() if key != "shape"}
        if "gap" in declared and "gap" not in given and (gap := read_gap(nodes)):
            given["gap"] = gap
        return build_section(shape, given)


def _other_name(section: Section | None, node: Node | None) -> tuple[str, ...]:
    """A reviewer who holds the drawings must be able to match `L 101,6 x 9,8` with the catalog's `L 4 x 1/4`."""
    if section is None or not isinstance(node, Word) or node.text == section.name:
        return ()
    typed, listed = (re.findall(r"[1-9]\d*", name) for name in (node.text, section.name))
    return () if typed == listed else (f"No projeto, a seção {section.name} tem o nome {node.text}.",)


def _dimension(key: str, spec: KeySpec, place: Place) -> m.Input:
    kind = "choice" if spec.choices else "number"
    return m.Input(key, key, "", kind, "", place, unit=spec.unit or ONE, choices=dict.fromkeys(spec.choices, ""))
