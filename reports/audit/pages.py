"""Following a script through the text of a PDF's pages, wherever the pages happen to break."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

from lastro.reports.audit.script import About, Passage
from lastro.reports.audit.wording import contrast, located, respaced, squeezed

_LEADER = re.compile(r"\.*")
_MOST_MARGINS = 3
# To find its place again after a difference: how far ahead to look, and how much text must agree there.
_PASSAGES_AHEAD, _LETTERS_AHEAD, _SURE = 400, 20_000, 16


def _without_margins(page: str, number: int, count: int, margins: Sequence[str]) -> str:
    """The margins are painted last: a running title, a heading, a footer and the page's number."""
    page = page.removesuffix(squeezed(f"página {number} de {count}"))
    for _ in range(_MOST_MARGINS if number > 1 else 1):
        page = page.removesuffix(max(filter(page.endswith, margins), key=len, default=""))
    return page


def _interleaves(whole: str, one: str, other: str) -> bool:
    taken = {0}
    for count, letter in enumerate(whole):
        from_one = {used + 1 for used in taken if one[used : used + 1] == letter}
        taken = from_one | {used for used in taken if other[count - used : count - used + 1] == letter}
    return len(one) in taken


class _Reading:
    def __init__(self, pages: Sequence[str], script: Sequence[Passage]) -> None:
        margins = [squeezed(passage.text) for passage in script if passage.kind == "margin"]
        bodies = [_without_margins(squeezed(page), n, len(pages), margins) for n, page in enumerate(pages, 1)]
        self.text = "".join(bodies)
        self.starts = list(accumulate(map(len, bodies), initial=0))
        self._breaks = set(self.starts)
        self.script = [passage for passage in script if passage.kind != "margin" and squeezed(passage.text)]
        self.due = [squeezed(passage.text) for passage in self.script]

    def _past(self, index: int, position: int, header: str) -> int | None:
        """Where the passage ends, if it stands at that position."""
        due = self.due[index]
        if not self.text.startswith(due, position):
            return self._past_a_break(due, position, header)
        position += len(due)
        if self.script[index].kind == "entry" and (leader := _LEADER.match(self.text, position)) and leader[0]:
            # The page's number runs into the number of the next entry.
            following = self.due[index + 1] if index + 1 < len(self.due) else ""
            ends = (end for end in range(leader.end() + 1, leader.end() + 6) if self.text[leader.end() : end].isdigit())
            return next((end for end in ends if self.text.startswith(following, end)), leader.end() + 1)
        return position

    def _past_a_break(self, due: str, position: int, header: str) -> int | None:
        """A page may break within a row, and leave the start of each cell above. The table's header may follow."""
        cut = self.starts[bisect_left(self.starts, position)] if position <= len(self.text) else position
        above = self.text[position:cut]
        for start in (cut, cut + len(header)) if header and self.text.startswith(header, cut) else (cut,):
            end = start + len(due) - len(above)
            if len(above) < len(due) and _interleaves(due, above, self.text[start:end]):
                return end
        return None

    def _resume(self, index: int, position: int) -> tuple[int, int]:
        """The next passage and position at which the two agree again."""
        best = (len(self.due), len(self.text))
        nearest, skipped = float("inf"), 0
        for later in range(index, min(index + _PASSAGES_AHEAD, len(self.due))):
            if len(self.due[later]) >= _SURE:
                # A later passage need only begin alike: a difference further into it is then told on its own.
                opening = self.due[later][: _SURE if later > index else None]
                found = self.text.find(opening, position, position + _LETTERS_AHEAD)
                if found >= 0 and (distance := abs(found - position - skipped) + skipped) < nearest:
                    best, nearest = (later, found), distance
            skipped += len(self.due[later])
            if skipped > nearest:
                break
        return best

    def differences(self) -> Iterator[tuple[int, str]]:
        index, position, header = 0, 0, ""
        while index < len(self.due) or position < len(self.text):
            end = self._past(index, position, header) if index < len(self.due) else None
            if end is not None:
                header = self.due[index] if self.script[index].kind == "header" else header
                index, position = index + 1, end
                continue
            later, found = self._resume(index, position)
            due = "\t".join(passage.text for passage in self.script[index:later])
            shown = self.text[position:found]
            shown = shown.removeprefix(header) if position in self._breaks and shown != header else shown
            page = min(bisect_right(self.starts, position), len(self.starts) - 1)
            about = self.script[min(index, len(self.script) - 1)].about if self.script else About()
            yield page, located(about, contrast(respaced(shown, due), due))
            header = next((self.due[i] for i in range(later - 1, index - 1, -1) if self._is_header(i)), header)
            index, position = later, found

    def _is_header(self, index: int) -> bool:
        return self.script[index].kind == "header"


def misprinted(pages: Sequence[str], script: Sequence[Passage], paged: bool = True) -> Iterator[str]:
    """Where the pages' text is not the script's. An HTML file is one page, and not `paged`."""
    for page, difference in _Reading(pages, script).differences():
        yield f"page {page}: {difference}" if paged else difference
