"""A comparison as a document, in Portuguese."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from lastro.design.comparison import CheckChange, Comparison, Effect
from lastro.design.result import CheckResult
from lastro.engine.diff.result import Cause, ClauseChange, Datum, Difference, Keyword, Line
from lastro.engine.trace import Citation, Step
from lastro.grammar import tree as t
from lastro.grammar.quantities import format_quantity
from lastro.reports import document as d
from lastro.reports.changes import KINDS, ratios
from lastro.reports.maths import nodes as n
from lastro.reports.maths.present import RELATIONS, Presenter, named, yes_or_no
from lastro.reports.memorial.words import cited, counted, listing

_TITLES = {
    "changed": "Cláusulas alteradas",
    "added": "Cláusulas acrescentadas",
    "removed": "Cláusulas retiradas",
    "renumbered": "Cláusulas apenas renumeradas",
}
_PARTS = {
    "scope": "campo de aplicação",
    "input": "dado",
    "table": "tabela",
    "row": "linha de tabela",
    "rule": "regra",
    "check": "verificação",
    "demand": "esforço",
    "result": "resultado",
}
_WORDS = {
    "when": "se",
    "otherwise": "nos demais casos",
    "applies": "aplica-se se",
    "requires": "exige",
    "else": "; senão,",
    "not_covered": "não coberto",
    "fail": "não atende",
    "invalid": "dado inválido",
    "key": "chave",
    "number": "número",
    "integer": "inteiro",
    "choice": "opção",
    "flag": "sim ou não",
    "text": "texto",
    "group": "grupo",
    "list": "lista",
    "min": "no mínimo",
    "max": "no máximo",
    "above": "acima de",
    "below": "abaixo de",
    "choices": "opções:",
    "default": "padrão:",
    "required": "obrigatório se",
    "meaning": "significado:",
    "up_to": "até o valor",
    "from": "a partir do valor",
    "linear": "com interpolação",
    "nearest": "fora da tabela, a linha mais próxima",
    "table": "tabela",
    "column": ", coluna",
    "where": ", para",
    "with": "com",
    "solve": "raiz de",
    "between": "entre",
    "and": "e",
    "recommended": "recomendação",
    "service": "estado-limite de serviço",
    "covers": "cobre",
    "condition": "condição:",
    "unchecked": "não verificado:",
    "detailing": "disposição construtiva",
}
_SIGNS = {"=": RELATIONS["=="], "<=": RELATIONS["<="]}
_NONE = d.Span("não há", "quiet")


def comparison_document(comparison: Comparison, date: datetime.date) -> d.Document:
    effect = comparison.effect
    fields = [[("Antes", comparison.before), ("Depois", comparison.after), ("Data", f"{date:%d/%m/%Y}")]]
    title = (effect.title or effect.file) if effect else f"{comparison.before} e {comparison.after}"
    return d.Document(
        "Comparação de edições", title, date, list(_blocks(comparison)), fields, footer=f"{date:%d/%m/%Y}"
    )


def _blocks(comparison: Comparison) -> Iterator[d.Block]:
    effect = comparison.effect
    by_kind = {kind: [change for change in comparison.clauses if change.kind == kind] for kind in KINDS}
    notes = [
        f"Os valores de {x.key} ({x.name}) não significam o mesmo nas duas edições, e só passam de uma à outra por "
        "indicação do usuário."
        for x in comparison.meanings
    ]
    notes += [notice.portuguese for notice in (*comparison.notices, *(effect.notices if effect else ()))]
    chapters: dict[str, list[d.Block]] = {
        "Efeito sobre o projeto": list(_effect(effect)) if effect else [],
        "Observações": [d.Bullets(notes)] if notes else [],
        _TITLES["changed"]: [block for change in by_kind["changed"] for block in _changed(change, comparison)],
        **{_TITLES[kind]: [_listed(by_kind[kind])] if by_kind[kind] else [] for kind in KINDS[1:]},
    }
    yield d.Paragraph("; ".join(f"{_TITLES[kind]}: {len(by_kind[kind])}" for kind in KINDS).capitalize() + ".")
    yield d.Contents()
    for number, title in enumerate((title for title, blocks in chapters.items() if blocks), 1):
        yield d.Heading(1, title, f"c{number}", str(number))
        yield from chapters[title]


def _move(before: Citation | None, after: Citation | None) -> str:
    return " → ".join(dict.fromkeys(cited(citation) or "não há" for citation in (before, after)))


def _listed(changes: Sequence[ClauseChange]) -> d.Table:
    def numbers(change: ClauseChange) -> str:
        moves = "; ".join(f"{old or 'sem número'} → {new or 'sem número'}" for old, new in change.numbers)
        return moves or cited(change.after or change.before)

    rows = [d.Row([change.title, d.Span(change.id, "quiet"), numbers(change)]) for change in changes]
    return d.Table([d.Column("Cláusula", 3), d.Column("Identificador", 2), d.Column("Itens", 2.4)], rows)


def _changed(change: ClauseChange, comparison: Comparison) -> Iterator[d.Block]:
    yield d.Heading(3, change.title, aside=_move(change.before, change.after))
    presenter = _Whole(lambda symbol: named(change.spellings.get(symbol, symbol)), words=change.words)
    columns = [d.Column("Parte", 1.15), d.Column(comparison.before, 2.6), d.Column(comparison.after, 2.6)]
    yield d.Table(columns, [row for difference in change.differences for row in _rows(difference, presenter)])


def _rows(difference: Difference, presenter: Presenter) -> Iterator[d.Row]:
    part = difference.part
    label: d.Rich = (
        re.sub(r"(?<=\d)\.(?=\d)", ",", part.name.partition("[")[2].rstrip("]'"))
        if part.kind == "row"
        else part.title or part.name
    )
    label = [d.Span(f"{_PARTS[part.kind]}{': ' if label else ''}", "quiet"), *d.inlines(label)]
    sides = [side.lines if side else () for side in (difference.before, difference.after)]
    if part.kind in ("row", "input"):
        sides = [(_run_together(lines),) if lines else () for lines in sides]
    for index, pair in enumerate(zip_longest(*sides)):
        cells: list[d.Rich] = [
            _rich(line, presenter) if line else "" if index else "—" if side else _NONE
            for line, side in zip(pair, (difference.before, difference.after), strict=True)
        ]
        yield d.Row(["" if index else label, *cells])


def _run_together(lines: Sequence[Line]) -> Line:
    return tuple(piece for line in lines for piece in (Keyword(";"), *line))[1:]


@dataclass(slots=True)
class _Whole(Presenter):
    """The memorial leaves a sum's condition out, as it writes the terms in full. Here it may be what changed."""

    words: Mapping[t.Expr, str] = field(default_factory=dict)

    def line(self, tree: t.Expr, level: bool = False) -> n.Line:
        if isinstance(tree, t.Among):
            tree = replace(tree, options=tuple(self.words.get(t.Text(option), option) for option in tree.options))
        if isinstance(tree, t.IsGiven) and t.Symbol(tree.name) in self.words:
            return (n.Word(f"{self.words[t.Symbol(tree.name)]} no projeto"),)
        return (n.Word(self.words[tree]),) if tree in self.words else Presenter.line(self, tree, level)

    def _aggregate(self, tree: t.Aggregate, level: bool) -> n.Line:
        line = Presenter._aggregate(self, tree, level)
        return (*line, n.Fence("[", self.line(tree.condition), "]")) if tree.condition else line


