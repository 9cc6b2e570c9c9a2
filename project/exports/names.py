"""Finding the bars and cases that a project names, singly or by range."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase

from lastro.engine.document import Items, Node, Word
from lastro.engine.fields import as_word
from lastro.grammar.errors import InputError, suggest

_DASH = r"(?:[-–—−]|\.\.|to|a)"
_RANGE = re.compile(rf"(\D*)(\d{{1,9}}) ?{_DASH} ?(?:\1)?(\d{{1,9}})(?:by([1-9]\d{{0,8}}))?", re.ASCII)
_SPACED_DASH = re.compile(rf"(?<=\d) {_DASH} ")
_NUMBERED = re.compile(r"(?<!\d)0+(?=\d+$)")
# A range may name this many more items than the table has; each one that is missing is reported.
_SLACK = 10_000


def _key(name: str) -> str:
    return re.sub(" ?/ ?", "/", " ".join(name.casefold().split()))


class Names:
    """Indexes by name, in any letter case. A range also finds `B07` as its seventh."""

    def __init__(self, named: Iterable[tuple[str, int]]) -> None:
        self._shown: list[str] = []
        self._exact: dict[str, list[int]] = {}
        self._unpadded: dict[str, list[int]] = {}
        for name, index in named:
            self._shown.append(name)
            self._exact.setdefault(key := _key(name), []).append(index)
            self._unpadded.setdefault(_NUMBERED.sub("", key), []).append(index)

    def find(self, node: Node, what: str) -> tuple[list[int], list[Word]]:
        """The indexes of a name, a range or a list of them, and the names that are not there."""
        found: list[int] = []
        missing: list[Word] = []
        for word in self._words(node, what):
            for name, indexes in self._expand(word):
                found += indexes
                if not indexes:
                    missing.append(Word(name, word.place))
        if not found and not missing:
            raise InputError(f"'{what}' names nothing", "list the names, as in [1, 2, 10-40].", node.place)
        return list(dict.fromkeys(found)), missing

    def need(self, node: Node, what: str, file: str) -> list[int]:
        found, missing = self.find(node, what)
        for word in missing:
            raise InputError(f"{file} has no case '{word.text}'", suggest(word.text, self._shown[:2000]), word.place)
        return found

    def _words(self, node: Node, what: str) -> Iterator[Word]:
        if not isinstance(node, Items):
            yield as_word(node, what)
            return
        # YAML cuts `1,2D+1,6L` where it cuts `1,2,3`: the pieces are one name only if the table has it.
        words = [as_word(item, what) for item in node.items]
        start = 0
        while start < len(words):
            end, text = start + 1, words[start].text
            longest = (end, text)
            while end < min(len(words), start + 20) and words[end].glued:
                end, text = end + 1, f"{text},{words[end].text}"
                if _key(text) in self._exact and not text.replace(",", "").isdigit():
                    longest = (end, text)
            yield Word(longest[1], words[start].place)
            start = longest[0]

    def _expand(self, word: Word) -> list[tuple[str, Sequence[int]]]:
        whole = self._one(word.text, word)
        if any(indexes for _, indexes in whole) or _RANGE.fullmatch(_key(word.text)):
            return whole
        # A spreadsheet's cell holds the whole list: `1, 2, 10-40`, or Robot's `1 2 10to40`.
        parts = [part.strip() for part in re.split("[,;]", _SPACED_DASH.sub("-", word.text).strip("[]"))]
        expanded = []
        for part in filter(None, parts):
            pieces = part.split()
            spaced = _key(part) not in self._exact and all(piece[0].isdigit() for piece in pieces)
            expanded += [named for piece in (pieces if spaced else [part]) for named in self._one(piece, word)]
        return expanded

    def _one(self, name: str, word: Word) -> list[tuple[str, Sequence[int]]]:
        key = _key(name)
        if key in self._exact:
            return [(name, self._exact[key])]
        if "*" in key:
            pattern = re.sub(r"[\[?]", r"[\g<0>]", key)
            return [(name, [i for known, found in self._exact.items() if fnmatchcase(known, pattern) for i in found])]
        match = _RANGE.fullmatch(key) if len(key) < 100 else None
        if match is None:
            return [(name, ())]
        numbers = range(int(match[2]), int(match[3]) + 1, int(match[4] or 1))
        if not 0 < len(numbers) <= len(self._exact) + _SLACK:
            cause = f"the range '{name}' runs backwards, or far past what the table holds"
            raise InputError(cause, "write it from the first to the last, as in 10-40.", word.place)
        prefix = name[: len(match[1])]
        return [(f"{prefix}{number}", self._unpadded.get(f"{match[1]}{number}", ())) for number in numbers]
