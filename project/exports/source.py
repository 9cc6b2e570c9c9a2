"""The project's `forces_file`, and the forces that each member's `bars` take from it."""

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from lastro.engine.document import Entries, Node, Word
from lastro.engine.fields import Fields, as_word, placed
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin
from lastro.grammar.quantities import format_number, format_quantity, parse_quantity
from lastro.grammar.units import parse_unit
from lastro.project.exports import sets
from lastro.project.exports.cases import read_roles, role_notes
from lastro.project.exports.headers import PLAIN
from lastro.project.exports.names import Names
from lastro.project.exports.reader import read_force_table
from lastro.project.exports.stations import end_only_bars, end_only_warning
from lastro.project.exports.table import FORCES, LARGEST_FILE, Floats, Indexes, Note, listed

KEYS = {
    "path": "The export, relative to the project file",
    "sheet": "Read only this sheet of a workbook",
    "combinations": "The cases that are design forces",
    "actions": "For each action, the unfactored case that is its effect, or a list of cases to add",
    "ignore": "Cases to leave out",
    "negligible": "For each force, the magnitude up to which it is taken as zero",
}
# In kN and kN.cm. A solver prints 2E-15 for a force that is not there, and a check exists for any that is.
_ROUND_OFF = 1e-6
_ENVELOPE = Note(
    "Max and Min rows are not simultaneous: at each station every pairing of the extreme N, Mx and My is checked, "
    "with the largest shears",
    "As linhas Max e Min de uma envoltória não são simultâneas: em cada seção verificam-se todos os arranjos dos "
    "valores extremos de N, Mx e My, com os maiores cortantes, a favor da segurança.",
)