def _rich(line: Line, presenter: Presenter) -> list[d.Inline]:
    """Formulas that a sign joins are set as one."""
    pieces: list[str | n.Line] = []
    for piece in line:
        last = pieces[-1] if pieces else None
        shown: str | n.Line
        if isinstance(piece, Keyword):
            joins = piece.word in _SIGNS and isinstance(last, tuple)
            shown = (_SIGNS[piece.word],) if joins else _WORDS.get(piece.word, piece.word)
        elif isinstance(piece, Datum):
            shown = piece.text.replace(".", ",") if isinstance(piece.value, float) else piece.text
        else:
            shown = presenter.line(piece)
        if isinstance(last, tuple) and isinstance(shown, tuple):
            pieces[-1] = last + shown
        else:
            glued = last is None or (isinstance(shown, str) and shown[:1] in ",:;")
            pieces += [shown] if glued else [" ", shown]
    return [piece if isinstance(piece, str) else d.Math(piece) for piece in pieces]


def _value(step: Step | None) -> str:
    if step is None or step.value is None:
        return "sem valor"
    if isinstance(step.value, bool):
        return yes_or_no(step.value)
    return (
        step.labels.get(step.value, step.value)
        if isinstance(step.value, str)
        else format_quantity(step.value, step.unit)
    )


