"""Steps as a reader follows them: clause by clause, each step once and after all that it used."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from lastro.engine.trace import Citation, Lookup, Step, Stop
from lastro.grammar.tree import Figure
from lastro.reports.document import Inline, Math, Rich, Sheet, Span, Target, Working, series
from lastro.reports.memorial.branches import Tests
from lastro.reports.memorial.data import in_a_row, origins
from lastro.reports.memorial.ordering import grouped, in_order
from lastro.reports.memorial.scribe import Scribe, is_number, is_shown, value_text
from lastro.reports.memorial.words import OWN, capital, sentence

_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d+)?(?: .*)?")


def stop_text(stop: Stop) -> str:
    reason = f"falta o dado {stop.reason}" if stop.kind == "missing" else stop.reason
    return sentence(f"{reason.rstrip('.')} ({stop.citation})" if stop.citation and str(stop.citation) else reason)


def _source(citation: Citation | None) -> str:
    if citation is None:
        return ""
    return (f"{citation.edition} ({OWN})" if citation.edition else OWN) if citation.own else citation.edition


class Sheets:
    """The workings of one part of the memorial. A step that was printed is afterwards only referred to."""

    def __init__(self, scribe: Scribe, data: Iterable[Step]) -> None:
        self.scribe = scribe
        self.tests = Tests(scribe)
        self.placed = set(data)
        self._count = 0
        # What the tables of the present sheet were entered with.
        self._keys: set[Step] = set()
        self._numbers: dict[Step, str] = {}
        self._earlier: dict[Step, str] = {}
        self._said: set[str] = set()

    def write(self, roots: Iterable[Step], demand: Step | None = None) -> list[Sheet]:
        """The values given come first: a line for each force, and for each field of the actions or of another list."""
        self._earlier = dict(self._numbers)
        steps = [step for root in roots for step in in_order(root, self.placed) if is_shown(step)]
        computed = [step for step in steps if step.kind != "given"]
        # A force that a clause only renames is shown in that clause's line.
        renaming = {
            step.worked.source: step for step in computed if isinstance(step.worked, Figure) and is_number(step)
        }
        items: dict[object, list[Step]] = {}
        renamed: dict[Step, Step] = {}
        for step in steps:
            if step.kind == "given" and step in renaming and not step.context:
                renamed[renaming[step]] = step
            elif step.kind == "given":
                items.setdefault(step.symbol if step.context else step, []).append(step)
        sheets = [Sheet("Dados", [self._given(given) for given in items.values()])] if items else []
        for group in grouped(computed):
            last = group[-1]
            self._keys.clear()
            source = _source(last.citation) or next((_source(s.citation) for s in group if _source(s.citation)), "")
            workings = [self._working(step, last.context, source, renamed.get(step)) for step in group]
            title = last.citation.title if last.citation else "Dados"
            is_force = last is demand and last.unit.dimension.force == 1
            sheet = Sheet("Solicitação de cálculo" if is_force else title, workings, source, last.context)
            if sheets and (sheets[-1].title, sheets[-1].source, sheets[-1].block) == (sheet.title, source, sheet.block):
                sheet = replace(sheet, workings=[*sheets.pop().workings, *workings])
            sheets.append(sheet)
        return sheets

    def readings(self, readings: Iterable[str]) -> list[Rich]:
        """Each is printed where it is first used."""
        fresh = [reading for reading in dict.fromkeys(readings) if reading not in self._said]
        self._said.update(fresh)
        return [[Span("Leitura adotada: ", "strong"), sentence(reading)] for reading in fresh]

    def recall(self, steps: Iterable[Step], context: str = "") -> list[Rich]:
        """Where the values that an earlier check worked out are to be found, the first time that this one uses them."""
        parts: list[Rich] = []
        for step in steps:
            if step in self._earlier and is_number(step):
                place = Span(self._earlier.pop(step), link=self.scribe.link(step))
                parts.append([Math((self.scribe.name(step, context),)), " em ", place])
        return [["Ver ", *series(parts), "."]] if parts else []

    def _number(self, steps: Iterable[Step]) -> str:
        self._count += 1
        self._numbers |= dict.fromkeys(steps, f"({self._count})")
        return f"({self._count})"

    def _given(self, steps: Sequence[Step]) -> Working:
        self.tests.stated(steps)
        origin = origins(steps)
        line: list[Inline] = [*in_a_row(steps, self.scribe), *[Span(f" — {origin}", "quiet")] * bool(origin)]
        return Working(capital(steps[0].name), notes=[line], number=self._number(steps))

    def _working(self, step: Step, block: str, source: str, renamed: Step | None) -> Working:
        scribe, context = self.scribe, step.context
        tests = self.tests.of(step.branches, context, step.operands)
        notes = self.recall((*step.operands, *step.tested * bool(tests)), context)
        result: Rich
        if step.value is None:
            result = Span(stop_text(step.stop), "strong") if step.stop else "—"
        elif renamed:
            origin = Span(f" — {origins([renamed])}", "quiet")
            result = [Target(scribe.link(renamed), Math(scribe.equation(step))), origin]
        elif is_number(step):
            result = Math(scribe.equation(step))
        else:
            result = capital(value_text(step))
            self.tests.stated([step])
        if step.kind == "table" or (step.value is not None and not is_number(step) and not step.branches):
            keys = (used for used in step.operands if used not in step.tested and used not in self._keys)
            tests += self.tests.values(keys, context)
            self._keys.update(step.operands)
        if step.lookup and (rows := _rows_read(step.lookup, step.operands)) not in (sentence(step.name), *self._said):
            notes.append(rows)
            self._said.add(rows)
        if step.kind == "default" and step.value is not None:
            notes.append([Span("Hipótese: ", "strong"), "o projeto não dá este valor."])
        notes += self.readings(step.readings)
        cited = _source(step.citation)
        item = f"{cited * (cited != source)} {step.citation.number}".strip() if step.citation else ""
        number = self._number([step])
        return Working(
            capital(step.name), tests, result, notes, item, number, scribe.link(step), context * (context != block)
        )


def _rows_read(lookup: Lookup, keys: Sequence[Step]) -> str:
    """A row that was found by name needs no more than its label. One found by a figure shows its figures."""
    title = f"{lookup.title} — {lookup.label}" if lookup.label else lookup.title
    if not any(map(is_number, keys)):
        return sentence(title)
    rows = (
        "; ".join(
            f"{column}: {cell.replace('.', ',', 1).replace('-', '−')}"
            for column, cell in zip(lookup.columns, row, strict=False)
            if _NUMBER.fullmatch(cell)
        )
        for row in lookup.rows
    )
    return sentence(f"{title} ({' | '.join(rows)})")
