"""Writes docs/validation.md: each published figure beside Lastro's. Run `python tools/validation.py`."""

import csv
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import yaml

import lastro
from lastro.engine.selection import shipped
from lastro.grammar.files import write_atomically

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "tests" / "cases"
SHED = HERE.parent / "examples" / "shed.yaml"
PAGE = HERE.parent / "docs" / "validation.md"

AGREEMENT = 0.01
REFERENCE_TOLERANCE = 0.002
UNEXPLAINED = "cause not found"
_COLUMNS = ("demand", "capacity", "utilization")
_NOTE = re.compile(rf"(?:({'|'.join(_COLUMNS)}) in )?([^;]+)(?:; (.*))?")
# The first word of an example's source, where that is not the name to cite. None is no publication.
_CITED_AS = {
    "Mezzanine": "Mezzanine lecture",
    "Column": "Column exercises",
    "Model-computed": None,
    "Calc-W": None,
    "portico-core": None,
}

Result = Mapping[str, Any]
Row = Mapping[str, str]


@dataclass(frozen=True)
class Comparison:
    """`ours` is a number, or the name of the section that a search chose."""

    case: str
    figure: str
    published: str
    ours: float | str
    source: str
    cause: str

    @property
    def agrees(self) -> bool:
        if isinstance(self.ours, str):
            return _spelling(self.ours) == _spelling(self.published)
        return abs(self.ours / float(self.published) - 1) <= AGREEMENT

    @property
    def shown(self) -> str:
        return self.ours if isinstance(self.ours, str) else f"{self.ours:.{5 if abs(self.ours) < 1e4 else 7}g}"

    @property
    def difference(self) -> str:
        if isinstance(self.ours, str):
            return "same" if self.agrees else "another"
        percent = round(100 * (self.ours / float(self.published) - 1), 1)
        return f"{percent:+.1f}%" if percent else "0.0%"


def _spelling(section: str) -> str:
    return section.replace(" ", "").replace(",", ".")


@cache
def _result(project: Path) -> Result:
    return lastro.check(project).to_dict()


def _figure(result: Result, member: str, check: str, column: str) -> tuple[str, float | str]:
    """What the figure is, and its value."""
    if member == "wind":
        value, unit, what = result["wind"][check]["value"], result["wind"][check]["unit"], f"`{check}`"
    elif check == "section":
        value, unit, what = result["members"][member]["section"], "", "section"
    else:
        found = result["members"][member]["checks"][check]
        value, unit, what = found[column], "" if column == "utilization" else found["unit"], f"`{check}` {column}"
    return f"{what} ({unit})" if unit else what, value


def _reference_rows() -> Iterator[tuple[str, Row]]:
    for path in sorted(CASES.glob("*.expected.csv")):
        with path.open(encoding="utf-8", newline="") as stream:
            yield from ((path.name.removesuffix(".expected.csv"), row) for row in csv.DictReader(stream))


def _is_met(case: str, row: Row) -> bool:
    def holds(column: str) -> bool:
        _, ours = _figure(_result(CASES / f"{case}.yaml"), row["member"], row["check"], column)
        if isinstance(ours, str):
            return _spelling(ours) == _spelling(row[column])
        return math.isclose(ours, float(row[column]), rel_tol=REFERENCE_TOLERANCE)

    return all(holds(column) for column in _COLUMNS if row[column])


def _from_cases(causes: Mapping[str, str]) -> Iterator[Comparison]:
    unused = dict(causes)
    for case, row in _reference_rows():
        if row["published"] and (note := _NOTE.fullmatch(row["note"])):
            column, source, cause = note.groups("")
            member, check = row["member"], row["check"]
            figure, ours = _figure(_result(CASES / f"{case}.yaml"), member, check, column)
            cause = unused.pop(f"{case} {member} {check}", cause)
            yield Comparison(f"{case}: {member}", figure, row["published"], ours, source, cause)
        elif row["published"]:
            raise ValueError(f"{case}: {row['member']} has a published figure, and its note names no source")
    if unused:
        raise ValueError(f"causes of rows that do not exist: {', '.join(unused)}")


def _from_shed(rows: Sequence[Sequence[str]]) -> Iterator[Comparison]:
    for member, check, column, published, where, *cause in rows:
        figure, ours = _figure(_result(SHED), member, check, column)
        yield Comparison(f"shed example: {member}", figure, published, ours, f"Benvenuti {where}", "".join(cause))


def _from_takeoff(case: str, result: Result, source: str, rows: Sequence[Sequence[str]]) -> Iterator[Comparison]:
    takeoff = result["takeoff"]
    figures = {**takeoff, **{line["name"]: line["mass"] for line in takeoff["lines"]}}
    for key, published, *cause in rows:
        figure, ours = f"`{key}` ({figures[key]['unit']})", figures[key]["value"]
        yield Comparison(f"{case}: take-off", figure, published, ours, source, "".join(cause))


def comparisons() -> list[Comparison]:
    data = yaml.safe_load((HERE / "validation.yaml").read_text(encoding="utf-8"))
    mezzanine = lastro.check(data["mezzanine"]).to_dict()
    return [
        *_from_cases(data["causes"]),
        *_from_takeoff("mezzanine", mezzanine, "Mezzanine lecture", data["mezzanine_takeoff"]),
        *_from_shed(data["shed"]),
        *_from_takeoff("shed example", _result(SHED), "Benvenuti table 24", data["shed_takeoff"]),
    ]


def _published_examples() -> Counter[str]:
    sources = {
        example.place: example.source
        for edition in shipped()
        for clause in edition.clauses
        for example in clause.examples
    }
    first_words = (re.split(r"[ ,]", source)[0] for source in sources.values())
    return Counter(sorted(filter(None, (_CITED_AS.get(word, word) for word in first_words))))


def page() -> str:
    compared = comparisons()
    differing = [comparison for comparison in compared if not comparison.agrees]
    met = [_is_met(case, row) for case, row in _reference_rows()]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HERE),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template("validation.md.j2").render(
        agreeing=[comparison for comparison in compared if comparison.agrees],
        differing=differing,
        explained=sum(bool(each.cause) and not each.cause.startswith(UNEXPLAINED) for each in differing),
        rows=len(met),
        rows_met=sum(met),
        examples=_published_examples(),
    )


if __name__ == "__main__":
    write_atomically(PAGE, page().encode())
    print(f"wrote {PAGE.relative_to(HERE.parent)}")
