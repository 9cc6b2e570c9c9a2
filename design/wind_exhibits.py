"""The wind's part of the memorial. Results are sorted into steps, tables and drawings by the form of their keys."""

import re
from collections.abc import Callable, Iterator, Mapping

from lastro.design.result import Drawing, Exhibit, Table
from lastro.engine.trace import Step

Steps = Mapping[str, Step]

_SITE = ("S1", "S2", "S3", "Vk", "q")
_BY_ZONE = re.compile(r"([pw])_(\d+)_(\w+)_cpi_(max|min)")
_CLADDING = ("cpe_", "strip_", "q_cladding", "p_local_")
_DIRECTIONS = ("0", "90")
_EXTREMES = ("max", "min")
_ZONES = {
    "0": {
        **{f"A{part}": f"Paredes A{part} e B{part}" for part in "123"},
        "C": "Oitão C",
        "D": "Oitão D",
        **{pair: f"Telhado {pair[0]} e {pair[1]}" for pair in ("EG", "FH", "IJ")},
    },
    "90": {
        "A": "Parede A",
        "B": "Parede B",
        **{f"C{part}": f"Oitões C{part} e D{part}" for part in "12"},
        "EF": "Telhado EF",
        "GH": "Telhado GH",
    },
}
# The zones that a frame crosses: its left wall, left slope, right slope and right wall.
_FRAMES = (
    ("0", "0°, 1º trecho", ("A1", "EG", "EG", "A1")),
    ("0", "0°, 2º trecho", ("A2", "FH", "FH", "A2")),
    ("0", "0°, 3º trecho", ("A3", "IJ", "IJ", "A3")),
    ("90", "90°, da esquerda", ("A", "EF", "GH", "B")),
)
_SIGNS = "Valores positivos empurram a face externa, e negativos são sucção. São valores característicos."
_DIRECTIONS_TEXT = (
    "O vento a 0° sopra ao longo da cumeeira, contra o oitão C; o vento a 90°, contra a parede A. "
    "Cada um pode soprar também no sentido oposto, com as zonas espelhadas."
)
_NO_INTERNAL = "O projeto não define a pressão interna, e por isso as pressões efetivas não foram calculadas."
_NO_SPACING = "O projeto não dá a distância entre pórticos, e por isso as suas cargas lineares não foram calculadas."


def wind_exhibits(steps: Steps, symbol: Callable[[str], Step]) -> tuple[Exhibit, ...]:
    """`symbol` traces any symbol of the edition; the drawings need the building's dimensions."""
    site = {key: step for key, step in steps.items() if key in _SITE}
    rest = {key: step for key, step in steps.items() if key not in _SITE}
    exhibits = [Exhibit("Vento: velocidade e pressão dinâmica", _gaps(site), _shown(site))]
    by_zone = {key: step for key, step in rest.items() if _BY_ZONE.fullmatch(key)}
    cladding = {key: step for key, step in rest.items() if key.startswith(_CLADDING)}
    shape = {key: step for key, step in rest.items() if key not in by_zone and key not in cladding}
    if shape:
        paragraphs = (_DIRECTIONS_TEXT, *_gaps(shape), *([] if by_zone else [_NO_INTERNAL]))
        exhibits.append(Exhibit("Vento: coeficientes de pressão", paragraphs, _shown(shape), (*_plan(steps, symbol),)))
    if by_zone and not _gaps(by_zone):
        exhibits.append(_pressures(steps, by_zone, symbol))
    if cladding and not _gaps(cladding):
        note = "Os coeficientes locais servem só às vedações e ao que as sustenta, e não aos pórticos."
        exhibits.append(Exhibit("Vento: sucções locais", (note,), _shown(cladding)))
    return tuple(exhibits)


def _gaps(steps: Steps) -> tuple[str, ...]:
    return tuple(dict.fromkeys(f"Não coberto: {step.stop.reason}" for step in steps.values() if step.stop))


