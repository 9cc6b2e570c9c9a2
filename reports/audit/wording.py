"""Comparing two texts as a reader would, and saying where they part."""

import re
import unicodedata

from lastro.reports.audit.script import About

# What a PDF does not keep in the order or the form of its markup: spaces, bullets, and marks that have no ink.
_UNREAD = re.compile("[\\s•\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff]+")
_CONTEXT, _LONGEST = 30, 70


def squeezed(text: str) -> str:
    """The characters that a reader sees. A style sheet may print them in capitals."""
    return _UNREAD.sub("", unicodedata.normalize("NFKD", text)).upper()


def located(about: About, difference: str) -> str:
    return f"{about}: {difference}" if any(about) else difference


def _in_figure(text: str, position: int) -> bool:
    """Whether a cut there would part a number or a word."""
    pair = text[position - 1 : position + 1] if position else ""
    return len(pair) == 2 and (pair.isalpha() or all(letter in "0123456789,.−" for letter in pair))


def _shared(one: str, other: str) -> int:
    parting = (index for index, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(parting, min(len(one), len(other)))


def _excerpt(text: str) -> str:
    text = " ".join(text.split())
    return f"'{text[:_LONGEST]}{'…' * (len(text) > _LONGEST)}'" if text else "nothing"


def contrast(shown: str, due: str) -> str:
    """The part in which they differ, widened to whole figures and words, and what comes before it."""
    start = _shared(shown, due)
    while _in_figure(shown, start) or _in_figure(due, start):
        start -= 1
    end = _shared(shown[start:][::-1], due[start:][::-1])
    while end and (_in_figure(shown, len(shown) - end) or _in_figure(due, len(due) - end)):
        end -= 1
    before = " ".join(due[:start].split())[-_CONTEXT:]
    found, wanted = (_excerpt(text[start : len(text) - end]) for text in (shown, due))
    return f"the page shows {found} in place of {wanted}" + f", after '{before}'" * bool(before)


def respaced(shown: str, due: str) -> str:
    """Squeezed text from a page, with the spaces and letters of `due` as far as the two begin and end alike."""

    def shared(text: str, letters: str, step: int) -> tuple[int, int]:
        used = 0
        for count, letter in enumerate(letters):
            if not text.startswith(seen := squeezed(letter)[::step], used):
                return used, count
            used += len(seen)
        return used, len(letters)

    start, head = shared(shown, due, 1)
    end, tail = shared(shown[start:][::-1], due[head:][::-1], -1)
    return due[:head] + unicodedata.normalize("NFC", shown[start : len(shown) - end]) + due[len(due) - tail :]
