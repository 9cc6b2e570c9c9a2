"""The chain behind a check or a symbol, as a tree for the terminal."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from lastro.design.result import CheckResult, MemberResult
from lastro.engine.trace import Branch, Citation, Comparison, Step, Stop, chain
from lastro.grammar import tree as t
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.numeric import compare
from lastro.grammar.printer import to_text
from lastro.grammar.provenance import Place
from lastro.reports.maths.rounding import figures_to_compare, figures_to_recompute
from lastro.reports.terminal import printable, ratio_text

_FIGURES = 5
_ORIGINS = {
    "input": "input",
    "catalog": "catalog",
    "geometry": "from the section's geometry",
    "analysis": "from the analysis",
    "assumption": "assumed",
    "program": "set by Lastro",
}
_BRANCHES = {
    "scope": {True: "applies", False: "does not apply", None: "not tried"},
    "requirement": {True: "requirement met", False: "requirement NOT met", None: "not tried"},
    "case": {True: "case taken", False: "case not taken", None: "case not taken"},
}


@dataclass
class _Node:
    head: str
    notes: list[str] = field(default_factory=list)
    children: list["_Node"] = field(default_factory=list)

    def lines(self, first: str = "", rest: str = "") -> Iterator[str]:
        yield first + self.head
        yield from (f"{rest}{'│' if self.children else ' '}   {note}" for note in self.notes)
        for child in self.children:
            last = child is self.children[-1]
            yield from child.lines(rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "))


class _Tree:
    """Expands each step once, and states each test of a clause once."""

    def __init__(self) -> None:
        self._seen: set[Step | Branch] = set()

    def step(self, step: Step) -> _Node:
        head = f"{_symbol(step)} = {_value(step)}" if step.value is not None else f"{_symbol(step)}: no value"
        if step in self._seen:
            return _Node(f"{head}  (see above)")
        self._seen.add(step)
        if step.kind == "given":
            return _Node(f"{head}  {step.name}  <- {_origin(step)}")
        source = _cited(step.citation)
        if step.kind == "default":
            source = f"ASSUMED, as the project does not give it; {source}" if step.value is not None else source
        notes = [*filter(None, [source]), *_formulas(step), *self.branches(step.branches)]
        notes += [f"reading: {reading}" for reading in step.readings]
        if step.stop and not any(used.stop for used in (*step.operands, *step.tested)):
            notes.append(_stopped(step.stop))
        return _Node(f"{head}  {step.name}", notes, self.below(step.operands, step.tested))

    def below(self, operands: Iterable[Step], tested: Iterable[Step]) -> list[_Node]:
        """What only a test used is not named again: the test shows its figure."""
        return [*map(self.step, operands), *(self.step(step) for step in tested if step not in self._seen)]

    def branches(self, branches: Iterable[Branch]) -> Iterator[str]:
        for branch in branches:
            if branch.role == "case" or branch not in self._seen:
                self._seen.add(branch)
                yield _branch(branch)

    def check(self, member: MemberResult, check: CheckResult) -> _Node:
        workings = member.workings.check(check.key)
        ends = [step for step in (workings.demand, workings.capacity) if step is not None]
        notes = [_cited(check.citation), *_verdict(check, ends)]
        notes += [f"combination: {check.combination}"] if check.combination else []
        notes += self.branches(workings.branches)
        notes += [f"reading: {reading}" for reading in workings.readings]
        notes += [f"provided that: {condition}" for condition in check.conditions]
        notes += [f"not checked: {matter}" for matter in check.unchecked]
        head = f"{member.name}: {check.key} ({check.title}): {check.status}"
        return _Node(head, list(filter(None, notes)), self.below(ends, workings.tested))


def _symbol(step: Step) -> str:
    return f"{step.symbol} [{step.context}]" if step.context else step.symbol


def _value(step: Step, figures: int = _FIGURES) -> str:
    return "" if step.value is None else to_text(t.Figure(step.value, step.unit), figures)


def _where(place: Place | None) -> str:
    return str(place._replace(column=0)) if place else ""


def _origin(step: Step) -> str:
    if step.origin is None:
        return "given"
    source = f"{_ORIGINS[step.origin.kind]} {_where(step.origin.place)}".strip()
    typed = step.origin.typed if step.origin.typed not in (_value(step), step.value) else ""
    return ", ".join(filter(None, (source, step.origin.detail, typed and f"typed as '{typed}'")))


def _cited(citation: Citation | None) -> str:
    if citation is None:
        return ""
    about = ["the user's own clause"] * citation.own + [citation.evidence] * bool(citation.number)
    return f"{str(citation) or 'convention'} ({', '.join([_where(citation.place), *about])})"


def _formulas(step: Step) -> Iterator[str]:
    if step.lookup:
        label = f", {step.lookup.label}" if step.lookup.label else ""
        yield f"table: {step.lookup.title}{label} ({_where(step.lookup.place)})"
        for row in step.lookup.rows:
            yield "row: " + "; ".join(f"{name} = {cell}" for name, cell in zip(step.lookup.columns, row, strict=False))
    figures = _FIGURES
    if step.kind != "root" and step.worked is not None and isinstance(step.value, float):
        figures = figures_to_recompute(step.worked, step.value, _FIGURES)
    for text in dict.fromkeys(to_text(tree, figures) for tree in (step.formula, step.worked) if tree is not None):
        if text != _value(step):
            yield f"root of {text} = 0" if step.kind == "root" else f"= {text}"


def _branch(branch: Branch) -> str:
    test = to_text(branch.test) if branch.test else "otherwise"
    why = "; ".join(map(_comparison, branch.comparisons)) if branch.holds is not None else "an earlier case held"
    unused = f"; it would give {to_text(branch.formula)}" if branch.formula and not branch.holds else ""
    line = f" ({_where(branch.place)})" if branch.place.line else ""
    return f"{_BRANCHES[branch.role][branch.holds]}: {test}{f', as {why}' if why else ''}{unused}{line}"


def _comparison(comparison: Comparison) -> str:
    sides = comparison.sides
    if isinstance(sides, t.IsGiven):
        return f"{sides.name} is {'given' if comparison.holds else 'not given'}"
    named = [
        f"{leaf.source.symbol} is {to_text(leaf)}"
        for leaf in t.walk(sides)
        if isinstance(leaf, t.Figure) and isinstance(leaf.value, str | bool) and isinstance(leaf.source, Step)
    ]
    if named or not isinstance(sides, t.Compare):
        return " and ".join(named) or to_text(sides)
    values = [t.Figure(float(s.exact), s.unit) if isinstance(s, t.Number) else s for s in sides.operands]
    numbers = [value for value in values if isinstance(value, t.Figure) and isinstance(value.value, float)]
    figures = max(_FIGURES, figures_to_compare(zip(numbers, numbers[1:], strict=False)))  # noqa: RUF007
    return to_text(sides, figures) + " is false" * (not comparison.holds)


def _stopped(stop: Stop) -> str:
    reason = f"the project does not give {stop.reason}" if stop.kind == "missing" else stop.reason
    return f"{stop.kind}: {reason}"


def _verdict(check: CheckResult, ends: Sequence[Step]) -> Iterator[str]:
    sides = [t.Figure(step.value, step.unit) for step in ends if isinstance(step.value, float)]
    if len(sides) == 2:
        figures = max(_FIGURES, figures_to_compare([(sides[0], sides[1])]))
        within = compare("<=", sides[0].value, sides[1].value)
        demand, capacity = (f"{step.symbol} = {_value(step, figures)}" for step in ends)
        yield f"{demand} {'<=' if within else '>'} {capacity}; utilization {ratio_text(check.utilization, not within)}"
    if check.reason:
        yield f"{check.status}: {check.reason}"
    if check.recommended:
        yield "recommended only: it does not change the member's verdict"


def _plain(name: str) -> str:
    """`Nc,Rd` and `N_c_Rd` both give `NcRd`; `χ` gives `chi`."""

    def spelled(greek: re.Match[str]) -> str:
        words = unicodedata.name(greek[0]).split()
        letter = words[-1].lower().replace("lamda", "lambda")
        return letter.capitalize() if "CAPITAL" in words else letter

    bare = unicodedata.normalize("NFKD", name)
    return re.sub(r"[\W_]", "", re.sub("[Α-ΡΣ-Ωα-ω]", spelled, bare))


# From the strictest reading of a name to the most forgiving.
_READINGS: tuple[Callable[[str], str], ...] = (str, _plain, lambda name: _plain(name).casefold())


def _names(step: Step) -> list[str]:
    spellings = [step.symbol, *filter(None, [step.printed])]
    return [*spellings, *(f"{name} [{step.context}]" for name in spellings), step.key.partition("[")[0] or step.symbol]


def _text(nodes: Iterable[_Node]) -> str:
    return "\n\n".join("\n".join(map(printable, node.lines())) for node in nodes)


def explain_member(member: MemberResult, name: str, symbols: Iterable[str] = ()) -> str:
    """`name` is a check or a symbol. `symbols` are those of the member's clauses, whether or not a check used them."""
    workings, tree = member.workings, _Tree()
    users: dict[Step, list[str]] = {}
    for key in member.checks:
        for step in chain(workings.check(key).roots):
            users.setdefault(step, []).append(key)
    for step in chain(step for exhibit in workings.exhibits() for step in exhibit.steps):
        users.setdefault(step, [])
    symbols = list(symbols)

    def node(step: Step) -> _Node:
        found, keys = tree.step(step), users.get(step)
        used = f"used by: {', '.join(keys)}" if keys else "used by no check of this member"
        return _Node(f"{member.name}: {found.head}", [used, *found.notes], found.children)

    for read in _READINGS:
        wanted = read(name)
        if checks := [check for check in member.checks.values() if wanted in (read(check.key), read(check.title))]:
            return _text(tree.check(member, check) for check in checks)
        steps = [step for step in users if wanted in map(read, _names(step))]
        steps = steps or [*filter(None, (workings.symbol(other) for other in symbols if read(other) == wanted))]
        if steps:
            return _text(map(node, steps))
    near = suggest(_plain(name), [*member.checks, *(step.symbol for step in users)])
    remedy = f"{near} " * near.startswith("did you mean") + f"Its checks are: {', '.join(member.checks)}."
    raise InputError(f"member '{member.name}' has no check or symbol '{name[:60]}'", remedy)


def explain_part(part: str, figures: Mapping[str, Step], name: str) -> str:
    """For a part that is no member, such as the wind. `figures` are its results, by their key in the JSON."""
    steps, tree = list(chain(figures.values())), _Tree()
    for read in _READINGS:
        found = [step for key, step in figures.items() if read(key) == read(name)]
        if found := found or [step for step in steps if read(name) in map(read, _names(step))]:
            return _text(map(tree.step, found))
    known = [*figures, *(step.symbol for step in steps)]
    raise InputError(f"the {part} has no figure '{name[:60]}'", suggest(_plain(name), known))