def _cause(cause: Cause) -> list[d.Inline]:
    step, clause = cause.after or cause.before, d.Span(f" [{_move(cause.clause_before, cause.clause_after)}]", "quiet")
    if step is None:
        return ["a própria verificação", clause]
    context = f" ({step.context})" if step.context else ""
    symbol = d.Math((named(step.printed or step.symbol),))
    return [symbol, f"{context}: {_value(cause.before)} → {_value(cause.after)}", clause]


def _with_causes(cells: list[d.Rich], causes: Sequence[Cause], alert: bool = False) -> Iterator[d.Row]:
    texts: list[d.Rich] = [*map(_cause, causes)] or [""]
    yield d.Row([*cells, texts[0]], alert=alert)
    yield from (d.Row([*[""] * len(cells), text], alert=alert) for text in texts[1:])


def _standing(check: CheckResult | None, ratio: str, flipped: bool) -> d.Rich:
    if check is None:
        return _NONE
    verdict = d.STATUS_WORDS[check.status] if flipped or check.status != "pass" else ""
    return f"{ratio.replace('.', ',')} {verdict}".strip()


def _check_table(title: str, changes: Sequence[CheckChange]) -> Iterator[d.Table]:
    rows: list[d.Row] = []
    for change in changes:
        sides = [_standing(check, ratio, change.flipped) for check, ratio in ratios(change)]
        rows += _with_causes([change.member, change.check.title, *sides], change.causes, change.worsened)
    shares = {"Elemento": 1.5, "Verificação": 1.5, "Antes": 1.25, "Depois": 1.25, "Causa": 3.7}
    yield from [d.Table([d.Column(*column) for column in shares.items()], rows, title)] if rows else []


def _effect(effect: Effect) -> Iterator[d.Block]:
    flips = [change for change in effect.changes if change.flipped]
    if effect.compared:
        yield d.Paragraph(
            f"De {counted(effect.compared, 'verificação comparada', 'verificações comparadas')}, "
            f"{counted(len(effect.changes), 'muda', 'mudam')} de valor e {len(flips)} de resultado. "
            "Antes e depois são os aproveitamentos; a causa é o passo em que os dois cálculos se separam."
        )
    yield from _check_table("Resultados que se invertem", flips)
    reasons: dict[str, list[str]] = {}
    for x in effect.omissions:
        why = (
            f"o valor {x.value} de {x.key} não tem correspondente indicado" if x.key else f"dados recusados ({x.cause})"
        )
        reasons.setdefault(f"Em {x.edition}, {why}.", []).append("vento" if x.subject == "wind" else x.subject)
    if reasons:
        rows = [d.Row([listing(subjects), why], alert=True) for why, subjects in reasons.items()]
        yield d.Table([d.Column("Elemento"), d.Column("Motivo", 2)], rows, "O que não foi comparado")
    yield from _check_table("Valores que mudam", effect.changes[len(flips) :])
    if effect.wind:
        rows = [row for x in effect.wind for row in _with_causes([x.key, _value(x.before), _value(x.after)], x.causes)]
        yield d.Table([*map(d.Column, ("Grandeza", "Antes", "Depois")), d.Column("Causa", 3.5)], rows, "Vento")
    if not (effect.compared or effect.wind or reasons):
        yield d.Paragraph("Nenhum valor muda.")