def _shown(steps: Steps) -> tuple[Step, ...]:
    """Those with a value, and one for each reason that others have none."""
    kept: dict[object, Step] = {}
    for step in steps.values():
        kept.setdefault(step.stop or step, step)
    return tuple(kept.values())


def _number(step: Step) -> float:
    """In the unit that the step is shown in."""
    assert isinstance(step.value, float)
    return step.unit.from_base(step.value)


def _plan(steps: Steps, symbol: Callable[[str], Step]) -> Iterator[Drawing]:
    wanted = [f"Ce_{direction}_{zone}" for direction, zones in _ZONES.items() for zone in zones] + ["x_0", "x_90"]
    if all(key in steps and not steps[key].stop for key in wanted):
        data = {key: _number(steps[key]) for key in wanted} | {side: _number(symbol(side)) for side in "ab"}
        yield Drawing("Zonas e coeficientes de forma externos, em planta, sem escala", "wind_plan", data)


def _pressures(steps: Steps, by_zone: Steps, symbol: Callable[[str], Step]) -> Exhibit:
    kinds = [kind for kind in "pw" if any(key.startswith(kind) for key in by_zone)]
    # One pressure and one load are worked out; the tables hold the rest, which differ only in their coefficients.
    worked = tuple(
        max((step for key, step in by_zone.items() if key.startswith(kind)), key=lambda step: abs(_number(step)))
        for kind in kinds
    )
    paragraphs = (
        f"{_SIGNS} Mostra-se o cálculo do maior valor; os das tabelas seguem a mesma expressão.",
        *([] if "w" in kinds else [_NO_SPACING]),
    )
    tables = [_table(steps, direction, kinds) for direction in _DIRECTIONS]
    return Exhibit(
        "Vento: pressões efetivas e cargas", paragraphs, worked, (*tables, _frames(steps, kinds[-1], symbol))
    )


def _internal(steps: Steps, direction: str) -> dict[str, str]:
    """The wording of each distinct internal coefficient, by the extreme that it is."""
    worded = {f"{_number(steps[f'cpi_{direction}_{extreme}']) + 0.0:+g}": extreme for extreme in reversed(_EXTREMES)}
    return {
        extreme: "cpi = " + ("0" if text == "+0" else text.replace(".", ",").replace("-", "−"))
        for text, extreme in reversed(worded.items())
    }


def _table(steps: Steps, direction: str, kinds: list[str]) -> Table:
    internal = _internal(steps, direction)
    columns = [(kind, extreme) for kind in kinds for extreme in internal]
    header = [f"{'Pressão' if kind == 'p' else 'Carga no pórtico'}, {internal[extreme]}" for kind, extreme in columns]
    rows = tuple(
        (
            name,
            steps[f"Ce_{direction}_{zone}"],
            *(steps.get(f"{kind}_{direction}_{zone}_cpi_{extreme}", "—") for kind, extreme in columns),
        )
        for zone, name in _ZONES[direction].items()
    )
    return Table(f"Vento a {direction}°", ("Zona", "Ce", *header), rows)


def _frames(steps: Steps, kind: str, symbol: Callable[[str], Step]) -> Drawing:
    frames = [
        {
            "title": title,
            "internal": worded,
            "loads": [_number(steps[f"{kind}_{direction}_{zone}_cpi_{extreme}"]) for zone in zones],
        }
        for wanted in _EXTREMES
        for direction, title, zones in _FRAMES
        for extreme, worded in _internal(steps, direction).items()
        if extreme == wanted
    ]
    unit = steps[f"{kind}_90_A_cpi_max"].unit.pretty
    what = "Cargas do vento em um pórtico interno" if kind == "w" else "Pressões efetivas na seção transversal"
    return Drawing(
        f"{what}, em {unit}, sem escala", "wind_frames", {"frames": frames, "slope": _number(symbol("theta"))}
    )
