"""Where the chains end: inputs, section properties and assumptions, each with its origin."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from lastro.design.result import SectionSummary
from lastro.engine.trace import Step
from lastro.grammar import tree as t
from lastro.reports import document as d
from lastro.reports.maths import nodes as n
from lastro.reports.memorial.pictures import section_picture
from lastro.reports.memorial.scribe import Scribe, is_number, value_text
from lastro.reports.memorial.words import OWN, capital, distinct, listing, origin_text, sentence

_PROPERTIES_A_ROW = 3


def is_datum(step: Step) -> bool:
    """Whether it is listed with the data, rather than where it is used. What varies between checks is not."""
    if step.kind not in ("given", "default") or step.value is None or step.context:
        return False
    if step.origin and step.origin.kind == "analysis":
        return False
    if step.kind == "default":
        return not step.branches and isinstance(step.formula, t.Number | t.Symbol | t.Text | t.Figure | None)
    dimension = step.unit.dimension
    return not (dimension.force == 1 and dimension.length in (0, 1) and not dimension.time)


def in_a_row(steps: Iterable[Step], scribe: Scribe) -> list[d.Inline]:
    """Values one after another, each the target of its operands' links."""
    return d.series(d.Target(scribe.link(step), _named(step, scribe)) for step in steps)


def _named(step: Step, scribe: Scribe) -> d.Math | str:
    if not is_number(step):
        return f"{step.context or step.name}: {value_text(step)}"
    line = scribe.equation(step)
    return d.Math((scribe.name(step, always=True)._replace(link=""), *line[1:]) if step.context else line)


def origins(steps: Iterable[Step]) -> str:
    """Lines of one file are listed together."""
    lines: dict[str, list[str]] = {}
    for origin in (step.origin for step in steps if step.origin and step.origin.detail != step.name):
        text = origin_text(origin)
        file, _, line = text.rpartition(", linha ")
        if line.isdecimal():
            lines.setdefault(file, []).append(line)
        else:
            lines[text] = []
    named = ((source, distinct(found)) for source, found in lines.items())
    return "; ".join(f"{source}, linha{'s' * (len(at) > 1)} {_lines(at)}" if at else source for source, at in named)


def _lines(numbers: Sequence[str]) -> str:
    running = len(numbers) > 2 and all(int(after) - int(before) == 1 for before, after in pairwise(numbers))
    return f"{numbers[0]} a {numbers[-1]}" if running else listing(numbers)


def of_section(steps: Iterable[Step], section: SectionSummary | None) -> dict[Step, None]:
    known = {id(given.origin) for given in section.properties.values()} if section else set()
    return dict.fromkeys(step for step in steps if step.kind == "given" and id(step.origin) in known)


def data_blocks(steps: Sequence[Step], scribe: Scribe, section: SectionSummary | None = None) -> Iterator[d.Block]:
    # A beam's loads are traced apart from its checks, so both may have a step for one datum.
    steps = list({scribe.link(step): step for step in steps}.values())
    properties = of_section(steps, section)
    picture = section and section_picture(section)
    table = _properties(list(properties), scribe) if properties else None
    if picture and table:
        yield d.Beside((picture, table))
    elif alone := picture or table:
        yield alone
    if others := [step for step in steps if step not in properties]:
        yield _inputs(others, scribe)


def _inputs(steps: Sequence[Step], scribe: Scribe) -> d.Table:
    def position(step: Step) -> tuple[bool, str, int]:
        place = step.origin and step.origin.place
        return (step.origin is None or step.origin.kind != "input", *((place.file, place.line) if place else ("", 0)))

    rows, previous = [], ""
    for step in sorted((step for step in steps if step.kind == "given"), key=position):
        origin = origin_text(step.origin)
        value = d.Math(scribe.equation(step)) if is_number(step) else value_text(step)
        rows.append(d.Row((capital(step.name), value, "idem" if origin == previous else origin), scribe.link(step)))
        previous = origin
    note: list[d.Inline] = []
    for own, label in ((False, "Hipóteses: "), (True, f"Hipóteses de {OWN}: ")):
        assumed = [s for s in steps if s.kind == "default" and own == bool(s.citation and s.citation.own)]
        note += [d.Span(label, "strong"), *in_a_row(assumed, scribe), ". "] if assumed else []
    return d.Table((d.Column("Dado", 6.9), d.Column("Valor", 4.3), d.Column("Origem", 6.6)), rows, note=note)


def _properties(steps: Sequence[Step], scribe: Scribe) -> d.Table:
    """By symbol alone. Most come from one catalog row, which the note names once; each other origin gets a letter."""
    numbers = sorted(filter(is_number, steps), key=lambda step: (step.unit.dimension.length, step.symbol.casefold()))
    whence = [origin_text(step.origin) for step in numbers]
    found = [text for text, _ in Counter(whence).most_common()]
    marks = {text: f"({chr(ord('a') + index - 1)})" if index else "" for index, text in enumerate(found)}
    cells: list[d.Rich] = []
    for step, text in zip(numbers, whence, strict=True):
        line = scribe.equation(step) + ((n.Word(f" {marks[text]}"),) if marks[text] else ())
        cells.append(d.Target(scribe.link(step), d.Math(line)))
    cells += [""] * (-len(cells) % _PROPERTIES_A_ROW)
    rows = [d.Row(cells[start : start + _PROPERTIES_A_ROW]) for start in range(0, len(cells), _PROPERTIES_A_ROW)]
    words = [d.Target(scribe.link(s), sentence(f"{s.name}: {value_text(s)}")) for s in steps if not is_number(s)]
    note = d.series([*words, *(sentence(f"{marks[text] or 'Origem:'} {text}") for text in found)], " ")
    return d.Table([d.Column("", 1)] * _PROPERTIES_A_ROW, rows, "Propriedades da seção", note)