class Export:
    """`load` gives the bytes of the file that a word names, within a size limit, and the name to cite it by."""

    def __init__(self, node: Node, load: Callable[[Word, int], tuple[bytes, str]], actions: Collection[str]) -> None:
        if isinstance(node, Word):
            node = Entries({"path": node}, {"path": node.place}, node.place)
        fields = Fields(node, "'forces_file'", KEYS)
        self.table = table = read_force_table(*load(fields.word("path"), LARGEST_FILE), fields.text("sheet"))
        self.roles = read_roles(table, fields, actions)
        self._negligible = _read_negligible(fields)
        self.forces = table.forces.copy()
        for name, values in zip(FORCES, self.forces, strict=True):
            values[np.abs(values) <= max(_ROUND_OFF, self._negligible.get(name, 0.0))] = 0.0
        self.sets = sets.design_sets(table, self.roles.design, self.forces)
        self.action_cases = [case for cases in self.roles.actions.values() for case in cases]
        self.points = sets.points(table, self.action_cases)
        self.end_only = frozenset(end_only_bars(table).tolist())
        self.short_of_cases = frozenset(self._bars_short_of_cases().tolist())
        self.case_names = [f"{case.name} (envoltória)" if case.bound else case.label for case in table.cases]
        self.alias = {bar: alias for alias, bar in table.aliases.items() if alias != table.bars[bar]}
        self._bars = Names([*((name, bar) for bar, name in enumerate(table.bars)), *table.aliases.items()])
        self._has_rows = ((np.diff(self.sets.starts) > 0) | (np.diff(self.points.starts) > 0)).tolist()
        self._claims: dict[int, dict[str, None]] = {}
        self._missing: dict[str, str] = {}

    def claim(self, member: str, node: Node) -> "BarForces":
        found, absent = self._bars.find(node, "bars")
        bars = [bar for bar in found if self._has_rows[bar]]
        missing = [word.text for word in absent] + [self.table.bars[bar] for bar in found if not self._has_rows[bar]]
        for bar in found:
            self._claims.setdefault(bar, {})[member] = None
        if missing:
            self._missing[member] = listed(missing)
        claimed = BarForces(self, tuple(bars), tuple(missing))
        if self.action_cases:
            self._refuse_unmatched(claimed.point_rows)
        return claimed

    def _refuse_unmatched(self, rows: Indexes) -> None:
        if (rows < 0).any():
            case, point = np.argwhere(rows < 0)[0]
            row, lacking = int(rows[:, point].max()), self.table.cases[self.action_cases[case]].label
            cause = f"case '{lacking}' has no row at this station of bar {self.table.bars[self.table.bar[row]]}"
            remedy = "to combine actions, export every case at the same stations of each bar."
            raise InputError(cause, remedy, self.table.place(row))

    def bar_name(self, bar: int) -> str:
        return self.table.bars[bar] + (f" ({self.alias[bar]})" if bar in self.alias else "")

    def where(self, row: int) -> str:
        """The bar and station of a row, in Portuguese."""
        return f"barra {self.bar_name(self.table.bar.item(row))}{_station_text(self.table.station.item(row))}"

    def warnings(self) -> list[str]:
        """For the terminal. Ask once every member has claimed its bars."""
        return [f"{self.table.file}: {note.english}" for note in self._warnings()] + self._torsion_hint()

    def remarks(self) -> list[str]:
        """For the memorial. Ask once every member has claimed its bars."""
        table = self.table
        sheets = f" (planilha{'s' * (len(table.sheets) > 1)} {listed(table.sheets)})" if any(table.sheets) else ""
        origin = "tabela simples" if table.layout is PLAIN else f"tabela do {table.layout.name}"
        remarks = [
            f"Esforços lidos de {table.file}{sheets}, {origin} com {len(table)} linhas em {', '.join(table.units)}: "
            f"{table.layout.mapping.portuguese}.",
            *(note.portuguese for note in role_notes(table, self.roles)[0]),
        ]
        if (self.forces != table.forces).any():
            limits = [
                f"|{name}| ≤ {format_quantity(limit, parse_unit(FORCES[name]))}"
                for name, limit in self._negligible.items()
            ]
            told = f" e, por indicação do projeto, {'; '.join(limits)}" if limits else ""
            remarks.append(f"Tomam-se como nulos os resíduos numéricos (até 0,000001 kN ou kN·cm){told}.")
        return remarks + [note.portuguese for note in self._warnings()]

    def _warnings(self) -> list[Note]:
        table, claimed = self.table, list(self._claims)
        notes = [*table.warnings, *role_notes(table, self.roles)[1]]
        if any(table.cases[case].bound for case in self.roles.design):
            notes.append(_ENVELOPE)
        if ends := [table.bars[bar] for bar in claimed if bar in self.end_only]:
            notes.append(end_only_warning(ends))
        for member, bars in self._missing.items():
            english = f"member '{member}' is not covered: there are no forces for its bars {bars}"
            notes.append(Note(english, f"{member}: o arquivo não traz esforços das barras {bars}."))
        findings = (
            (
                [bar for bar in range(len(table.bars)) if bar not in self._claims],
                "bars that no member claims are not checked",
                "Barras do modelo que o projeto não inclui, e que não foram verificadas",
            ),
            (
                [bar for bar, members in self._claims.items() if len(members) > 1],
                "bars that more than one member claims",
                "Barras do modelo que o projeto inclui mais de uma vez",
            ),
            (
                [bar for bar in claimed if bar in self.short_of_cases],
                "bars that lack some of the design combinations (was the export cut short?)",
                "Barras a que faltam algumas das combinações de cálculo",
            ),
            (
                self._claimed(table.bar[self.sets.rows[self.sets.reversed]]),
                "bars with an envelope that has only its Max or its Min, which is taken with both signs",
                "Barras com envoltória só de Max ou só de Min, tomada com os dois sinais",
            ),
        )
        for found, english, portuguese in findings:
            if names := listed([self.bar_name(bar) for bar in found], 40):
                notes.append(Note(f"{english}: {names}", f"{portuguese}: {names}."))
        return notes

    def _torsion_hint(self) -> list[str]:
        """Most frames in three dimensions have a little torsion, and any of it keeps a member from passing."""
        table = self.table
        used = np.isin(table.bar, list(self._claims)) & ~np.isin(table.case, self.roles.unused)
        torsion = np.abs(self.forces[list(FORCES).index("T")]) * used
        if not torsion.any():
            return []
        row = int(torsion.argmax())
        return [
            f"{table.place(row)}: there is torsion, up to {format_number(torsion[row], mark='.')} kN.cm in this row. "
            "To neglect it, add 'negligible: {T: ... kN.cm}' to forces_file"
        ]

    def _claimed(self, bars: Indexes) -> list[int]:
        return [bar for bar in np.unique(bars).tolist() if bar in self._claims]

    def _bars_short_of_cases(self) -> Indexes:
        table = self.table
        if table.layout is PLAIN or not self.roles.design:
            return np.empty(0, np.intp)
        chosen = np.isin(table.case, self.roles.design)
        pairs = np.unique(table.bar[chosen] * len(table.cases) + table.case[chosen])
        return np.flatnonzero(
            np.bincount(pairs // len(table.cases), minlength=len(table.bars)) < len(self.roles.design)
        )


@lru_cache(maxsize=4096)
def _station_text(station: float) -> str:
    return "" if math.isnan(station) else f", x = {format_number(station)} cm"


def _read_negligible(fields: Fields) -> dict[str, float]:
    limits = {}
    if "negligible" in fields:
        for name, node in Fields(fields.need("negligible"), "'negligible'", FORCES).values.items():
            with placed(node.place):
                limits[name] = parse_quantity(as_word(node, name).text, parse_unit(FORCES[name]))
                if limits[name] < 0:
                    raise InputError(f"the negligible {name} is negative", "give a magnitude.")
    return limits


@dataclass(frozen=True, eq=False)
class BarForces:
    """A member's share of the export: design force sets, effects of actions at points along its bars, or both."""

    export: Export
    bars: tuple[int, ...]
    missing: tuple[str, ...]

    def _columns(self, starts: Indexes) -> Indexes | slice:
        if len(self.bars) == 1:
            return slice(starts[self.bars[0]], starts[self.bars[0] + 1])
        return np.concatenate([np.arange(0), *(np.arange(starts[bar], starts[bar + 1]) for bar in self.bars)])

    @cached_property
    def _sets(self) -> tuple[Indexes, np.ndarray]:
        design = self.export.sets
        columns = self._columns(design.starts)
        return design.rows[:, columns], design.reversed[:, columns]

    @cached_property
    def point_rows(self) -> Indexes:
        return self.export.points.rows[:, self._columns(self.export.points.starts)]

    @property
    def design(self) -> dict[str, Floats] | None:
        """Each force, with an entry a set."""
        if not self._sets[0].size:
            return None
        return dict(zip(FORCES, sets.set_values(self.export.forces, *self._sets), strict=True))

    def name(self, index: int) -> str:
        """A set's combination, bar and station, in Portuguese."""
        export, row = self.export, self._sets[0].item(0, index)
        return f"{export.case_names[export.table.case.item(row)]}, {export.where(row)}"

    def given(self, index: int) -> dict[str, Given]:
        """A set's forces, each with the file, sheet and row that it came from."""
        rows, reversed_ = (array[:, index].tolist() for array in self._sets)
        return {name: self._given(force, [rows[force]], reversed_[force]) for force, name in enumerate(FORCES)}

    @property
    def effects(self) -> dict[str, dict[str, Floats]] | None:
        """By action, each force, with an entry a point."""
        if not self.point_rows.size:
            return None
        return {
            action: dict(zip(FORCES, self.export.forces[:, rows].sum(axis=1), strict=True))
            for action, rows in self._action_rows().items()
        }

    def point_name(self, index: int) -> str:
        return self.export.where(int(self.point_rows[0, index]))

    def effects_at(self, index: int) -> dict[str, dict[str, Given]]:
        return {
            action: {name: self._given(force, rows[:, index].tolist()) for force, name in enumerate(FORCES)}
            for action, rows in self._action_rows().items()
        }

    def _action_rows(self) -> dict[str, Indexes]:
        actions = self.export.roles.actions
        ends = np.cumsum([len(cases) for cases in actions.values()])
        return dict(zip(actions, np.split(self.point_rows, ends[:-1]), strict=True))

    def _given(self, force: int, rows: list[int], reversed_: bool = False) -> Given:
        export, table = self.export, self.export.table
        value = float(export.forces[force, rows].sum())
        labels = [table.cases[table.case[row]].label for row in rows]
        if len(rows) > 1:
            labels = [f"{label} (linha {table.line[row]})" for label, row in zip(labels, rows, strict=True)]
        detail = f"caso {' + '.join(labels)}, {export.where(rows[0])}" + (", com o sinal oposto" if reversed_ else "")
        return Given(0.0 - value if reversed_ else value, Origin("input", detail, table.place(rows[0])))

    @property
    def gap(self) -> str | None:
        """Why the member cannot pass, in Portuguese."""
        if not self.missing:
            return None
        return f"O arquivo {self.export.table.file} não traz esforços das barras {listed(self.missing)}."

    @property
    def remarks(self) -> tuple[str, ...]:
        export, table = self.export, self.export.table
        if not self.bars:
            return ()
        names = listed([export.bar_name(bar) for bar in self.bars], 40)
        remarks = [f"Esforços de {table.file}, barra{'s' * (len(self.bars) > 1)} {names}."]
        if ends := [table.bars[bar] for bar in self.bars if bar in export.end_only]:
            remarks.append(end_only_warning(ends).portuguese)
        if short := [table.bars[bar] for bar in self.bars if bar in export.short_of_cases]:
            remarks.append(f"A tabela não traz todas as combinações de cálculo nas barras {listed(short)}.")
        return tuple(remarks)
