"""Every key of a project file, gathered from the clauses and the readers, for the schema and the reference page."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from lastro.catalogs import SHAPES
from lastro.engine import model as m
from lastro.engine.diff.editions import typed_inputs
from lastro.engine.selection import COMMON, Selection
from lastro.grammar import tree as t
from lastro.grammar.printer import to_text
from lastro.project import beam_keys, members, reader
from lastro.project.exports.source import KEYS as EXPORT_KEYS
from lastro.project.exports.table import FORCES

_PROJECT = {
    "format": "The format of the file: 1",
    "title": "The memorial's title",
    "title_block": "The title block of the first page",
    "paragraphs": "Your own paragraphs, printed where their keys say",
    "standards": "The editions to apply, one of each subject",
    "clauses": "Your own folders of clause files",
    "catalogs": "Your own CSV catalogs of sections or steels",
    "defaults": "Keys that lie under every member",
    "members": "The members, by name",
    "members_file": "Spreadsheets with a member in each row",
    "forces_file": "The analysis export that members take their `bars` from: its path, or a mapping",
}
_TITLE_BLOCK = {
    "work": "The work",
    "client": "The client",
    "place": "Where the work stands",
    "engineer": "The engineer who signs",
    "crea": "Their CREA registration",
    "art": "The ART number",
    "revision": "The revision",
    "date": "The date of issue; today if left out",
    "logo": "The path of a PNG or JPEG picture",
}
_PARAGRAPHS = {
    "introduction": "Opens the memorial",
    "materials": "Stands with the materials",
    "actions": "Stands with the actions",
    "conclusion": "Closes the memorial",
}
_MEMBER = {
    "section": "A catalog name, `lightest` and a family, or a mapping with a `shape` and its dimensions",
    "gap": "The gap between the angles of a pair",
    "material": "A steel of the catalog, or a timber class",
    "standard": "The edition that checks this member, where its material does not tell",
    "group": "Members of one group are reported together",
    "note": "Your own words, printed with the member",
    "forces": "Design forces: one set, or a list of sets with a `name` each",
    "effects": "Characteristic effects, under the name of each action",
    "bars": "Its bars in `forces_file`: labels, and ranges such as 10-40",
}


@dataclass(frozen=True)
class Key:
    """`type` is an input's, `mapping`, or `any`. `words` may stand for a number. With no `editions`, it is for all.

    `many` also takes a list, and `named` is a mapping of the user's names. `bare` lets a word stand for a mapping.
    """

    doc: str
    type: str = "text"
    unit: str = ""
    choices: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    limits: str = ""
    default: str = ""
    required: bool = False
    many: bool = False
    named: bool = False
    bare: bool = False
    fields: Mapping[str, "Key"] = field(default_factory=dict)
    editions: tuple[str, ...] = ()
    bounds: tuple[tuple[str, float], ...] = ()


Keys = dict[str, Key]


def _default(tree: t.Expr, keys: Mapping[str, str]) -> str:
    """In the project's own keys. One that rests on a rule is left to the key's `doc` to explain."""
    if not t.names(tree).keys() <= keys.keys():
        return ""
    renamed = t.rewrite(tree, lambda node: t.Symbol(keys[node.name]) if isinstance(node, t.Symbol) else None)
    return to_text(renamed).strip('"')


def _declared(declared: m.Input, edition: str, keys: Mapping[str, str]) -> Key:
    typed = [inner for inner in declared.fields if inner.source not in ("effects", "program")]
    fields = {inner.key: _declared(inner, edition, keys) for inner in typed}
    listed = declared.type == "list" and not declared.named
    return Key(
        doc=declared.doc or declared.name,
        type="mapping" if declared.fields else declared.type,
        unit=declared.unit.text,
        choices=tuple(declared.choices),
        words=tuple(declared.aliases),
        limits=", ".join(f"{relation} {written}" for relation, written, _ in declared.bounds),
        default=_default(declared.default.tree, keys) if declared.default else "",
        many=listed,
        named=declared.named,
        bare=len(typed) == 1,
        fields=({"name": Key("Your own name for it", editions=(edition,))} if listed else {}) | fields,
        editions=(edition,),
        bounds=tuple((relation, bound) for relation, _, bound in declared.bounds),
    )


def _loosest(*bounds: Sequence[tuple[str, float]]) -> Iterator[tuple[str, float]]:
    for side, sign in ((">", 1), ("<", -1)):
        found = [bound for each in bounds for bound in each if side in bound[0]]
        if len(found) == len(bounds):
            yield min(found, key=lambda bound: (sign * bound[1], "=" not in bound[0]))


def merged(groups: Iterable[Keys]) -> Keys:
    """A key that several editions declare takes what any of them allows."""
    found: Keys = {}
    for name, key in (entry for group in groups for entry in group.items()):
        old = found.get(name, key)
        alike = (old.type, old.unit == "") == (key.type, key.unit == "")
        found[name] = replace(
            key,
            type=key.type if alike else "any",
            choices=tuple(dict.fromkeys((*old.choices, *key.choices))),
            words=tuple(dict.fromkeys((*old.words, *key.words))),
            bare=old.bare or key.bare,
            fields=merged([dict(old.fields), dict(key.fields)]),
            editions=tuple(dict.fromkeys((*old.editions, *key.editions))),
            bounds=tuple(_loosest(old.bounds, key.bounds)),
        )
    return found


def declared_keys(selection: Selection, *sources: str) -> Keys:
    rulebook = selection.rulebook
    inputs = [inner for outer in rulebook.inputs for inner in outer.with_fields()]
    keys = {declared.symbol: ".".join(path[1:]) for path, declared in typed_inputs(rulebook).items()}
    wanted = [
        declared for declared in (inputs if "effects" in sources else rulebook.inputs) if declared.source in sources
    ]
    return {declared.key: _declared(declared, selection.edition.name, keys) for declared in wanted}


def of_members(selections: Sequence[Selection]) -> list[Selection]:
    return [s for s in selections if s.edition.subject != COMMON and s.rulebook.checks]


def _coded(key: beam_keys.Key, name: str, declared: Keys) -> Key:
    if key.type == "mapping" and not key.fields:
        return replace(declared[name], doc=key.doc, editions=())
    choice = key.type == "choice"
    return Key(
        doc=key.doc,
        type="any" if name in ("section", "lightest") else key.type,
        unit=key.unit,
        choices=key.words if choice else (),
        words=() if choice else key.words,
        limits="> 0" * key.positive,
        required=key.required,
        many=key.many,
        fields={inner: _coded(spec, inner, declared) for inner, spec in key.fields.items()},
        bounds=((">", 0.0),) * key.positive,
    )


def shape_keys() -> dict[str, Keys]:
    return {
        name: {
            key: Key(
                spec.doc,
                "choice" if spec.choices else "number",
                spec.unit.text if spec.unit else "",
                spec.choices,
                required=spec.required,
            )
            for key, spec in shape.keys.items()
        }
        for name, shape in SHAPES.items()
    }


def search_key() -> Key:
    return _coded(beam_keys.SEARCH, "", {})


def member_keys(selections: Sequence[Selection]) -> Keys:
    """Those that the reader knows whatever the edition."""
    checking = of_members(selections)
    forces, effects = (merged(declared_keys(s, source) for s in checking) for source in ("forces", "effects"))
    declared = merged(declared_keys(s, "member") for s in selections if s.edition.subject != COMMON)
    shaped = {
        "section": Key(_MEMBER["section"], "any"),
        "gap": Key(_MEMBER["gap"], "number", "mm", limits=">= 0", bounds=((">=", 0.0),)),
        "bars": Key(_MEMBER["bars"], many=True),
        "forces": Key(_MEMBER["forces"], "mapping", many=True, fields={"name": Key("Names the set"), **forces}),
        "effects": Key(_MEMBER["effects"], "mapping", named=True, fields=effects),
        "beam": _coded(beam_keys.BEAM, "beam", declared),
        "carries": replace(_coded(beam_keys.CARRIES, "carries", declared), bare=True),
    }
    return {name: shaped.get(name) or Key(_MEMBER[name]) for name in members.MEMBER_KEYS}


def project_keys(selections: Sequence[Selection]) -> Keys:
    """`defaults` and `members` have no fields here: theirs are a member's."""

    def worded(name: str, keys: Sequence[str], docs: Mapping[str, str]) -> Key:
        return Key(_PROJECT[name], "mapping", fields={key: Key(docs[key]) for key in keys})

    export = {key: Key(doc, many=key in ("combinations", "ignore")) for key, doc in EXPORT_KEYS.items()}
    export["path"] = replace(export["path"], required=True)
    export["actions"] = replace(export["actions"], type="any")
    export["negligible"] = replace(export["negligible"], type="mapping", fields={f: Key(f"For {f}") for f in FORCES})
    named = [s for s in selections if s.edition.subject != COMMON]
    names = tuple(s.edition.name for s in named)
    aliases = tuple(alias for s in named for layer in s.edition.layers for alias in layer.manifest.texts("aliases"))
    shaped = {
        "format": Key(_PROJECT["format"], "choice", choices=(str(reader.PROJECT_FORMAT),)),
        "title_block": worded("title_block", reader.TITLE_BLOCK_KEYS, _TITLE_BLOCK),
        "paragraphs": worded("paragraphs", reader.PARAGRAPH_KEYS, _PARAGRAPHS),
        "standards": Key(
            _PROJECT["standards"], "choice", "", names, (*dict.fromkeys(aliases),), required=True, many=True
        ),
        **{name: Key(_PROJECT[name], many=True) for name in ("clauses", "catalogs", "members_file")},
        "defaults": Key(_PROJECT["defaults"], "mapping"),
        "members": Key(_PROJECT["members"], "mapping", named=True),
        "forces_file": Key(_PROJECT["forces_file"], "mapping", bare=True, fields=export),
        "takeoff": _coded(beam_keys.TAKEOFF, "takeoff", {}),
    }
    own = {name: shaped.get(name) or Key(_PROJECT[name]) for name in reader.PROJECT_KEYS}
    return own | merged(declared_keys(s, "project") for s in named)
