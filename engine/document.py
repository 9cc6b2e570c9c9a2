"""YAML read as text, each node with its place. Nothing is typed here: `5.10` stays `5.10`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from lastro.grammar.errors import InputError
from lastro.grammar.files import MEGABYTE
from lastro.grammar.provenance import Place

LARGEST_DOCUMENT = 20 * MEGABYTE
DEEPEST_NESTING = 50
MOST_ENTRIES = 100_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(slots=True)
class Word:
    """A scalar. `glued` marks the `5 m` of `[2,5 m]`, which YAML cuts at what may be a decimal comma."""

    text: str
    place: Place
    glued: bool = False


@dataclass(slots=True)
class Items:
    items: list["Node"]
    place: Place

    def rejoined(self) -> list["Node"]:
        """The items, with each comma between two digits taken as a decimal mark."""
        joined: list[Node] = []
        for item in self.items:
            if isinstance(item, Word) and item.glued and isinstance(last := joined[-1], Word):
                joined[-1] = Word(f"{last.text},{item.text}", last.place)
            else:
                joined.append(item)
        return joined


@dataclass(slots=True)
class Entries:
    values: dict[str, "Node"]
    places: dict[str, Place]  # of the keys
    place: Place


Node = Word | Items | Entries


def words(root: Node) -> Iterator[Word]:
    """Every value in the document, a shared one once."""
    pending, seen = [root], set()
    while pending:
        node = pending.pop()
        if isinstance(node, Word):
            yield node
        elif id(node) not in seen:
            seen.add(id(node))
            pending.extend(reversed(node.rejoined() if isinstance(node, Items) else node.values.values()))


def parse_document(text: str, file: str) -> Node:
    # YAML does not take a no-break space for a space, and text pasted from a page is full of them.
    text = text.replace("\u00a0", " ")
    try:
        return _Composer(text, file).document()
    except yaml.MarkedYAMLError as error:
        raise _broken(error, text, file) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 1
        raise InputError("broken YAML: a control character", "retype this line.", Place(file, line)) from None


def _broken(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    # An unclosed bracket or quote is noticed later than it was opened.
    unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    mark = (error.context_mark if unclosed else error.problem_mark) or error.problem_mark
    line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    if "nesting" in (error.problem or ""):
        return _too_deep(Place(file, line, column))
    if "\t" in "".join(text.split("\n")[line - 1 : line]):
        remedy = "indent with spaces, not tabs."
    elif unclosed:
        remedy = "close the bracket or quote that opens here, and write each entry as 'key: value'."
    else:
        remedy = "check the indentation, put a space after each ':', and quote text that holds ': '."
    return InputError(f"broken YAML: {error.problem}", remedy, Place(file, line, column))


def _too_deep(place: Place) -> InputError:
    return InputError(f"nesting is past the limit of {DEEPEST_NESTING} levels", "flatten the file.", place)


class _Composer:
    def __init__(self, text: str, file: str) -> None:
        self._next = _LOADER(text).get_event
        self._file = file
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._size = 0  # in characters, with aliases expanded
        self._deepest = 0

    def document(self) -> Node:
        roots: list[Node] = []
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent):
                root = self._node(event, 1)
                if not isinstance(root, Word) or root.text:
                    roots.append(root)
        if len(roots) > 1:
            raise InputError("the file holds more than one YAML document", "remove the '---' line.", roots[1].place)
        if not roots:
            raise InputError(
                "the file is empty", "write its keys, or start from a copy of an example.", Place(self._file, 1)
            )
        return roots[0]

    def _node(self, event: Any, depth: int) -> Node:
        mark = event.start_mark
        kind = type(event)
        quoted = kind is yaml.ScalarEvent and event.style in ("'", '"')
        place = Place(self._file, mark.line + 1, mark.column + 1 + quoted)
        if kind is yaml.AliasEvent:
            return self._alias(event.anchor, place, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise InputError("YAML tags are not read", "remove the tag, or quote text that starts with '!'.", place)
        size, deepest, self._deepest = self._size, self._deepest, depth
        node: Node
        if kind is yaml.ScalarEvent:
            node = Word(event.value.strip(), place)
            self._size += len(event.value) + 2
        else:
            self._size += 2
            self._hold_limits(place)
            node = self._items(place, depth) if kind is yaml.SequenceStartEvent else self._entries(place, depth)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._size - size, self._deepest - depth)
        self._deepest = max(deepest, self._deepest)
        return node

    def _alias(self, name: str, place: Place, depth: int) -> Node:
        if name not in self._anchors:
            raise InputError(f"'*{name}' refers to no anchor above it", f"define '&{name}' first.", place)
        node, size, height = self._anchors[name]
        self._size += size
        self._deepest = max(self._deepest, depth + height)
        self._hold_limits(place)
        return node

    def _hold_limits(self, place: Place) -> None:
        if self._deepest > DEEPEST_NESTING:
            raise _too_deep(place)
        if self._size > LARGEST_DOCUMENT:
            cause = f"with its aliases expanded, the file is past the limit of {LARGEST_DOCUMENT // MEGABYTE} MB"
            raise InputError(cause, "use fewer aliases, or split the file.", place)

    def _items(self, place: Place, depth: int) -> Items:
        items: list[Node] = []
        previous = None
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            items.append(item := self._node(event, depth + 1))
            if isinstance(item, Word) and _cut_at_decimal_comma(previous, event):
                item.glued = True
            previous = event
            _hold_count(len(items), item.place)
        return Items(items, place)

    def _entries(self, place: Place, depth: int) -> Entries:
        entries = Entries({}, {}, place)
        merged: list[Node] = []
        previous, last = None, None
        while type(key_event := self._next()) is not yaml.MappingEndEvent:
            key = self._node(key_event, depth + 1)
            value = self._node(event := self._next(), depth + 1)
            if not isinstance(key, Word):
                raise InputError("a key must be plain text", "quote text that starts with '{' or '['.", key.place)
            bare = isinstance(value, Word) and not value.text
            if bare and isinstance(last, Word) and _cut_at_decimal_comma(previous, key_event):
                last.text += f",{key.text}"
                previous = key_event
                continue
            if key.text in entries.values:
                cause = f"'{key.text}' is repeated: it is also on line {entries.places[key.text].line}"
                raise InputError(cause, "rename or remove one of the two.", key.place)
            if key.text == "<<":
                merged += value.items if isinstance(value, Items) else [value]
            else:
                entries.values[key.text], entries.places[key.text] = value, key.place
            previous, last = event, value
            _hold_count(len(entries.values), key.place)
        for other in merged:
            if not isinstance(other, Entries):
                raise InputError("'<<' merges mappings only", "point it at a mapping.", other.place)
            entries.values, entries.places = other.values | entries.values, other.places | entries.places
        return entries


def _hold_count(count: int, place: Place) -> None:
    if count > MOST_ENTRIES:
        raise InputError(f"past the limit of {MOST_ENTRIES:,} members or entries", "split the file.", place)


def _cut_at_decimal_comma(before: Any, after: Any) -> bool:
    return bool(
        {type(before), type(after)} == {yaml.ScalarEvent}
        and after.start_mark.index == before.end_mark.index + 1
        and after.start_mark.line == before.end_mark.line
        and not (before.style or after.style)
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
    )
