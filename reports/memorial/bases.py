"""What the calculation rests on: standards, materials, assumptions, readings, and what was not checked."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from lastro.design.result import CheckResult, MemberResult, ProjectResult
from lastro.reports.document import Block, Bullets, Column, Inline, Math, Paragraph, Rich, Row, Span, Table
from lastro.reports.maths import nodes as n
from lastro.reports.memorial.ledger import Ledger, Users
from lastro.reports.memorial.words import capital, distinct, sentence

_MOST_NAMED = 24
NOT_REVIEWED = (
    "As fórmulas, as tabelas e os números de item vêm dos arquivos de cláusulas do Lastro, que nenhum engenheiro "
    "habilitado revisou. Cabe a quem assina este memorial conferi-los com as normas."
)


def _who(users: Users, members: Mapping[str, MemberResult]) -> str:
    names = [name for name in users if name not in members] + [name for name in members if name in users]
    if len(members) > 1 and len(names) * 2 > len(members) + 1 and all(name in members for name in names):
        left = [name for name in members if name not in users]
        if len(left) <= 4 or len(left) <= _MOST_NAMED < len(names):
            return f"todos, exceto {', '.join(left)}" if left else "todos"
    more = f" e mais {len(names) - _MOST_NAMED}" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more


def standards(result: ProjectResult) -> Iterator[Block]:
    rows = []
    for standard in result.standards:
        notes: list[Inline] = [Span(f" {sentence(note)}", "strong") for note in standard.notes]
        rows.append(Row((standard.name, [sentence(standard.title), *notes])))
    yield Table((Column("Norma e edição"), Column("Assunto")), rows)


def materials(result: ProjectResult, ledger: Ledger) -> Iterator[Block]:
    """Members whose checks used more or fewer properties of the same material share a row."""
    kinds: list[tuple[str, dict[n.Name, str], Users]] = []
    for (name, properties), users in ledger.materials.items():
        for other, known, all_users in kinds:
            if other == name and all(known.get(symbol, value) == value for symbol, value in properties):
                known.update(properties)
                all_users.update(users)
                break
        else:
            kinds.append((name, dict(properties), dict(users)))
    rows = []
    for name, known, users in kinds:
        values: list[Inline] = []
        for symbol in sorted(known, key=lambda symbol: (symbol.base.isupper(), symbol)):
            values += ["; ", Math((symbol, n.EQUALS, n.Value(known[symbol])))]
        rows.append(Row((name or "Dado no projeto", values[1:] or "—", _who(users, result.members))))
    if rows:
        yield Table((Column("Material"), Column("Propriedades usadas"), Column("Elementos")), rows)


def assumptions(result: ProjectResult, ledger: Ledger) -> Iterator[Block]:
    if result.remarks:
        yield Bullets([sentence(remark) for remark in result.remarks])
    rows = [
        Row((capital(name), assumed if isinstance(assumed, str) else Math(assumed), _who(users, result.members)))
        for (name, assumed), users in ledger.assumptions.items()
    ]
    if rows:
        yield Paragraph("O projeto não dá os valores abaixo. Os resultados dependem dos que foram adotados.")
        yield Table((Column("Dado"), Column("Adotado"), Column("Onde")), rows)


def readings(ledger: Ledger) -> Iterator[Block]:
    clauses: dict[str, list[str]] = {}
    for reading, clause in ledger.readings:
        clauses.setdefault(reading, []).append(clause)
    if clauses:
        yield Paragraph("Onde a norma deixa margem, ou o seu texto não foi visto, adotou-se a leitura abaixo.")
        rows = [Row(("; ".join(filter(None, cited)) or "—", sentence(reading))) for reading, cited in clauses.items()]
        yield Table((Column("Item"), Column("Leitura")), rows)


def _by_member(result: ProjectResult, title: str, remarks: Callable[[CheckResult], Sequence[str]]) -> Iterator[Block]:
    found: dict[str, Users] = {}
    for member in result.members.values():
        for remark in (remark for check in member.checks.values() for remark in remarks(check)):
            found.setdefault(remark, {})[member.name] = None
    if found:
        rows = [Row((sentence(remark), _who(users, result.members))) for remark, users in found.items()]
        yield Table((Column(title), Column("Elementos")), rows)


def conditions(result: ProjectResult) -> Iterator[Block]:
    return _by_member(result, "Os resultados valem nestas condições", lambda check: check.conditions)


def limits(result: ProjectResult) -> Iterator[Block]:
    yield from _by_member(result, "Não verificado", lambda check: check.unchecked)
    outside: Sequence[Rich] = [
        [
            Span(f"{standard.name}: ", "strong"),
            " ".join(map(sentence, distinct(standard.not_covered))),
        ]
        for standard in result.standards
        if standard.not_covered
    ]
    yield Paragraph(
        "Só foram feitas as verificações que constam deste memorial."
        + " O programa não cobre os assuntos abaixo, que cabem ao responsável técnico." * bool(outside)
    )
    if outside:
        yield Bullets(outside)
