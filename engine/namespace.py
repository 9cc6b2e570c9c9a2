"""What each name means across a set of clauses."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from lastro.engine import model as m
from lastro.grammar import tree as t
from lastro.grammar.errors import FormulaError, InputError, suggest
from lastro.grammar.provenance import Place


def formulas(rule: m.Rule) -> Iterator[m.Formula]:
    yield from (requirement.test for requirement in rule.requires)
    for case in rule.cases:
        if case.when:
            yield case.when
        match case.body:
            case m.Formula():
                yield case.body
            case m.TableRead():
                yield from (*case.body.where.values(), case.body.column)
            case m.Use():
                yield from case.body.bindings.values()
            case m.Solve():
                yield from (case.body.zero, case.body.low, case.body.high)


class Namespace:
    """A definition is `clause.id.symbol` for a rule or parameter, and the bare symbol for an input or a choice."""

    def __init__(self, clauses: Iterable[m.Clause]) -> None:
        self.clauses: dict[str, m.Clause] = {}
        self.inputs: dict[str, tuple[m.Clause, m.Input, tuple[str, ...]]] = {}  # with the lists that hold it
        self.top_inputs: list[m.Input] = []
        self.providers: dict[str, list[m.Clause]] = {}
        # The user's clauses come last, so that a clash is reported in the file that the user can change.
        for clause in sorted(clauses, key=lambda clause: clause.own):
            if clause.id in self.clauses:
                cause = f"id '{clause.id}' is also that of {self.clauses[clause.id].place.file}"
                raise InputError(cause, "rename it, or lay its folder over that clause's edition.", clause.place)
            self.clauses[clause.id] = clause
        declarations = [(clause, declared) for clause in self.clauses.values() for declared in clause.inputs.values()]
        self._additions = [(clause, declared) for clause, declared in declarations if declared.within]
        for clause in self.clauses.values():
            self.top_inputs += [self._declare(clause, d, ()) for d in clause.inputs.values() if not d.within]
            for symbol in clause.provides:
                self._provide(clause, symbol)
        self._refuse_shared_keys(self.top_inputs)
        holders = [symbol for symbol, (_, declared, _) in self.inputs.items() if declared.fields]
        for _, added in self._additions:
            if added.within not in holders:
                raise InputError(f"'{added.within}' is no group or list", suggest(added.within, holders), added.place)

    def _declare(self, clause: m.Clause, declared: m.Input, lists: tuple[str, ...]) -> m.Input:
        self._refuse_taken(declared.symbol, declared.place, self.providers.get(declared.symbol, []))
        if declared.choices_from:
            name, _, column = declared.choices_from.partition(".")
            table = self.table(clause, name, declared.place)[1]
            if table.columns.get(column, True) is not None:
                raise InputError(f"'{column}' is not a text column", suggest(column, table.columns), declared.place)
            rows = [row for row in table.rows if row.cells[column] is not None]
            declared = replace(declared, choices={str(r.cells[column]): r.label or str(r.cells[column]) for r in rows})
        for choice in declared.aliases.values():
            if choice not in declared.choices:
                raise InputError(f"'{choice}' is not a choice", suggest(choice, declared.choices), declared.place)
        inner = (*lists, declared.symbol) if declared.type == "list" else lists
        fields = [(clause, field) for field in declared.fields]
        fields += [(holder, added) for holder, added in self._additions if fields and added.within == declared.symbol]
        declared = replace(declared, fields=tuple(self._declare(holder, field, inner) for holder, field in fields))
        self._refuse_shared_keys(declared.fields)
        self.inputs[declared.symbol] = (clause, declared, lists)
        return declared

    def _provide(self, clause: m.Clause, symbol: str) -> None:
        others = self.providers.setdefault(symbol, [])
        clashing = [other for other in others if not (other.applies and clause.applies)]
        self._refuse_taken(symbol, clause.rules[symbol].place, clashing)
        others.append(clause)

    def _refuse_taken(self, symbol: str, place: Place, providers: list[m.Clause]) -> None:
        holders = [self.inputs[symbol][0]] if symbol in self.inputs else providers
        if holders:
            remedy = "rename it, or keep a rule to its own clause by leaving it out of `provides: [...]`."
            raise InputError(f"'{symbol}' is already defined in {holders[0].place.file}", remedy, place)

    @staticmethod
    def _refuse_shared_keys(inputs: Iterable[m.Input]) -> None:
        seen: dict[tuple[str, str], m.Input] = {}
        for declared in inputs:
            key = ("member" if declared.source == "material" else declared.source, declared.key)
            if (other := seen.setdefault(key, declared)) is not declared:
                raise InputError(f"key '{declared.key}' is already that of {other.place}", "rename it.", declared.place)

    def table(self, clause: m.Clause, name: str, place: Place) -> tuple[m.Clause, m.Table]:
        holders = [clause] if name in clause.tables else [c for c in self.clauses.values() if name in c.tables]
        if len(holders) > 1:
            raise InputError(f"several clauses have a table '{name}'", "rename one of them.", place)
        if not holders:
            known = [table for other in self.clauses.values() for table in other.tables]
            raise InputError(f"unknown table '{name}'", suggest(name, known), place)
        return holders[0], holders[0].tables[name]

    def definition(self, clause: m.Clause | None, name: str, offset: int = 0) -> str:
        """A clause's own rules and parameters come first, then inputs and what other clauses provide."""
        own = [*clause.rules, *clause.parameters] if clause else []
        if clause and name in own:
            return f"{clause.id}.{name}"
        providers = self.providers.get(name, [])
        if len(providers) == 1:
            return f"{providers[0].id}.{name}"
        if providers or name in self.inputs:
            return name
        raise FormulaError(f"unknown symbol '{name}'", suggest(name, [*own, *self.inputs, *self.providers]), offset)

    def holder(self, definition: str) -> tuple[m.Clause | None, str]:
        clause_id, _, symbol = definition.rpartition(".")
        return self.clauses.get(clause_id), symbol

    def target(self, clause: m.Clause, written: str) -> str:
        """The definition that `use:` names."""
        if "." not in written:
            return self.definition(clause, written)
        usable = [f"{c.id}.{s}" for c in self.clauses.values() for s in (c.rules if c.parameters else c.provides)]
        if written not in usable:
            raise InputError(f"'{written}' is not a rule that can be used", suggest(written, usable))
        return written

    def synonyms(self, definition: str) -> list[str]:
        """The definitions that a binding replaces together: a provided symbol, whoever provides it."""
        clause, symbol = self.holder(definition)
        if clause and symbol not in clause.provides:
            return [definition]
        return [symbol, *(f"{provider.id}.{symbol}" for provider in self.providers.get(symbol, []))]

    @staticmethod
    def is_guarded(clause: m.Clause, symbol: str) -> bool:
        """Whether the clause's scope and requirements guard this rule: it is a way in, and they do not use it."""
        if symbol not in clause.provides and not clause.parameters:
            return False
        tests = [*([clause.applies] if clause.applies else []), *(requirement.test for requirement in clause.requires)]
        needed = [name for test in tests for name in t.names(test.tree)]
        for name in needed:
            if rule := clause.rules.get(name):
                needed += {other for formula in formulas(rule) for other in t.names(formula.tree)} - set(needed)
        return symbol not in needed
