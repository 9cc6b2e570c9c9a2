"""Reading a YAML mapping whose keys are known: unknown keys, missing keys and wrong shapes are placed errors."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from lastro.engine.document import Entries, Items, Node, Word
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Place

_FLAGS = dict.fromkeys(("true", "yes", "sim", "verdadeiro"), True) | dict.fromkeys(
    ("false", "no", "nao", "falso"), False
)


@contextmanager
def placed(place: Place | None) -> Iterator[None]:
    """Gives that place to any input error that lacks one."""
    try:
        yield
    except InputError as error:
        raise error.at(place) from None


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A word without the differences that people do not mean: case, accents, spaces and underscores."""
    return re.sub(r"[\s_\u0300-\u036f]|(?<=[a-z])-", "", unicodedata.normalize("NFKD", text.casefold()))


def recognise(word: str, known: Collection[str]) -> str | None:
    """The known word that was meant: the exact one, or else the only one that folds alike."""
    if word in known:
        return word
    alike = [name for name in known if fold(name) == fold(word)]
    return alike[0] if len(alike) == 1 else None


def as_word(node: Node, what: str) -> Word:
    if not isinstance(node, Word):
        remedy = "write one value; quote text that starts with '{' or '['."
        raise InputError(f"'{what}' must be a single value, not a list or a mapping", remedy, node.place)
    if not node.text:
        remedy = "give it a value, or remove it. Inside { }, quote text that holds a comma."
        raise InputError(f"'{what}' has no value", remedy, node.place)
    return node


def as_entries(node: Node, what: str) -> Entries:
    if not isinstance(node, Entries):
        raise InputError(f"{what} must be a mapping", "write 'key: value' lines, indented under it.", node.place)
    return node


def as_list(node: Node | None) -> list[Node]:
    """The items of a list; anything else is a list of one."""
    return [] if node is None else node.rejoined() if isinstance(node, Items) else [node]


def as_choice(node: Node, what: str, known: Collection[str]) -> str:
    word = as_word(node, what)
    if (choice := recognise(word.text, known)) is None:
        raise InputError(f"'{word.text}' is not a value of '{what}'", suggest(word.text, known), word.place)
    return choice


def as_flag(node: Node, what: str) -> bool:
    word = as_word(node, what)
    if fold(word.text) not in _FLAGS:
        raise InputError(f"'{word.text}' is not a value of '{what}'", "write true or false.", word.place)
    return _FLAGS[fold(word.text)]


class Fields:
    """A mapping, under the proper spelling of its keys. With `lenient`, unknown keys are kept in `unknown`."""

    def __init__(self, node: Node, what: str, known: Collection[str], lenient: bool = False) -> None:
        entries = as_entries(node, what)
        self.what = what
        self.place = entries.place
        self.values: dict[str, Node] = {}
        self.unknown: dict[str, Place] = {}
        for typed, value in entries.values.items():
            key = recognise(typed, known)
            if key is None and not lenient:
                raise unknown_key(typed, what, known, entries.places[typed])
            if key is None:
                self.unknown[typed] = entries.places[typed]
            elif key in self.values:
                raise InputError(f"'{key}' is repeated in {what}", "remove one of the two.", entries.places[typed])
            else:
                self.values[key] = value

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def get(self, key: str) -> Node | None:
        return self.values.get(key)

    def need(self, key: str) -> Node:
        if key not in self.values:
            raise InputError(f"{self.what} lacks '{key}'", f"add '{key}: ...' to it.", self.place)
        return self.values[key]

    def word(self, key: str) -> Word:
        return as_word(self.need(key), key)

    def text(self, key: str, default: str = "") -> str:
        return self.word(key).text if key in self.values else default

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(as_word(item, key).text for item in as_list(self.get(key)))

    def choice(self, key: str, known: Collection[str], default: str) -> str:
        return as_choice(self.values[key], key, known) if key in self.values else default

    def flag(self, key: str) -> bool:
        return key in self.values and as_flag(self.values[key], key)

    def named(self, key: str) -> Iterator[tuple[str, Place, Node]]:
        """The entries of a mapping whose keys are the author's own names."""
        if key in self.values:
            entries = as_entries(self.values[key], f"'{key}'")
            for name, value in entries.values.items():
                yield name, entries.places[name], value

    def one_of(self, keys: Iterable[str]) -> str:
        options = tuple(keys)
        present = [key for key in options if key in self.values]
        if len(present) != 1:
            cause = f"{self.what} has " + (" and ".join(present) if present else "nothing that gives it a value")
            raise InputError(cause, f"give exactly one of: {', '.join(options)}.", self.place)
        return present[0]


def unknown_key(typed: str, what: str, known: Collection[str], place: Place) -> InputError:
    remedy = "put a space after the ':'." if ":" in typed else suggest(typed, known)
    return InputError(f"unknown key '{typed}' in {what}", remedy, place)
