"""Small pieces of Portuguese that several parts of the memorial share."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TypeVar

from lastro.engine.trace import Citation, Evidence
from lastro.grammar.provenance import Origin, OriginKind, Place

T = TypeVar("T")

EVIDENCE: dict[Evidence, str] = {
    "text": "texto da norma",
    "two_sources": "duas fontes",
    "one_source": "uma fonte",
    "unconfirmed": "não confirmado",
}
OWN = "cláusula do usuário"
_ORIGINS: dict[OriginKind, str] = {
    "input": "projeto",
    "catalog": "catálogo",
    "geometry": "geometria",
    "analysis": "análise",
    "assumption": "hipótese",
    "program": "programa",
}


@lru_cache(maxsize=4096)
def capital(text: str) -> str:
    """Only a word is capitalized: `kc` and `λp` are symbols, and their case matters."""
    first = text.partition(" ")[0]
    is_word = first in ("a", "o", "as", "os", "de", "do", "da", "em", "na", "no", "se", "um", "há") or (
        len(first) > 2 and first.islower() and first[0] < "\u0370" and not any(c.isdigit() or c in "_/=" for c in first)
    )
    return text[0].upper() + text[1:] if is_word else text


def sentence(text: str) -> str:
    text = capital(text.strip())
    return text if text.endswith((".", "!", "?")) or not text else f"{text}."


def listing(words: Sequence[str]) -> str:
    return f"{', '.join(words[:-1])} e {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"


def distinct(items: Iterable[T]) -> list[T]:
    return list(dict.fromkeys(items))


def where(place: Place) -> str:
    sheet = f", planilha {place.sheet}" if place.sheet else ""
    return f"{place.file}{sheet}, linha {place.line}" if place.line else f"{place.file}{sheet}"


def origin_text(origin: Origin | None) -> str:
    if origin is None:
        return ""
    if origin.place is None:
        return origin.detail or _ORIGINS[origin.kind]
    # A detail of one word is only the key that the line has.
    return f"{origin.detail} ({where(origin.place)})" if " " in origin.detail else where(origin.place)


def cited(citation: Citation | None) -> str:
    """Edition and number, and whose clause it is when it is not a standard's."""
    if citation is None:
        return ""
    if citation.own:
        return f"{citation} ({OWN})" if str(citation) else OWN
    return str(citation) or "convenção do programa"
