"""Writing one step: its symbol, its value, and the line that leads from one to the other."""

from collections.abc import Iterable, Sequence
from typing import Any

from lastro.engine.trace import Step
from lastro.grammar import tree as t
from lastro.reports.document import Math, Rich, Span
from lastro.reports.maths import nodes as n
from lastro.reports.maths.nodes import Line
from lastro.reports.maths.present import Presenter, joined, named, yes_or_no
from lastro.reports.maths.rounding import LEAST, figures_to_recompute, figures_to_solve, quantity

_THEREFORE = n.Sign("⇒", "relation")
_ZERO = n.Value("0")


def is_number(step: Step) -> bool:
    return isinstance(step.value, float) or type(step.value) is int


def is_switch(step: Step) -> bool:
    """A choice that the program made for itself, which the remarks explain."""
    return (
        step.origin is not None and step.origin.kind == "program" and isinstance(step.value, str) and not step.context
    )


def is_shown(step: Step) -> bool:
    """Whether it has a place of its own. Of the steps with no value, only the one where the calculation stopped has."""
    if step.value is None:
        return all(used.value is not None for used in (*step.tested, *step.operands))
    if isinstance(step.value, bool) and step.kind == "formula":
        # A flag that no figure decided is only stated, where it is asked about.
        return bool(step.readings) or any(map(is_number, (*step.tested, *step.operands)))
    if isinstance(step.value, bool) and step.origin and step.origin.kind in ("analysis", "program"):
        return False
    return not is_switch(step)


def symbol_of(step: Step) -> n.Name:
    return named(step.printed or step.symbol)


def value_text(step: Step, figures: int = LEAST) -> str:
    """The value in Portuguese, with its unit."""
    if isinstance(step.value, float):
        return quantity(step.value, step.unit, figures, step)
    match step.value:
        case None:
            return "—"
        case bool():
            return yes_or_no(step.value)
        case str():
            return step.labels.get(step.value, step.value)
    return quantity(float(step.value), step.unit, figures, step)


def sources(formula: t.Expr, worked: t.Expr) -> dict[str, Step]:
    """The step that stood for each symbol. Under a binding it has another name, so they are paired by position.

    Nothing is paired in a formula with a sum over a list, which has another shape once it is written out.
    """
    found = {}
    pending = [(formula, worked)]
    for written, substituted in pending:
        if isinstance(written, t.Symbol):
            if isinstance(substituted, t.Figure) and isinstance(substituted.source, Step):
                found[written.name] = substituted.source
        elif isinstance(written, t.Binary) and isinstance(substituted, t.Binary):
            pending += ((written.left, substituted.left), (written.right, substituted.right))
        elif isinstance(written, t.Aggregate) or type(written) is not type(substituted):
            return {}
        elif not isinstance(written, t.Number):
            pending += zip(t.children(written), t.children(substituted), strict=False)
    return found


