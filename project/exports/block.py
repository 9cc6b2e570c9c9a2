"""The rows under one header, gathered a batch at a time and then turned into arrays."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from lastro.grammar.delimited import Marks
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.grammar.units import parse_unit
from lastro.project.exports import labels
from lastro.project.exports.headers import MEASURES, PLAIN, ROBOT, Header, fold
from lastro.project.exports.numbers import NumberColumn
from lastro.project.exports.table import FORCES, Case, Floats, Indexes, Note, listed

Columns = Sequence[Sequence[object]]


@dataclass(slots=True)
class Findings:
    """What the blocks of one file share."""

    bars: labels.Register[str] = field(default_factory=labels.Register)
    cases: labels.Register[Case] = field(default_factory=labels.Register)
    aliases: dict[str, int] = field(default_factory=dict)
    warnings: list[Note] = field(default_factory=list)


class Arrays(NamedTuple):
    bar: Indexes
    case: Indexes
    line: Indexes
    station: Floats
    forces: Floats


class Block:
    def __init__(self, header: Header, place: Place, delimiter: str, findings: Findings) -> None:
        self.header, self.place, self.rows = header, place, 0
        self._delimiter, self._findings = delimiter, findings
        header.refuse_unread_forces()
        self._numbers = {role: self._number_column(role) for role in header.measured}
        if header.point_unit:
            self._numbers.setdefault("station", NumberColumn(parse_unit(header.point_unit)))
        self.units = {role: column.unit for role, column in self._numbers.items()}
        self._parts: dict[str, list[Indexes]] = {"bar": [], "case": [], "line": [], "end": []}
        self._known_bars: dict[Any, int] = {}
        self._known_cases: dict[Any, int] = {}
        self._nodes: dict[str, dict[str, int]] = {}

    def _number_column(self, role: str) -> NumberColumn:
        try:
            return NumberColumn(self.header.unit(role))
        except InputError as error:
            if self.header.layout is not PLAIN or self.header.units[self.header.columns[role]]:
                raise
            # Each cell may yet bring its own unit.
            return NumberColumn(parse_unit(MEASURES[role]), error.at(self.place))

    def extend(self, lines: Indexes, columns: Columns) -> None:
        def place(row: int) -> Place:
            return self.place._replace(line=int(lines[row]))

        cells = {role: columns[column] for role, column in self.header.columns.items()}
        read = self._robot_labels if self.header.layout is ROBOT else self._tabled_labels
        for name, part in zip(("bar", "case", "line"), (*read(cells, place), lines), strict=True):
            self._parts[name].append(part)
        for role, column in self._numbers.items():
            column.extend(cells[role])
        self.rows += len(lines)

    def _tabled_labels(self, cells: dict[str, Sequence[object]], place: Callable[[int], Place]) -> list[Indexes]:
        def encode(roles: tuple[str, ...], known: dict[Any, int], index: Callable[..., int]) -> Indexes:
            given = [role for role in roles if role in cells]
            if len(given) == 1:
                return labels.encode(cells[given[0]], known, lambda key: index(**{given[0]: key}), place)
            keys = list(zip(*(cells[role] for role in given), strict=True))
            return labels.encode(keys, known, lambda key: index(**dict(zip(given, key, strict=True))), place)

        return [
            encode(("bar", "story", "label"), self._known_bars, self._bar),
            encode(("case", "case_type", "step_type", "step"), self._known_cases, self._case),
        ]

    def _bar(self, bar: object = None, story: object = None, label: object = None) -> int:
        alias = ""
        if story is not None and label is not None:
            alias = f"{labels.name_in(story, 'story')}/{labels.name_in(label, 'label')}"
        index = self._findings.bars.index(alias if bar is None else labels.name_in(bar, "bar"))
        if alias and self._findings.aliases.setdefault(alias, index) != index:
            raise InputError(f"{alias} has two unique names", "export the tables again, from one model.")
        return index

    def _case(self, case: object, case_type: object = "", step_type: object = "", step: object = "") -> int:
        return self._findings.cases.index(labels.tabled_case(self.header.layout, case, case_type, step_type, step))

    def _robot_labels(self, cells: dict[str, Sequence[object]], place: Callable[[int], Place]) -> list[Indexes]:
        header, split = self.header, list[tuple[str, str, str]]()
        try:
            for label in cells["key"]:
                split.append(labels.split_robot_label(label, bool(header.point_unit), header.has_modes))
        except InputError as error:
            raise error.at(place(len(split))) from None
        bars, points, cases = zip(*split, strict=True)
        if header.point_unit:
            distances = {point: labels.robot_point(point) for point in set(points)}
            cells.setdefault("station", [distances[point] for point in points])
            ends = [int(fold(point).startswith(("end", "fim", "final", "extrem"))) for point in points]
        else:
            ends = [(nodes := self._nodes.setdefault(bar, {})).setdefault(node, len(nodes)) for bar, node, _ in split]
        self._parts["end"].append(np.array(ends, dtype=np.intp))
        return [
            labels.encode(bars, self._known_bars, self._bar, place),
            labels.encode(cases, self._known_cases, self._robot_case, place),
        ]

    def _robot_case(self, text: str) -> int:
        if "CQC" in text.upper() or "SRSS" in text.upper():
            self._findings.warnings.append(
                Note(
                    "cases marked CQC or SRSS are read with their signs as printed; a spectrum acts in both directions",
                    "Os casos CQC ou SRSS foram lidos com os sinais impressos; um espectro atua nos dois sentidos.",
                )
            )
        return self._findings.cases.index(labels.robot_case(text, self.header.has_modes))

    def arrays(self) -> Arrays:
        bar, case, line = (np.concatenate(self._parts[name]) for name in ("bar", "case", "line"))

        def place(row: int) -> Place:
            return self.place._replace(line=int(line[row]))

        in_table = frozenset[str]().union(*(column.marks for column in self._numbers.values()))
        values = {}
        for role, column in self._numbers.items():
            factor = self.units[role].factor
            values[role] = column.values(Marks(column.marks, in_table, self._delimiter), place)
            values[role] *= float(factor.numerator)
            values[role] /= float(factor.denominator)
        self._fill_empty({role: values[role] for role in FORCES if role in values}, line)
        forces = np.zeros((len(FORCES), self.rows))
        for index, role in enumerate(FORCES):
            forces[index] += values.pop(role, 0.0)
        station = values.get("station", np.full(self.rows, np.nan))
        if self.header.layout is ROBOT:
            forces[0] = 0.0 - forces[0]
            end = np.concatenate(self._parts["end"])
            station = np.where(np.isnan(station) & (end == 1), values.get("length", np.nan), station)
            if not self.header.point_unit:
                station[np.isnan(station) & (end == 0)] = 0.0
        return Arrays(bar, case, line, station, forces)

    def _fill_empty(self, forces: dict[str, Floats], line: Indexes) -> None:
        """People leave a zero out; programs do not."""
        empty = np.array([np.isnan(values) for values in forces.values()])
        refused = empty.all(axis=0) if self.header.layout is PLAIN else empty.any(axis=0)
        if refused.any():
            row = int(refused.argmax())
            heading = self.header.headings[self.header.columns[list(forces)[int(empty[:, row].argmax())]]]
            remedy = "write its value, even if it is 0. If the file was cut short, export it again."
            raise InputError(
                f"this row has nothing under '{heading}'", remedy, self.place._replace(line=int(line[row]))
            )
        if empty.any():
            for values, mask in zip(forces.values(), empty, strict=True):
                values[mask] = 0.0
            rows = listed(line[empty.any(axis=0)].tolist())
            self._findings.warnings.append(
                Note(
                    f"empty force cells were read as zero, in rows {rows}",
                    f"Células de esforço vazias foram lidas como zero, nas linhas {rows}.",
                )
            )
