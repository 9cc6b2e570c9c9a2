"""The memorial's account of a beam: its model, loads, diagrams and reactions."""

from collections.abc import Iterator, Sequence
from typing import Any

from lastro.design.beams.analysis import Analysis
from lastro.design.beams.cases import listing, metres
from lastro.design.beams.diagrams import diagrams, loads_drawing
from lastro.design.beams.loading import STOPS_PER_SPAN, Applied
from lastro.design.beams.reactions import range_cells
from lastro.design.beams.response import Response
from lastro.design.result import Drawing, Exhibit, Table
from lastro.engine.records import Record
from lastro.engine.trace import Step
from lastro.grammar.quantities import format_quantity
from lastro.grammar.units import parse_unit
from lastro.project.beam_frame import Frame

_UNITS = {form: parse_unit(unit) for form, unit in (("line", "kN/m"), ("area", "kN/m2"), ("point", "kN"))}
_DEGREE, _MOMENT = parse_unit("deg"), parse_unit("kN.cm")
_ENDS = {"pinned": "apoiada", "fixed": "engastada", "free": "livre"}
_DIRECTIONS = {"vertical": "vertical", "plan": "vertical, por área em planta", "normal": "normal às telhas"}
_ACTIONS_ACROSS = 5  # in one table of reactions
_HELD = {"top": "superior", "bottom": "inferior"}


def beam_exhibits(analysis: Analysis, record: Record, modulus: Step, inertias: Sequence[Step]) -> tuple[Exhibit, ...]:
    response = analysis.response
    stiffnesses = [float(modulus.value or 0) * float(inertia.value or 0) for inertia in inertias]
    content: tuple[Table | Drawing, ...] = (
        _loads(response),
        loads_drawing(response),
        *diagrams(analysis, record, stiffnesses),
        *_reactions(response),
    )
    paragraphs = (" ".join(_model(analysis, modulus, inertias)), " ".join(_method(analysis)))
    steps = tuple(applied.source for applied in response.loads if applied.source)
    return (Exhibit("Análise da viga", paragraphs, steps, content),)


def _model(analysis: Analysis, modulus: Step, inertias: Sequence[Step]) -> Iterator[str]:
    frame = analysis.beam.frame
    spans = listing([metres(float(span.value)) for span in frame.spans])
    left, right = (_ENDS[end] for end in frame.ends)
    ends = f"{left} nas duas extremidades" if left == right else f"{left} à esquerda e {right} à direita"
    yield f"Viga de {'um vão' if len(frame.spans) == 1 else f'{len(frame.spans)} vãos,'} de {spans}, {ends}."
    figures = [
        f"I{axis} = {format_quantity(float(step.value or 0), step.unit)}"
        for axis, step in zip("xy", inertias, strict=False)
    ]
    elastic = f"E = {format_quantity(float(modulus.value or 0), modulus.unit)}"
    yield "A análise é elástica linear, com apoios indeslocáveis e só a deformação por flexão:"
    yield f"{listing([elastic, *figures])}."
    if analysis.states_its_bracing:
        yield _bracing(frame)
    else:
        yield "O comprimento destravado informado vale para toda a viga."
    if frame.slope:
        yield (
            f"A seção está inclinada de θ = {format_quantity(frame.slope, _DEGREE)}: uma carga vertical dá cos θ "
            "segundo y e sen θ segundo x, sem torção."
        )
    if frame.rods:
        count = f"{frame.sag_rods} linhas" if frame.sag_rods > 1 else "uma linha"
        yield f"Em cada vão há {count} de tirantes, que são apoios segundo x."


def _bracing(frame: Frame) -> str:
    if frame.continuous == "both":
        return "A contenção lateral é contínua, em cima e embaixo."
    points = "nos apoios" + (f" e em x = {listing([metres(at) for at in frame.braces])}" if frame.braces else "")
    if frame.continuous:
        return f"A face {_HELD[frame.continuous]} tem contenção lateral contínua; a outra, só {points}."
    return f"Há contenção lateral {points}."


