"""A result as a table for the terminal."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from lastro.design.result import MemberResult, ProjectResult
from lastro.grammar.quantities import format_number

_COLOURS = {"pass": "32", "fail": "1;31", "not_covered": "1;33"}
_WIDTH = 100
_BRIEF = 5
_HEADER = ("member", "section", "status", "utilization", "governing check", "clause", "combination")


def result_as_text(result: ProjectResult, colour: bool = False) -> str:
    members = result.members.values()
    blocks = [*((member.name, member.extra.get("results")) for member in members), *result.extra.items()]
    parts = [
        _table([_HEADER, *map(_row, members)], colour) if members else "",
        "\n".join(line for member in members for line in _exceptions(member)),
        *(_figures(name, block, brief=bool(members)) for name, block in blocks if isinstance(block, Mapping)),
    ]
    counts = Counter[str](member.status for member in members)
    tally = ", ".join(f"{counts[status]} {status.replace('_', ' ')}" for status in _COLOURS if counts[status])
    standards = ", ".join(standard.name for standard in result.standards)
    parts.append(f"{result.status}: " + "; ".join(filter(None, (tally, standards))))
    return "\n\n".join(filter(None, parts))


def printable(text: str) -> str:
    """A user's text with nothing in it that a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def ratio_text(utilization: float | None, exceeded: bool) -> str:
    """Three decimals, or as many as it takes for a failure not to read as 1.000."""
    if utilization is None:
        return "-"
    places = next((n for n in range(3, 13) if not exceeded or round(utilization, n) > 1), 12)
    return f"{utilization:.{places}f}"


def _row(member: MemberResult) -> tuple[str, ...]:
    check = member.governing
    return (
        member.name,
        member.section.name if member.section else "-",
        member.status,
        ratio_text(member.utilization, member.status == "fail"),
        *((check.key, check.clause or "-", check.combination or "") if check else ("-", "-", "")),
    )


def _table(rows: Sequence[Sequence[str]], colour: bool) -> str:
    cells = [[printable(cell) for cell in row] for row in rows]
    if not any(row[-1] for row in cells[1:]):
        cells = [row[:-1] for row in cells]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = []
    for row in cells:
        padded = [cell.ljust(width) for cell, width in zip(row, widths, strict=True)]
        padded[3] = row[3].rjust(widths[3])
        if colour and row[2] in _COLOURS:
            padded[2] = f"\x1b[{_COLOURS[row[2]]}m{padded[2]}\x1b[0m"
        lines.append("  ".join(padded).rstrip())
    return "\n".join(lines)


def _exceptions(member: MemberResult) -> Iterator[str]:
    """What the table's one check for each member would hide."""
    governing = member.governing
    for check in member.checks.values():
        if check.reason or (check.status != "pass" and check is not governing):
            why = check.reason or f"utilization {ratio_text(check.utilization, exceeded=True)}"
            clause = f" ({check.clause})" if check.clause else ""
            yield printable(f"{member.name}: {check.key} {check.status}{clause}: {why}")


def _figures(name: str, block: Mapping[str, object], brief: bool) -> str:
    """Figures that are no checks, in as many columns as fit. `brief` keeps the members in sight."""
    entries = [printable(text) for key, entry in block.items() if (text := _figure(key, entry))]
    if brief and len(entries) > _BRIEF + 1:
        reasons = [entry for entry in entries[_BRIEF:] if " = " not in entry]
        entries = [*entries[:_BRIEF], f"({len(entries) - _BRIEF} more in --json)", *reasons[:1]]
    width = max((len(entry) for entry in entries if len(entry) < _WIDTH // 2), default=_WIDTH) + 3
    short, across = [entry for entry in entries if len(entry) < width], max(1, _WIDTH // width)
    down = -(-len(short) // across)
    lines = ["".join(entry.ljust(width) for entry in short[row::down]).rstrip() for row in range(down)]
    return "\n  ".join([printable(name), *lines, *(entry for entry in entries if len(entry) >= width)])


def _figure(key: str, entry: object) -> str:
    if not isinstance(entry, Mapping) or "value" not in entry:
        return f"{key}: {entry}" if isinstance(entry, str) else ""
    value = entry["value"]
    if value is None:
        return f"{key}: {entry.get('reason', '-')}"
    return f"{key} = {format_number(value, 5, '.') if isinstance(value, float) else value} {entry['unit']}".rstrip()
