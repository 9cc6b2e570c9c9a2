"""The closing lists: symbols, the clauses applied, and the files read."""

import hashlib
import re
from collections.abc import Iterator

from lastro.design.result import Sources
from lastro.engine.trace import Citation
from lastro.reports.document import Block, Column, Math, Paragraph, Rich, Row, Span, Table
from lastro.reports.maths import nodes as n
from lastro.reports.memorial.ledger import Ledger
from lastro.reports.memorial.words import EVIDENCE, OWN, distinct

_HASH_SHOWN = 12


def symbols(ledger: Ledger) -> Iterator[Block]:
    meanings: dict[n.Name, list[str]] = {}
    for symbol, name in ledger.symbols:
        meanings.setdefault(symbol, []).append(name)
    ordered = sorted(meanings, key=lambda name: (name.base.lstrip("(|").casefold(), name.base, name.subscript))
    entries: list[tuple[Rich, Rich]] = [(Math((name,)), "; ".join(meanings[name])) for name in ordered]
    entries += [("", "")] * (len(entries) % 2)
    if entries:
        rows = [Row((*left, *right)) for left, right in zip(entries[::2], entries[1::2], strict=True)]
        yield Table((Column("Símbolo", 1), Column("Significado", 4.2)) * 2, rows)


def _in_numerical_order(number: str) -> list[tuple[int, int, str]]:
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.findall(r"\d+|[^\W\d]+", number)]


def clauses(ledger: Ledger) -> Iterator[Block]:
    """A row for each clause file, with the weakest evidence among the rules of it that were applied."""
    files: dict[tuple[str, str], list[Citation]] = {}
    ordered = sorted(ledger.citations.values(), key=lambda c: (not c.edition, c.edition, _in_numerical_order(c.number)))
    for citation in ordered:
        files.setdefault((citation.edition, citation.clause_id), []).append(citation)
    rows = []
    for citations in files.values():
        first = citations[0]
        numbers = ", ".join(distinct(citation.number for citation in citations if citation.number))
        title: Rich = [first.title, Span(f" ({OWN})", "strong")] if first.own else first.title
        weakest = max((citation.evidence for citation in citations), key=list(EVIDENCE).index)
        evidence = Span(EVIDENCE[weakest], "strong" if weakest == "unconfirmed" else "plain")
        cells = (first.edition or "—", numbers or "—", title, evidence if first.edition or first.own else "convenção")
        rows.append(Row((*cells, first.sha256[:_HASH_SHOWN])))
    if rows:
        titles = {"Norma": 25, "Item": 24, "Assunto": 81, "Evidência": 23, "SHA-256": 21}
        note = (
            "Evidência diz com o que a cláusula foi conferida: o texto da norma, duas fontes secundárias, uma só, ou "
            f"nenhuma (não confirmado). SHA-256: os {_HASH_SHOWN} primeiros dígitos do resumo do arquivo da cláusula."
        )
        yield Table([Column(*pair) for pair in titles.items()], rows, note=note)


def files(sources: Sources, recorded: bool) -> Iterator[Block]:
    rows = [Row((name, hashlib.sha256(data).hexdigest())) for name, data in sources.files.items()]
    if rows:
        yield Table((Column("Arquivo", 2), Column("SHA-256", 3)), rows)
    if recorded:
        yield Paragraph(
            "Os dados de entrada e as cláusulas vão embutidos neste arquivo. O comando lastro verify refaz o "
            "cálculo e o compara com o que está impresso; essa conferência não é uma assinatura.",
            minor=True,
        )