class Scribe:
    """Writes the steps of one part of the memorial, and knows where each of them is printed."""

    def __init__(self, prefix: str = "", printed: Iterable[Step] = ()) -> None:
        self.anchors = {step: f"{prefix}-{position}" for position, step in enumerate(printed, 1)}
        self._blocks: dict[n.Name, set[str]] = {}
        for step in self.anchors:
            self._blocks.setdefault(symbol_of(step), set()).add(step.context)
        self._names: dict[Step, n.Name] = {}
        self._labels = {step.symbol: step.labels for step in self.anchors if step.labels}

    def unite(self, data: Iterable[Step]) -> None:
        """Steps that stand for one and the same datum get one anchor."""
        first: dict[object, str] = {}
        for step in data:
            same = (step.symbol, step.name, step.value, id(step.origin))
            self.anchors[step] = first.setdefault(same, self.anchors[step])

    def link(self, step: Any) -> str:
        return self.anchors.get(step, "")

    def name(self, step: Step, context: str = "", always: bool = False) -> n.Name:
        """The symbol as seen from a block. One that several blocks have says which block's it is."""
        if not step.context and step in self._names:
            return self._names[step]
        base, subscript, _ = name = symbol_of(step)
        if step.context and not context.startswith(step.context) and (always or len(self._blocks.get(name, ())) > 1):
            block = step.context.removeprefix(context).strip(" ,;:·/") if context else step.context
            block = block if block.isalnum() else f"({block})"
            if block not in subscript.split(","):
                subscript = f"{subscript},{block}" if subscript and block.isalnum() else f"{subscript} {block}".strip()
        self._names[step] = name = n.Name(base, subscript, self.link(step))
        return name

    def presenter(self, formula: t.Expr, worked: t.Expr | None, context: str, others: Sequence[Step] = ()) -> Presenter:
        """`others` name the symbols that `worked` does not pair: those inside a sum, or never reached."""
        paired = sources(formula, worked) if worked else {}

        def spelled(symbol: str) -> n.Name:
            if symbol in paired:
                return self.name(paired[symbol], context)
            alike = [step for step in others if step.symbol == symbol]
            link = self.link(alike[0]) if len(alike) == 1 else ""
            return symbol_of(alike[0])._replace(link=link) if alike else named(symbol)

        return Presenter(spelled, self.link, self._over)

    def _over(self, condition: t.Expr) -> str:
        """Which items a sum takes, where its condition only names their kinds: the words that those have in common."""
        match condition:
            case t.Compare(operators=("==",), operands=(t.Symbol() as field, t.Text() as kind)):
                kinds: tuple[str, ...] = (kind.value,)
            case t.Among(operand=t.Symbol() as field):
                kinds = condition.options
            case _:
                return ""
        labels = self._labels.get(field.name, {})
        first, *others = (labels.get(kind, "").split() for kind in kinds)
        return " ".join(word for word in first if all(word in words for words in others))

    def stated(self, step: Step, context: str = "") -> Rich:
        """A value as a later step recalls it: `λ0 = 0,8730`, or `forma da seção: perfil I`."""
        if is_number(step):
            return Math((self.name(step, context), n.EQUALS, n.Value(value_text(step), self.link(step))))
        return [f"{step.name}: ", Span(value_text(step), link=self.link(step))]

    def equation(self, step: Step) -> Line:
        """symbol = formula = figures = result, less any part that would only repeat the one before."""
        formula, worked = step.formula, step.worked
        if formula is None and worked is None:
            return (symbol_of(step), n.EQUALS, n.Value(value_text(step)))
        parts: list[Line] = [(symbol_of(step),)]
        result: Line = (n.Value(value_text(step)),)
        if formula is None:
            presenter = Presenter(link=self.link)
        else:
            others = (step, *step.operands) if step.kind == "root" else step.operands
            presenter = self.presenter(formula, worked, step.context, others)
            if step.kind == "root":
                return self._root(step, presenter)
            constant = formula.operand if isinstance(formula, t.Negate) else formula
            if isinstance(constant, t.Number) and constant.unit.text == step.unit.text:
                return (*parts[0], n.EQUALS, *presenter.line(formula))
            if isinstance(constant, t.Number) and step.value == 0:
                return (*parts[0], n.EQUALS, *result)
            parts.append(presenter.line(formula))
        if step.value is None:
            return joined(parts, n.EQUALS)
        if worked is not None and not isinstance(worked, t.Figure):
            parts.append(presenter.worked(worked, figures_to_recompute(worked, float(step.value))))
        return chained([*parts, result])

    def _root(self, step: Step, presenter: Presenter) -> Line:
        assert step.formula is not None
        line = (*presenter.line(step.formula), n.EQUALS, _ZERO)
        if step.worked is None or step.value is None:
            return line
        worked = presenter.worked(step.worked, figures_to_solve(step.worked, float(step.value)))
        solved = (symbol_of(step), n.EQUALS, n.Value(value_text(step)))
        return joined([line, (*worked, n.EQUALS, _ZERO), solved], _THEREFORE)


def _unlinked(node: n.Node) -> object:
    return node[:-1] if isinstance(node, n.Name) else node.text if isinstance(node, n.Value) else node


def chained(parts: list[Line]) -> Line:
    """The parts joined by =. Of two that read the same, the one with a link is kept."""
    kept = [parts[0]]
    for part in parts[1:]:
        last = kept[-1]
        alike = len(part) == len(last) and _unlinked(part[0]) == _unlinked(last[0])
        if not alike or (len(part) > 1 and n.plain(part) != n.plain(last)):
            kept.append(part)
        elif isinstance(part[0], n.Name) and part[0].link:
            kept[-1] = part
    return joined(kept, n.EQUALS)
