"""All that a passage about a step, a check, a member or the project may truthfully print."""

import dataclasses
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from lastro.design.result import Drawing, Exhibit, MemberResult, Plot, ProjectResult, Status
from lastro.engine.trace import Step, chain
from lastro.grammar import tree as t
from lastro.grammar.units import NUMBER, ONE, Dimension, Unit
from lastro.reports.audit.figures import Figure, as_printed, figures_in, read_unit, verdicts_in
from lastro.reports.audit.script import About, key_of
from lastro.reports.maths.rounding import unit_text

# How a symbol's underscores, and the figures of a clause's table, are printed.
_TYPESET = str.maketrans("_.-", ",,−")


class Facts:
    """The values within some objects of a result, and the figures and verdicts that their texts quote.

    Of a step that is only referred to, it takes the value and the names, and nothing of how it was reached.
    """

    def __init__(self, *things: object, steps: Iterable[Step] = ()) -> None:
        self._values: dict[Dimension, list[float]] = {}
        self._texts: set[str] = set()
        self._met: set[Step] = set()
        self._gather(things)
        for step in steps:
            self._gather([step, *(getattr(step, field.name) for field in dataclasses.fields(step))])
        for values in self._values.values():
            values.sort()
        self._quoted = {figure for text in self._texts for figure in figures_in(f"{text}\t{text.translate(_TYPESET)}")}
        self.verdicts: set[Status] = {status for text in self._texts for status in verdicts_in(text)}

    def _add(self, value: object, unit: Unit) -> None:
        if isinstance(value, float | int) and not isinstance(value, bool) and value == value:
            base, like = as_printed(value, unit)
            self._values.setdefault(like.dimension, []).append(base)
            # The exponents of a unit such as cm⁻¹ read as figures of their own.
            self._texts.add(unit_text(unit))

    def _gather(self, thing: object) -> None:
        match thing:
            case str():
                self._texts.add(thing)
            case int():
                self._texts.add(str(thing))
            case Step():
                if thing not in self._met:
                    self._met.add(thing)
                    self._add(thing.value, thing.unit)
                    word = thing.labels.get(thing.value, thing.value) if isinstance(thing.value, str) else ""
                    self._gather((thing.symbol, thing.printed, thing.name, thing.context, word))
            case t.Figure():
                self._add(thing.value, thing.unit)
                self._gather((thing.source, thing.value if isinstance(thing.value, str) else ""))
            case t.Number():
                self._add(float(thing.exact), thing.unit)
                mantissa, _, power = thing.digits.lower().partition("e")
                if power:
                    self._texts.add(f"{mantissa.replace('.', ',')}\t10\t{int(power)}".replace("-", "−"))
            case t.Negate():
                # Its sign reads as that of the first figure after it.
                first = next(node for node in t.walk(thing) if not t.children(node))
                if isinstance(first, t.Number | t.Figure):
                    self._add(-float(first.exact if isinstance(first, t.Number) else first.value), first.unit)
                self._gather(thing.operand)
            case t.Expr():
                self._gather([getattr(thing, field.name) for field in dataclasses.fields(thing) if field.compare])
            case (float() | int() as value, Unit() as unit):
                self._add(value, unit)
            case Plot():
                self._gather((thing.title, thing.citation, thing.x, thing.y))
            case Drawing():
                self._gather(thing.title)
            case Mapping():
                self._gather(list(thing.values()))
            case tuple() | list():
                for item in thing:
                    self._gather(item)
            case _ if dataclasses.is_dataclass(thing) and not isinstance(thing, Unit):
                self._gather([getattr(thing, field.name) for field in dataclasses.fields(thing)])

    def __contains__(self, figure: Figure) -> bool:
        if figure in self._quoted:
            return True
        low, high = figure.bounds()
        values = self._values.get(read_unit(figure.unit).dimension if figure.unit else NUMBER, [])
        position = bisect_left(values, low)
        return position < len(values) and values[position] <= high


class Witness:
    """A recomputed result, asked about its parts by the names that a script has for them."""

    def __init__(self, result: ProjectResult, phrases: Iterable[str] = ()) -> None:
        """`phrases` are this release's own words about the project, whose figures another release may share."""
        self.result = result
        self._phrases = [str(figure) for phrase in phrases for figure in figures_in(phrase)]
        self._steps: dict[str, dict[str, list[Step]]] = {}
        self._facts: dict[About, Facts] = {}

    @cached_property
    def _exhibits(self) -> tuple[Exhibit, ...]:
        return (*self.result.opening(), *self.result.closing())

    def _roots(self, name: str) -> Iterator[Step]:
        if name:
            member = self.result.members[name]
            yield from (root for key in member.checks for root in member.workings.check(key).roots)
        exhibits = self.result.members[name].workings.exhibits() if name else self._exhibits
        yield from (step for exhibit in exhibits for step in exhibit.steps)

    def steps(self, member: str) -> Mapping[str, list[Step]]:
        """By key. Under different force sets one key has several. With no member, those of the project's own parts."""
        if member not in self._steps:
            self._steps[member] = {}
            for step in chain(self._roots(member)):
                self._steps[member].setdefault(key_of(step), []).append(step)
        return self._steps[member]

    def knows(self, about: About) -> bool:
        member = self.result.members.get(about.member)
        if (about.member and member is None) or (about.check and (member is None or about.check not in member.checks)):
            return False
        return all(key in self.steps(about.member) for key in about.steps)

    def status(self, about: About) -> Status:
        if not about.member:
            return self.result.status
        member = self.result.members[about.member]
        return member.checks[about.check].status if about.check else member.status

    def facts(self, about: About) -> Facts:
        if about.steps:
            return Facts(steps=[step for key in about.steps for step in self.steps(about.member)[key]])
        if about not in self._facts:
            result = self.result
            names = [about.member] if about.member else [*result.members, ""]
            things = [self._of_member(result.members[name], about.check) for name in names if name]
            if not about.member:
                things.append([result.heading, result.standards, result.remarks, self._exhibits, self._phrases])
                things.append(list(result.sources.files))
            steps = [step for name in names for alike in self.steps(name).values() for step in alike]
            # Between a check's steps stand the titles of their clauses and blocks.
            titles = [(step.citation, step.context) for step in steps]
            self._facts[about] = Facts(things, titles) if about.check else Facts(things, steps=steps)
        return self._facts[about]

    def _of_member(self, member: MemberResult, only: str) -> list[object]:
        workings = member.workings
        things: list[object] = [member.name, member.section, member.material, member.standard, member.group]
        for key in [only] if only else member.checks:
            check = member.checks[key]
            figures = [(check.demand, check.unit), (check.capacity, check.unit), (check.utilization, ONE)]
            things += [check, check.combination, figures, workings.check(key), workings.plots(key)]
        return things if only else [*things, member.note, member.remarks, workings.exhibits()]
