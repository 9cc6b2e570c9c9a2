"""The seeded models that the benchmarks check."""

import random
from collections.abc import Iterator
from pathlib import Path

SECTIONS = (
    *("W 150 x 22,5", "W 200 x 26,6", "W 200 x 46,1", "W 250 x 32,7", "W 250 x 73,0", "W 310 x 38,7"),
    *("W 310 x 97,0", "W 360 x 51,0", "W 410 x 60,0", "W 460 x 74,0", "W 530 x 92,0", "W 610 x 140,0"),
)
COMBINATIONS = 100
STEEL = "A572-50"


def bars(count: int) -> list[tuple[str, float]]:
    """The section and the length, in cm, of each bar."""
    chance = random.Random(1)
    return [(chance.choice(SECTIONS), float(chance.randrange(200, 650))) for _ in range(count)]


def force_sets(count: int) -> Iterator[list[tuple[float, ...]]]:
    """For each bar, the N, Mx, My, Vx and Vy of each combination, in kN and cm."""
    chance = random.Random(2)
    for _ in range(count):
        yield [
            tuple(round(chance.uniform(-most, most), 3) for most in (200, 4000, 400, 10, 80))
            for _ in range(COMBINATIONS)
        ]


def write_frame(folder: Path, count: int) -> Path:
    """A project with a member for each bar, and its force table."""
    with (folder / f"frame-{count}.csv").open("w", encoding="utf-8") as table:
        table.write("bar,case,station (cm),N (kN),Mx (kN.cm),My (kN.cm),Vx (kN),Vy (kN),T (kN.cm)\n")
        for bar, sets in enumerate(force_sets(count), 1):
            table.writelines(f"{bar},ELU {case},0,{','.join(map(str, row))},0\n" for case, row in enumerate(sets, 1))
    members = [
        f'B{bar}: {{section: "{section}", L: {length} cm, bars: [{bar}]}}'
        for bar, (section, length) in enumerate(bars(count), 1)
    ]
    head = f"forces_file: frame-{count}.csv\ndefaults: {{material: {STEEL}}}"
    return _write(folder / f"frame-{count}.yaml", head, members)


def write_columns(folder: Path, count: int) -> Path:
    """The peers' column, `count` times, each a centimetre longer so that no two have the same figures."""
    members = [f"P{index + 1}: {{L: {260 + index} cm, forces: {{N: -500 kN}}}}" for index in range(count)]
    return _write(folder / f"columns-{count}.yaml", 'defaults: {section: "W 250 x 32,7", material: MR250}', members)


def _write(path: Path, head: str, members: list[str]) -> Path:
    lines = ["format: 1", "standards: [NBR 8800:2008]", head, "members:", *(f"  {member}" for member in members)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path
