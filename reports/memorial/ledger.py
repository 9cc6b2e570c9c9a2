"""What the calculations rested on, gathered over all members for the opening and closing parts."""

from collections.abc import Iterable, Sequence

from lastro.design.result import CheckWorkings, MemberResult
from lastro.engine.trace import Citation, Step, chain
from lastro.grammar import tree as t
from lastro.grammar.units import STRESS, Unit
from lastro.reports.document import Subject
from lastro.reports.maths import nodes as n
from lastro.reports.memorial.scribe import Scribe, is_number, symbol_of, value_text

# Who used a thing, in order and each once.
Users = dict[str, None]


class Ledger:
    def __init__(self) -> None:
        self.assumptions: dict[tuple[str, n.Line | str], Users] = {}
        self.readings: dict[tuple[str, str], None] = {}
        self.materials: dict[tuple[str, tuple[tuple[n.Name, str], ...]], Users] = {}
        self.citations: dict[tuple[str, str, str, str], Citation] = {}
        self.symbols: dict[tuple[n.Name, str], None] = {}
        self.subjects: dict[str, Subject] = {}
        self.units: dict[tuple[str, str], Unit] = {}
        self._scribe = Scribe()

    def note_tabled(self, member: MemberResult) -> None:
        """A member that is not worked through has assumptions too. Its traces are not kept."""
        workings = member.trace()
        checks = [workings.check(key) for key in member.checks]
        self.note_member(member, checks, list(chain(root for check in checks for root in check.roots)))

    def note_member(self, member: MemberResult, checks: Iterable[CheckWorkings], steps: Sequence[Step]) -> None:
        self.note_steps(member.name, steps)
        for check, workings in zip(member.checks.values(), checks, strict=True):
            self._note(check.citation, workings.readings)
            if workings.demand and workings.demand.unit.text and workings.demand.unit.dimension == check.unit.dimension:
                self.units[member.name, check.key] = workings.demand.unit
        material = member.material or ""
        if properties := sorted({(symbol_of(step), value_text(step)) for step in steps if _is_of(material, step)}):
            self.materials.setdefault((material, tuple(properties)), {})[member.name] = None

    def note_steps(self, user: str, steps: Iterable[Step]) -> None:
        for step in steps:
            # The file that merely declares an input is no clause applied.
            if step.kind != "given":
                self._note(step.citation, step.readings)
            if step.kind == "default" and step.value is not None:
                self.assumptions.setdefault((step.name, self._assumed(step)), {})[user] = None

    def note_printed(self, scribe: Scribe, member: str = "") -> None:
        for step, anchor in scribe.anchors.items():
            self.subjects[anchor] = Subject(member, "", step)
        self.note_symbols(scribe.anchors)

    def note_symbols(self, steps: Iterable[Step]) -> None:
        self.symbols |= {(symbol_of(step), step.name): None for step in steps if is_number(step)}

    def _note(self, citation: Citation | None, readings: Iterable[str]) -> None:
        if citation:
            self.citations[citation.edition, citation.number, citation.clause_id, citation.evidence] = citation
        for reading in readings:
            self.readings[reading, str(citation or "")] = None

    def _assumed(self, step: Step) -> n.Line | str:
        """The rule rather than its figure, which differs from member to member."""
        if not is_number(step):
            return value_text(step)
        if step.formula is None or isinstance(step.formula, t.Number):
            return self._scribe.equation(step)
        return (symbol_of(step), n.EQUALS, *self._scribe.presenter(step.formula, step.worked, "").line(step.formula))


def _is_of(material: str, step: Step) -> bool:
    """Strengths and moduli that were given or tabled. An area load has their dimension, but not their unit."""
    if step.kind in ("formula", "root") or step.context or not is_number(step) or not step.unit.text:
        return False
    if isinstance(step.formula, t.Symbol):
        return False
    if step.kind == "table" and all(value_text(key) != material for key in step.operands):
        return False
    return step.unit.dimension == STRESS and not step.unit.text.endswith(("/m2", "kPa"))
