"""Two editions' clauses, paired by id."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from math import isclose

from lastro.engine import model as m
from lastro.engine.diff.equivalence import Equivalence
from lastro.engine.diff.outline import body_line, key_columns, outline
from lastro.engine.diff.result import ClauseChange, Datum, Difference, Line, Meaning, Part
from lastro.engine.rulebook import Rulebook
from lastro.engine.selection import Selection
from lastro.engine.spans import Spans
from lastro.grammar import tree as t


def compare_clauses(before: Selection, after: Selection) -> list[ClauseChange]:
    """Those that differ in nothing but wording, examples, plots or evidence are left out."""
    old, new = before.edition.clauses, after.edition.clauses
    keys = key_columns([*old.values(), *new.values()])
    signs = _Signs(before.rulebook, after.rulebook)
    changes = []
    for key in {**old, **new}:
        sides = (old.get(key), new.get(key))
        cited = [clause.cite(clause.place) if clause else None for clause in sides]
        parts = [{(p.kind, p.name): p for p in outline(clause, keys)} if clause else {} for clause in sides]
        change = ClauseChange("changed", key, (sides[1] or old[key]).title, cited[0], cited[1])
        if key not in old or key not in new:
            whole = (Difference(parts[0].get(name), parts[1].get(name)) for name in parts[0] | parts[1])
            changes.append(replace(change, kind="added" if key in new else "removed", differences=tuple(whole)))
            continue
        pairs = [(parts[0].get(name), parts[1].get(name)) for name in parts[0] | parts[1]]
        differences = tuple(_differences(old[key], new[key], pairs, signs))
        numbers = [(c.number if c else "") for c in cited]
        moves = dict.fromkeys([(numbers[0], numbers[1]), *_numbers(pairs)])
        moved = tuple((first, second) for first, second in moves if first != second)
        if differences or moved:
            kind = change.kind if differences else "renumbered"
            change = replace(change, kind=kind, differences=differences, numbers=moved)
            changes.append(_worded(change, (before.rulebook, after.rulebook)))
    return changes


def _names(parts: Iterable[Part | None]) -> set[str]:
    pieces = (piece for part in parts if part for line in part.lines for piece in line)
    return {name for piece in pieces if isinstance(piece, t.Expr) for name in t.names(piece)}


def _worded(change: ClauseChange, rulebooks: Sequence[Rulebook]) -> ClauseChange:
    names = sorted(_names(part for difference in change.differences for part in (difference.before, difference.after)))
    nodes = [node for rulebook in rulebooks for name in names if (node := rulebook.resolve(change.id, name))]
    words: dict[t.Expr, str] = {t.Text(text): label for node in nodes for text, label in node.labels.items()}
    words |= {t.Symbol(node.symbol): node.name for node in nodes if node.sort.kind not in ("quantity", "zero")}
    printed = {node.symbol: node.printed or node.symbol for node in nodes}
    # Two symbols that the memorial prints alike, in blocks of their own, stand in one formula here.
    spellings = {symbol: text for symbol, text in printed.items() if list(printed.values()).count(text) == 1}
    return replace(change, spellings=spellings, words=words)


class _Signs:
    def __init__(self, *rulebooks: Rulebook) -> None:
        self._rulebooks, self._spans = rulebooks, Spans()

    def positive(self, clause: m.Clause, parts: Iterable[Part]) -> set[str]:
        return {name for name in _names(parts) if self._is_positive(clause, name)}

    def _is_positive(self, clause: m.Clause, name: str) -> bool:
        nodes = [rulebook.resolve(clause.id, name) for rulebook in self._rulebooks]
        return all(node and node.sort.kind == "quantity" and self._spans.of(node)[0] > 0 for node in nodes)


def _differences(
    old: m.Clause, new: m.Clause, pairs: Iterable[tuple[Part | None, Part | None]], signs: _Signs
) -> Iterator[Difference]:
    for before, after in pairs:
        if before is None or after is None:
            yield Difference(before, after)
        elif before.lines != after.lines:
            judge = Equivalence(signs.positive(new, (before, after)))
            gone, come = (
                tuple(line for line in ours.lines if not any(_same_line(judge, line, o) for o in theirs.lines))
                for ours, theirs in ((before, after), (after, before))
            )
            if before.kind == "rule":
                rules = (old.rules[before.name], new.rules[before.name])
                if _same_cases(judge, *rules) and _same_lines(judge, *map(_requirements, (before, after), rules)):
                    continue
                # With no line gone and none come, it is their order that has changed.
                gone, come = (gone, come) if gone or come else (before.lines, after.lines)
            if gone or come:
                yield Difference(replace(before, lines=gone), replace(after, lines=come))


def _requirements(part: Part, rule: m.Rule) -> Sequence[Line]:
    return part.lines[: len(rule.requires)]


def _same_lines(judge: Equivalence, first: Sequence[Line], second: Sequence[Line]) -> bool:
    return len(first) == len(second) and all(_same_line(judge, *pair) for pair in zip(first, second, strict=True))


def _same_line(judge: Equivalence, first: Line, second: Line) -> bool:
    def same(ours: object, theirs: object) -> bool:
        if isinstance(ours, t.Expr) and isinstance(theirs, t.Expr):
            return judge.same(ours, theirs)
        if isinstance(ours, Datum) and isinstance(theirs, Datum):
            if isinstance(ours.value, float) and isinstance(theirs.value, float):
                return isclose(ours.value, theirs.value, rel_tol=1e-12)
            return ours.value == theirs.value
        return ours == theirs

    return len(first) == len(second) and all(map(same, first, second))


def _same_cases(judge: Equivalence, old: m.Rule, new: m.Rule) -> bool:
    """Each case is taken when its twin is, in whatever order they stand."""
    if len(old.cases) != len(new.cases):
        return False
    ours, theirs = (
        list(
            zip(rule.cases, judge.reached([case.when.tree if case.when else None for case in rule.cases]), strict=True)
        )
        for rule in (old, new)
    )
    for case, taken in ours:
        alike = (pair for pair in theirs if _same_line(judge, body_line(old, case), body_line(new, pair[0])))
        if (twin := next((pair for pair in alike if judge.same_truth(taken, pair[1])), None)) is None:
            return False
        theirs = [pair for pair in theirs if pair is not twin]
    return True


def _numbers(pairs: Iterable[tuple[Part | None, Part | None]]) -> Iterator[tuple[str, str]]:
    for before, after in pairs:
        if before and after:
            yield before.citation.number, after.citation.number
            if len(before.items) == len(after.items) and set(before.items) != set(after.items):
                yield from zip(before.items, after.items, strict=True)


def typed_inputs(rulebook: Rulebook) -> dict[tuple[str, ...], m.Input]:
    """What a project file can give, by its path of keys from the member, or from `project`."""

    def within(inputs: Iterable[m.Input], path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], m.Input]]:
        for declared in inputs:
            if declared.source in ("member", "material", "project"):
                start = path or ("project" if declared.source == "project" else "member",)
                yield (*start, declared.key), declared
                yield from within(declared.fields, (*start, declared.key))

    return dict(within(rulebook.inputs, ()))


def changed_meanings(before: Rulebook, after: Rulebook) -> Mapping[tuple[str, ...], Meaning]:
    old, new = typed_inputs(before), typed_inputs(after)
    return {
        path: Meaning(".".join(path[1:]), new[path].name, declared.meaning, new[path].meaning)
        for path, declared in old.items()
        if path in new and declared.meaning != new[path].meaning
    }