def _method(analysis: Analysis) -> Iterator[str]:
    response = analysis.response

    def with_pieces(kind: str, least: int = 1) -> list[str]:
        counts = {a: sum(p.action == a and p.kind == kind for p in response.pieces) for a in response.actions}
        return [action for action, count in counts.items() if count >= least]

    yield "Cada trecho é verificado em cada combinação, nas seções em que os esforços e a flecha são extremos."
    if patterned := with_pieces("patterned", 2):
        yield f"A sobrecarga ({listing(patterned)}) é alternada vão a vão, na resistência e na flecha."
    if with_pieces("moving") or with_pieces("alone"):
        yield f"A carga concentrada na pior posição percorre cada vão em {STOPS_PER_SPAN} passos."
    if alone := with_pieces("alone"):
        yield f"Em {listing(alone)}, ela atua só com as ações permanentes, sem nenhuma outra carga variável."
    if analysis.beam.redistribution:
        yield "Os momentos das ações permanentes são redistribuídos na verificação; os diagramas são os elásticos."


def _where(frame: Frame, applied: Applied) -> str:
    spot = applied.load.spot
    if spot.moves:
        return "na pior posição"
    if spot.points:
        return "x = " + "; ".join(map(metres, spot.points))
    spans = [frame.span_at(start) for start, _ in spot.stretches]
    if any(stretch != frame.nodes[span : span + 2] for stretch, span in zip(spot.stretches, spans, strict=True)):
        return f"x = {metres(spot.stretches[0][0])} a {metres(spot.stretches[-1][1])}"
    if len(spans) == len(frame.spans):
        return "toda a viga"
    return f"{'vão' if len(spans) == 1 else 'vãos'} {listing([span + 1 for span in spans])}"


def _loads(response: Response) -> Table:
    frame = response.frame
    rows: list[tuple[Any, ...]] = []
    for applied in response.loads:
        load = applied.load
        stated = format_quantity(load.value, _UNITS[load.form])
        about = [load.name, applied.origin, "mínima" * applied.relieving]
        about += [f"{stated} × {metres(load.width)}" if load.form == "area" else stated * bool(frame.slope)]
        about += [_DIRECTIONS[load.direction]] if frame.slope else []
        unit = _UNITS["point" if load.form == "point" else "line"]
        components = [(part, unit) for part in applied.components(frame.slope)[: len(response.nodes)]]
        origin = f"linha {load.place.line}" if load.place.line else "projeto"
        rows.append((load.action, "; ".join(filter(None, about)) or "–", _where(frame, applied), *components, origin))
    header = ("Ação", "Carga", "Posição", *(("Segundo y", "Segundo x") if frame.slope else ("Valor",)), "No projeto")
    note = "As posições contam-se da extremidade esquerda; as cargas são positivas para baixo."
    return Table("Cargas características", header, tuple(rows), note)


def _reactions(response: Response) -> Iterator[Table]:
    """A line for each force of each support, and a column for each action, or two where its patterns matter."""
    frame = response.frame
    lines: list[tuple[str, str, Any, Any]] = []
    for position in sorted((*frame.supports, *frame.rods)):
        support = position in frame.supports
        name = f"{frame.supports.index(position) + 1 if support else 'tirante'} (x = {metres(position)})"
        for plane in range(0 if support else 1, len(response.nodes)):
            force = f"R{'yx'[plane]}" if frame.slope else "R"
            lines.append((name, force, response.reactions(position, plane), _UNITS["point"]))
            if frame.is_fixed(position):
                lines.append((name, f"M{'xy'[plane]}", response.end_moments(position, plane), _MOMENT))
    for first in range(0, len(response.actions), _ACTIONS_ACROSS):
        yield _reaction_table(lines, response.actions[first : first + _ACTIONS_ACROSS])


def _reaction_table(lines: Sequence[tuple[str, str, Any, Any]], actions: Sequence[str]) -> Table:
    header = ["Apoio", "Reação"]
    rows: list[list[Any]] = [[name, force] for name, force, _, _ in lines]
    for action in actions:
        forces = [found[action] for _, _, found, _ in lines]
        reverses = any(force.least < 0 < force.greatest for force in forces)
        header += [f"{action} máx.", f"{action} mín."] if reverses else [action]
        for row, force, (*_, unit) in zip(rows, forces, lines, strict=True):
            row += range_cells(force, unit) if reverses else [(max(force.least, force.greatest, key=abs), unit)]
    note = "A força é positiva quando resiste a cargas positivas, e o momento tem o sinal do diagrama."
    return Table("Reações características, por ação", tuple(header), tuple(map(tuple, rows)), note)
