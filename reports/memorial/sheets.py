"""Steps as a reader follows them: the data in tables, then clause by clause, each step once and after all it used."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from lastro.engine.trace import Branch, Lookup, Step, Stop
from lastro.grammar import tree as t
from lastro.reports.document import Column, Inline, Math, Rich, Row, Sheet, Span, Table, Working, inlines
from lastro.reports.memorial.branches import findings
from lastro.reports.memorial.scribe import Scribe, is_number, value_text
from lastro.reports.memorial.words import OWN, capital, origin_text, sentence


def is_datum(step: Step) -> bool:
    """Whether it is listed with the data, rather than where it is used. Forces and list items vary, so they are not."""
    if step.value is None or step.context:
        return False
    if step.kind == "default":
        return not step.branches and isinstance(step.formula, t.Number | t.Symbol | t.Text | t.Figure | None)
    dimension = step.unit.dimension
    return step.kind == "given" and not (dimension.force == 1 and dimension.length in (0, 1) and not dimension.time)


def is_printed(step: Step) -> bool:
    """Of the steps that have no value, only the one where the calculation stopped is of interest."""
    return step.value is not None or all(used.value is not None for used in (*step.tested, *step.operands))


def stop_text(stop: Stop) -> str:
    reason = f"falta o dado {stop.reason}" if stop.kind == "missing" else stop.reason
    return sentence(f"{reason.rstrip('.')} ({stop.citation})" if stop.citation and str(stop.citation) else reason)


def data_table(steps: Sequence[Step], scribe: Scribe, title: str) -> Table:
    rows = [Row((capital(step.name), datum(step, scribe), _source(step)), scribe.link(step)) for step in steps]
    return Table((Column("Dado", 7.4), Column("Valor", 4.6), Column("Origem", 5)), rows, title)


def datum(step: Step, scribe: Scribe) -> Rich:
    return Math(scribe.equation(step)) if is_number(step) else value_text(step)


def _source(step: Step) -> Rich:
    if step.kind != "default":
        return origin_text(step.origin)
    own = f" ({OWN})" if step.citation and step.citation.own else ""
    return Span(f"hipótese{own}", "strong")


def _block(step: Step) -> tuple[object, str]:
    return (step.citation and (step.citation.edition, step.citation.clause_id), step.context)


class Sheets:
    """The workings of one part of the memorial. A step that was printed is afterwards only referred to."""

    def __init__(self, scribe: Scribe, data: Iterable[Step]) -> None:
        self.scribe = scribe
        self.numbers: dict[Step, str] = {}
        self._placed = set(data)
        self._known: set[object] = set()
        self._readings: set[str] = set()

    def write(self, roots: Sequence[Step]) -> list[Sheet]:
        earlier = dict(self.numbers)
        steps = [step for root in roots for step in self._in_order(root) if is_printed(step)]
        # The forces come first, together.
        steps.sort(key=lambda step: step.kind != "given" or bool(step.context))
        sheets = []
        for _, run in groupby(steps, _block):
            block = list(run)
            first = next((step.citation for step in block if step.citation), None)
            workings = [self._working(step, earlier) for step in block]
            source = "" if first is None else f"{first.edition} ({OWN})".strip() if first.own else first.edition
            sheets.append(Sheet(first.title if first else "Dados", workings, source, block[0].context))
        return sheets

    def _in_order(self, root: Step) -> Iterator[Step]:
        """All that a clause takes from others comes before it, so that its own steps stay together."""
        if root in self._placed:
            return
        own: dict[Step, None] = {}
        foreign: list[Step] = []
        block = _block(root)

        def gather(step: Step) -> None:
            for used in (*step.tested, *step.operands):
                if used not in self._placed and used not in own:
                    gather(used) if _block(used) == block else foreign.append(used)
            own[step] = None

        gather(root)
        for step in foreign:
            yield from self._in_order(step)
        for step in own:
            if step not in self._placed:
                self._placed.add(step)
                yield step

    def tests(self, branches: Iterable[Branch], context: str = "") -> list[Rich]:
        return findings(branches, self.scribe, context, self._known)

    def readings(self, readings: Iterable[str]) -> list[Rich]:
        """Each is printed where it is first used."""
        fresh = [reading for reading in dict.fromkeys(readings) if reading not in self._readings]
        self._readings.update(fresh)
        return [[Span("Leitura adotada: ", "strong"), sentence(reading)] for reading in fresh]

    def recall(self, steps: Iterable[Step], earlier: dict[Step, str], context: str = "") -> list[Rich]:
        """Where the steps that an earlier check worked out are to be found."""
        parts: list[Inline] = []
        for step in dict.fromkeys(steps):
            if step in earlier:
                subject = Math((self.scribe.name(step, context),)) if is_number(step) else step.name
                parts += ["; ", subject, " em ", Span(earlier[step], link=self.scribe.link(step))]
        return [["Ver ", *parts[1:], "."]] if parts else []

    def _working(self, step: Step, earlier: dict[Step, str]) -> Working:
        scribe = self.scribe
        self.numbers[step] = number = f"({len(self.numbers) + 1})"
        tests = self.tests(step.branches, step.context)
        notes = self.recall((*step.operands, *step.tested), earlier, step.context)
        result: Rich = ""
        if step.value is None:
            result = Span(stop_text(step.stop), "strong") if step.stop else "—"
        elif is_number(step):
            result = Math(scribe.equation(step))
        else:
            result = capital(value_text(step))
        if step.kind == "table" or (step.value is not None and not is_number(step) and not tests):
            tests += [scribe.stated(operand, step.context) for operand in step.operands]
        if step.lookup:
            notes.append(_rows_read(step.lookup))
        if step.kind == "given":
            result = [*inlines(result), Span(f" — {origin_text(step.origin)}", "quiet")]
        elif step.kind == "default":
            notes.append([Span("Hipótese: ", "strong"), "o projeto não dá este valor."])
        notes += self.readings(step.readings)
        item = step.citation.number if step.citation else ""
        return Working(capital(step.name), tests, result, notes, item, number, scribe.link(step))


def _rows_read(lookup: Lookup) -> Rich:
    rows = (
        "; ".join(f"{column}: {cell}" for column, cell in zip(lookup.columns, row, strict=False)) for row in lookup.rows
    )
    return f"{lookup.title}{f' — {lookup.label}' if lookup.label else ''} ({' | '.join(rows)})"
