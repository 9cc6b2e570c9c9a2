"""The errors that bad input raises."""

import difflib
from collections.abc import Iterable
from pathlib import Path

from lastro.grammar.provenance import Place


class InputError(ValueError):
    """Something in a user's file or arguments cannot be used: where, why, and what to do about it."""

    def __init__(self, cause: str, remedy: str, place: Place | None = None) -> None:
        super().__init__(cause, remedy, place)
        self.cause = cause
        self.remedy = remedy
        self.place = place

    def at(self, place: Place | None) -> "InputError":
        """The same error, placed there unless it already has a place."""
        return self if self.place else InputError(self.cause, self.remedy, place)

    def under(self, folder: Path) -> "InputError":
        """Places are relative to the project's folder; this makes one usable from the current directory."""
        if self.place is None or not (folder / self.place.file).exists():
            return self
        return InputError(self.cause, self.remedy, self.place._replace(file=str(folder / self.place.file)))

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return f"{where}{self.cause}\n  Remedy: {self.remedy}"


class FormulaError(InputError):
    """A fault `offset` characters into a formula."""

    def __init__(self, cause: str, remedy: str, offset: int = 0) -> None:
        super().__init__(cause, remedy)
        self.offset = offset

    def at(self, place: Place | None) -> InputError:
        return InputError(self.cause, self.remedy, place and place._replace(column=place.column + self.offset))


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown word: the nearest known ones, or all of them when none is near."""
    names = sorted(set(known))
    folded = {name: name.casefold().replace("_", "") for name in names}
    wanted = word[:80].casefold().replace("_", "")
    near = difflib.get_close_matches(wanted, set(folded.values()), n=3, cutoff=0.6)
    matches = [name for match in near for name in names if folded[name] == match]
    # A word that several names hold whole, as 'softwood C30' and 'hardwood C30' do, is ambiguous and not misspelt.
    matches = [name for name in names if wanted in folded[name].split()] or matches
    if matches:
        return "did you mean " + " or ".join(f"'{name}'" for name in matches) + "?"
    if not names:
        return "remove it."
    return "use one of: " + ", ".join(names[:60]) + (", ..." if len(names) > 60 else ".")
