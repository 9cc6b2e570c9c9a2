"""`1.200 kN` may be 1.2 kN or 1200 kN. The rest of the file usually tells; where it does not, the user is told."""

from collections.abc import Iterable

from lastro.engine.document import Word
from lastro.grammar.errors import InputError
from lastro.grammar.quantities import decimal_mark, split_quantity


def doubtful_separators(words: Iterable[Word]) -> list[str]:
    """Warnings. A doubtful point in a file whose only sure decimal mark is the comma is an error."""
    sure: set[str] = set()
    doubtful = []
    for word in words:
        if "." in word.text or "," in word.text:
            mark, in_doubt = decimal_mark(word.text)
            if mark and (in_doubt or mark not in sure) and _is_quantity(word.text):
                if in_doubt:
                    doubtful.append((word, mark))
                else:
                    sure.add(mark)
    warnings = []
    for word, mark in doubtful:
        decimal, grouped = word.text.replace(mark, ",", 1), word.text.replace(mark, "", 1)
        if mark == "." and sure == {","}:
            cause = f"this file uses decimal commas, so the point in '{word.text}' may be a thousands separator"
            raise InputError(cause, f"write '{decimal}' or '{grouped}'.", word.place)
        round_figure = word.text.partition(mark)[2][2] == "0"
        if (sure and mark not in sure) or (round_figure and sure != {mark}):
            warnings.append(f"{word.place}: '{word.text}' is read as a decimal; for thousands write '{grouped}'")
    return warnings


def _is_quantity(text: str) -> bool:
    try:
        split_quantity(text)
    except InputError:
        return False
    return True
