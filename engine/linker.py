"""Resolves names, unfolds reuse and checks dimensions, turning rules into nodes."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from lastro.engine import model as m
from lastro.engine.fields import placed
from lastro.engine.namespace import Namespace
from lastro.engine.rulebook import Guard, Node, Read, Root, Term, Way
from lastro.engine.terms import Terms
from lastro.engine.trace import Citation, Stop
from lastro.grammar import tree as t
from lastro.grammar.dimensions import TRUTH, Sort, unify
from lastro.grammar.errors import FormulaError, InputError, suggest
from lastro.grammar.provenance import Place
from lastro.grammar.units import ONE, Unit, base_unit

LONGEST_CHAIN = 60
MOST_NODES = 20_000


@dataclass(eq=False)
class Frame:
    """The bindings of one `use`, inside those of the uses around it."""

    bindings: Mapping[str, "Linked"] = field(default_factory=dict)
    label: str = ""
    outer: "Frame | None" = None
    consulted: set[Node] = field(default_factory=set)
    linked: dict[str, "Linked"] = field(default_factory=dict)

    def outwards(self) -> Iterator["Frame"]:
        frame: Frame | None = self
        while frame is not None:
            yield frame
            frame = frame.outer


Linked = tuple[Node, frozenset[Frame]]  # with the frames whose bindings reach it


class Linker:
    def __init__(self, names: Namespace) -> None:
        self.names = names
        self.base = Frame()
        self.nodes: list[Node] = []
        self._terms = Terms()
        self._path: list[tuple[str, Frame]] = []
        self._touched: list[set[Frame]] = [set()]
        self._guards: dict[tuple[Place, tuple[Node, ...]], Guard] = {}

    def node(self, definition: str, frame: Frame) -> Node:
        """A node that no binding of a frame reaches is the same node as outside that frame."""
        if definition not in frame.linked:
            frame.linked[definition] = self._bound(definition, frame) or self._unbound(definition, frame)
        node, touched = frame.linked[definition]
        self._touched[-1] |= touched
        return node

    @staticmethod
    def _bound(definition: str, frame: Frame) -> Linked | None:
        for holder in frame.outwards():
            if definition in holder.bindings:
                node, touched = holder.bindings[definition]
                holder.consulted.add(node)
                return node, touched | {holder}
        return None

    def _unbound(self, definition: str, frame: Frame) -> Linked:
        with self._entering(definition, frame) as touched:
            node = self._build(definition, frame)
        home = next((holder for holder in frame.outwards() if holder in touched), self.base)
        if definition not in home.linked:
            node.context = _context(frame, touched, node.context)
            home.linked[definition] = (self._keep(node), frozenset(touched))
        return home.linked[definition]

    @contextmanager
    def _entering(self, definition: str, frame: Frame) -> Iterator[set[Frame]]:
        trail = [step for step, _ in self._path]
        # Reuse may enter a rule again under other bindings, as chi does for Q = 1, but not without end.
        if (definition, frame) in self._path or trail.count(definition) > 3:
            start = len(trail) - 1 - trail[::-1].index(definition)
            loop = " -> ".join(self.names.holder(step)[1] for step in [*trail[start:], definition])
            raise FormulaError(f"the rules form a cycle: {loop}", "make one of them independent of the others.")
        if len(trail) > LONGEST_CHAIN or len(self.nodes) > MOST_NODES:
            cause = f"past the limit of {LONGEST_CHAIN} rules in a chain or {MOST_NODES:,} in all"
            raise FormulaError(cause, "merge some of the rules.")
        self._path.append((definition, frame))
        self._touched.append(set())
        yield self._touched[-1]
        self._touched.pop()
        self._path.pop()

    def _keep(self, node: Node) -> Node:
        self.nodes.append(node)
        return node

    def _build(self, definition: str, frame: Frame) -> Node:
        clause, symbol = self.names.holder(definition)
        if clause is None:
            if symbol in self.names.inputs:
                return self._input(definition, *self.names.inputs[symbol], frame)
            return self._choice(symbol, frame)
        if symbol in clause.parameters:
            return self._input(definition, clause, clause.parameters[symbol], (), frame)
        return self._rule(definition, clause, clause.rules[symbol], frame)

    def _operands(self, clause: m.Clause, formula: m.Formula, frame: Frame, unknown: Node | None) -> dict[str, Node]:
        nodes = {}
        for name, offset in t.names(formula.tree).items():
            with placed(formula.place._replace(column=formula.place.column + offset)):
                is_unknown = unknown is not None and name == unknown.symbol
                nodes[name] = (
                    unknown if unknown and is_unknown else self.node(self.names.definition(clause, name), frame)
                )
        return nodes

    def term(self, clause: m.Clause, formula: m.Formula, frame: Frame, unknown: Node | None = None) -> Term:
        nodes = self._operands(clause, formula, frame, unknown)
        with placed(formula.place):
            for part in t.walk(formula.tree):
                if isinstance(part, t.IsGiven) and self.names.definition(clause, part.name) not in self.names.inputs:
                    raise FormulaError(f"'{part.name}' is not an input", "ask given() about an input.", part.offset)
            return self._terms.make(formula.tree, nodes)

    def test(self, clause: m.Clause, formula: m.Formula, frame: Frame) -> Term:
        term = self.term(clause, formula, frame)
        if term.sort != TRUTH:
            raise InputError(f"this is {term.sort}, not a test", "write a comparison, as in x <= 1.5.", formula.place)
        return term

    def value(
        self, clause: m.Clause, formula: m.Formula, frame: Frame, like: m.Rule, user: str, label: str = ""
    ) -> Node:
        """The node of a bare symbol; any other formula becomes a rule named as `like`, for the rule or check `user`."""
        if isinstance(formula.tree, t.Symbol):
            return self.term(clause, formula, frame).payload  # type: ignore[no-any-return]
        cases = (m.Case(None, formula, formula.place),)
        rule = m.Rule(like.symbol, like.name, cases, formula.place, like.printed, reference=like.reference)
        node = self._rule(f"{clause.id}.{like.symbol}@{user}", clause, rule, frame, guarded=False)
        node.context = _context(frame, self._touched[-1], label or node.context)
        return self._keep(node)

    def guards(
        self, clause: m.Clause, requires: tuple[m.Requirement, ...], frame: Frame, *outer: m.Reference
    ) -> list[Guard]:
        found = []
        for requirement in requires:
            refusal, citation = requirement.refusal, clause.cite(requirement.test.place, *outer, requirement.reference)
            stop = Stop(refusal.kind, refusal.reason, citation, refusal.remedy)
            found.append(self._guard(clause, requirement.test, frame, stop, scope=False))
        return found

    def _guard(self, clause: m.Clause, test: m.Formula, frame: Frame, stop: Stop, scope: bool) -> Guard:
        """One object for all the rules that it guards, so that it is tested and printed once."""
        key = (test.place, tuple(self._operands(clause, test, frame, None).values()))
        if key not in self._guards:
            self._guards[key] = Guard(
                "scope" if scope else "requirement", self.test(clause, test, frame), stop, test.place
            )
        return self._guards[key]

    def _scope(self, clause: m.Clause, applies: m.Formula, frame: Frame) -> Guard:
        stop = Stop("not_covered", f"Fora do campo de aplicação de: {clause.title}.", clause.cite(applies.place))
        return self._guard(clause, applies, frame, stop, scope=True)

    def _input(
        self, definition: str, clause: m.Clause, declared: m.Input, lists: tuple[str, ...], frame: Frame
    ) -> Node:
        sort = _declared_sort(declared)
        citation = clause.cite(declared.place, declared.reference)
        node = Node("input", definition, declared.symbol, declared.name, sort, declared.unit, citation)
        node.printed, node.labels, node.declared = declared.printed, declared.choices, declared
        node.owner, node.lists = lists[-1] if lists else "", lists
        if declared.default:
            default = self.term(clause, declared.default, frame)
            with placed(declared.default.place):
                unify([sort, default.sort])
                if default.op == "constant" and sort.options and default.payload not in sort.options:
                    raise InputError("the default is not one of the choices", suggest(default.payload, sort.options))
            node.ways = (Way(None, default, citation, declared.default.place, tuple(filter(None, [declared.reading]))),)
        node.loaded = declared.source in ("forces", "effects") and sort.kind == "quantity"
        return _depending(node, [part for way in node.ways for part in way.parts])

    def _choice(self, symbol: str, frame: Frame) -> Node:
        providers = []
        sort = None
        for clause in self.names.providers[symbol]:
            assert clause.applies is not None
            node = self.node(f"{clause.id}.{symbol}", frame)
            providers.append((self._scope(clause, clause.applies, frame).test, node))
            # A provider that only refuses has no dimension to agree with.
            if any(not isinstance(way.body, Stop) for way in node.ways):
                with placed(clause.rules[symbol].place):
                    sort = unify([sort or node.sort, node.sort])
        first = next((node for _, node in providers if sort and node.sort.kind == sort.kind), providers[0][1])
        choice = Node(
            "choice", symbol, symbol, first.name, sort or first.sort, first.unit, first.citation, first.printed
        )
        choice.providers = tuple(providers)
        choice.labels = {value: label for _, node in providers for value, label in node.labels.items()}
        return _depending(choice, [part for provider in providers for part in provider])

    def _rule(self, definition: str, clause: m.Clause, rule: m.Rule, frame: Frame, guarded: bool = True) -> Node:
        guards = []
        if guarded and self.names.is_guarded(clause, rule.symbol):
            guards += [self._scope(clause, clause.applies, frame)] if clause.applies else []
            guards += self.guards(clause, clause.requires, frame)
        guards += self.guards(clause, rule.requires, frame, rule.reference)
        ways, sort, unit = [], None, rule.unit
        labels = dict(rule.labels)
        for case in rule.cases:
            way = self._way(clause, rule, case, frame)
            ways.append(way)
            if not isinstance(way.body, Stop):
                given, natural = _sort_and_unit(way.body)
                unit = unit or natural
                source = way.body.payload if isinstance(way.body, Term) else way.body
                labels = {**source.labels, **labels} if isinstance(source, Node) else labels
                with placed(case.place):
                    sort = unify([sort or given, given])
        sort = sort or Sort("zero")
        if rule.unit is not None:
            with placed(rule.place):
                sort = unify([Sort("quantity", rule.unit.dimension), sort])
        citation = clause.cite(rule.place, rule.reference)
        node = Node("rule", definition, rule.symbol, rule.name, sort, unit or base_unit(sort.dimension), citation)
        node.printed, node.context, node.labels = rule.printed, clause.label, labels
        node.guards, node.ways = tuple(guards), tuple(ways)
        return _depending(node, [*(guard.test for guard in guards), *(part for way in ways for part in way.parts)])

    def _way(self, clause: m.Clause, rule: m.Rule, case: m.Case, frame: Frame) -> Way:
        citation = clause.cite(case.place, rule.reference, case.reference)
        when = self.test(clause, case.when, frame) if case.when else None
        body: Term | Read | Root | Node | Stop
        match case.body:
            case m.Formula():
                body = self.term(clause, case.body, frame)
            case m.TableRead():
                body = self._read(clause, case.body, frame, (rule.reference, case.reference))
            case m.Use():
                with placed(case.place):
                    body = self._use(clause, rule, case.body, frame)
            case m.Solve():
                body = self._root(clause, rule, case.body, frame, citation)
            case m.Refusal():
                body = Stop(case.body.kind, case.body.reason, citation)
        readings = tuple(filter(None, (clause.reading, rule.reading, case.reading)))
        return Way(when, body, citation, case.place, readings, case.jump)

    def _read(self, clause: m.Clause, read: m.TableRead, frame: Frame, cited: tuple[m.Reference, ...]) -> Read:
        place = read.column.place
        holder, table = self.names.table(clause, read.table, place)
        keys = sorted(read.where, key=lambda key: m.MATCHES.index(table.match.get(key, "exact")))
        if [table.match.get(key) for key in keys].count("linear") > 1:
            raise InputError("a table is interpolated along one column only", "read it in two rules.", place)
        terms = [self.term(clause, read.where[key], frame) for key in keys]
        column = self.term(clause, read.column, frame)
        if not column.sort.options:
            raise InputError("'column_by' must give the name of a column", "use a choice or a text rule.", place)
        for name in (*keys, *column.sort.options):
            if name not in table.columns:
                raise InputError(f"table '{table.name}' has no column '{name}'", suggest(name, table.columns), place)
        for key, term in zip(keys, terms, strict=True):
            with placed(read.where[key].place):
                unify([_column_sort(table, key), term.sort])
        with placed(place):
            unify([_column_sort(table, name) for name in column.sort.options])
        outer = cited if holder is clause else ()
        citations = tuple(holder.cite(row.place, *outer, table.reference, row.reference) for row in table.rows)
        return Read(table, tuple(keys), (*terms, column), citations)

    def _use(self, clause: m.Clause, rule: m.Rule, use: m.Use, frame: Frame) -> Node:
        target = self.names.target(clause, use.target)
        holder, _ = self.names.holder(target)
        label = use.label or clause.label
        bindings, bound = {}, {}
        for name, formula in use.bindings.items():
            with placed(formula.place):
                definition = self.names.definition(holder, name)
            self._touched.append(touched := set[Frame]())
            bound[name] = self.value(clause, formula, frame, self._described(definition, rule), rule.symbol, label)
            self._touched.pop()
            bindings.update(dict.fromkeys(self.names.synonyms(definition), (bound[name], frozenset(touched))))
        inner = Frame(bindings, label, frame)
        node = self.node(target, inner)
        self._touched[-1].discard(inner)
        for name, value in bound.items():
            if value not in inner.consulted:
                raise InputError(f"'{use.target}' does not depend on '{name}'", "remove it.", use.bindings[name].place)
        for name, parameter in holder.parameters.items() if holder and holder is not clause else ():
            reached = inner.linked.get(f"{holder.id}.{name}") if holder else None
            if reached and name not in bound and parameter.default is None and reached[0].declared is parameter:
                raise InputError(f"parameter '{name}' of '{use.target}' is not bound", f"add '{name}' under `with`.")
        return node

    def _described(self, definition: str, user: m.Rule) -> m.Rule:
        """The symbol and name of a definition, for the step that a binding puts in its place."""
        clause, symbol = self.names.holder(definition)
        source: m.Rule | m.Input
        if clause is None and symbol in self.names.inputs:
            source = self.names.inputs[symbol][1]
        else:
            clause = clause or self.names.providers[symbol][0]
            source = clause.rules.get(symbol) or clause.parameters[symbol]
        return m.Rule(symbol, source.name, (), user.place, source.printed, reference=user.reference)

    def _root(self, clause: m.Clause, rule: m.Rule, solve: m.Solve, frame: Frame, citation: Citation) -> Root:
        low, high = self.term(clause, solve.low, frame), self.term(clause, solve.high, frame)
        with placed(solve.high.place):
            sort = unify([low.sort, high.sort])
        unknown = Node("unknown", "", rule.symbol, rule.name, sort, base_unit(sort.dimension), citation)
        zero = self.term(clause, solve.zero, frame, unknown)
        if zero.op != "arithmetic" or all(part.payload is not unknown for part in zero.parts):
            remedy = f"write an expression in {rule.symbol} that is zero at the solution."
            raise InputError(f"'{rule.symbol}' is not in its own equation", remedy, solve.zero.place)
        return Root(zero, unknown, low, high)


def _depending(node: Node, parts: Sequence[Term | Node]) -> Node:
    node.lists = tuple(sorted({*node.lists, *(name for part in parts for name in part.lists)}))
    node.loaded |= any(part.loaded for part in parts)
    return node


def _context(frame: Frame, touched: set[Frame], own: str) -> str:
    labels = [*reversed([holder.label for holder in frame.outwards() if holder in touched]), own]
    return ", ".join(dict.fromkeys(part for label in labels for part in label.split(", ") if part))


def _declared_sort(declared: m.Input) -> Sort:
    match declared.type:
        case "number" | "integer":
            return Sort("quantity", declared.unit.dimension)
        case "choice" | "text":
            return Sort("text", options=frozenset(declared.choices) or None)
        case "flag":
            return TRUTH
    return Sort("list" if declared.type == "list" else "group")


def _column_sort(table: m.Table, column: str) -> Sort:
    if (unit := table.columns[column]) is not None:
        return Sort("quantity", unit.dimension)
    return Sort("text", options=frozenset(str(row.cells[column]) for row in table.rows if row.cells[column]))


def _sort_and_unit(body: Term | Read | Root | Node) -> tuple[Sort, Unit | None]:
    """What a body gives, and the unit to show it in where its source has one."""
    match body:
        case Node():
            return body.sort, body.unit if body.sort.kind != "zero" else None
        case Root():
            return body.unknown.sort, None
        case Read():
            columns = sorted(body.terms[-1].sort.options or ())
            return unify([_column_sort(body.table, name) for name in columns]), body.table.columns[columns[0]] or ONE
    return _sort_and_unit(body.payload) if body.op == "symbol" else (body.sort, None)
