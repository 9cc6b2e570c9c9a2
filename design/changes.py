"""Two editions compared, and a project run under both."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from lastro.design.carrying import WIND, Carrier, Translation
from lastro.design.comparison import CheckChange, Comparison, Effect, FigureChange, Notice, Omission
from lastro.design.result import CheckResult, MemberResult
from lastro.design.run import run_project
from lastro.design.wind import wind_steps
from lastro.engine.diff.causes import causes_of, differ, same
from lastro.engine.diff.editions import changed_meanings, compare_clauses
from lastro.engine.diff.result import Cause
from lastro.engine.document import Word
from lastro.engine.fields import unknown_key
from lastro.engine.selection import Selection
from lastro.engine.trace import Step
from lastro.grammar.errors import InputError
from lastro.project.beam import names_wind
from lastro.project.members import MEMBER_KEYS, is_search, read_gap
from lastro.project.model import Member, Project

_TYPED_WIND = Notice(
    "wind loads that the project gives as figures do not follow the wind: revise them yourself",
    "As cargas de vento que o projeto dá em números não acompanham estes valores: devem ser revistas.",
)


def compare_editions(before: Selection, after: Selection) -> Comparison:
    if before.edition.subject != after.edition.subject and not (before.stands_alone and after.stands_alone):
        cause = f"{before.name} and {after.name} are not editions of one standard"
        raise InputError(cause, "compare two editions of one subject; 'lastro clauses list' names them.")
    meanings = changed_meanings(before.rulebook, after.rulebook).values()
    notices = [notice for side in (before, after) for notice in _left_out(side)]
    return Comparison(before.name, after.name, tuple(compare_clauses(before, after)), tuple(meanings), tuple(notices))


def _left_out(side: Selection) -> Iterator[Notice]:
    """Deleting a file from a copy of an edition removes nothing, which its author would not expect."""
    named = [layer for layer in side.edition.layers if layer.name == side.edition.name]
    if side.folder and side.folder in named[1:]:
        shown, kept = side.folder.shown, ", ".join(key for key in named[0].clauses if key not in side.folder.clauses)
        if kept and len(side.folder.clauses) * 2 > len(named[0].clauses):
            yield Notice(
                f"{shown} has no file for {kept}, which stays as shipped; list it under `drop` to remove it",
                f"A pasta {shown} não traz {kept}, que continua valendo como na edição original.",
            )


class _Run:
    """The project under one side."""

    def __init__(self, read: Callable[..., Project], side: Selection, carrier: Carrier) -> None:
        self.side, self.carrier, self.omissions = side, carrier, carrier.omissions
        self.project = read(instead=[side.edition.name], folders=[side.folder] if side.folder else [], reviser=carrier)
        used = [edition.name for standard in self.project.standards for edition in standard.together]
        if side.edition.name not in used:
            cause = f"the project names no edition that {side.name} could replace"
            raise InputError(cause, "compare editions of one of its 'standards'.", self.project.standards[0].place)
        self.wind = self._wind()
        self._follows_wind = any(map(names_wind, self.project.members))
        affected = side.edition.subject != WIND or (self._follows_wind and self.wind)
        self.members = self._checked(self.project.members) if affected else {}

    def _checked(self, members: list[Member]) -> Mapping[str, MemberResult]:
        """A member that lacks an input under this edition is set aside, and the rest go on."""
        project = self.project
        standards = [s for s in project.standards if s.edition.subject != WIND or self._follows_wind]
        nodes = {key: node for key, node in project.nodes.items() if key != "takeoff"}
        while members:
            try:
                return run_project(replace(project, members=members, standards=standards, nodes=nodes)).members
            except InputError as error:
                if len(members) > 1 and not any(_is_framed(member) for member in members):
                    half = len(members) // 2
                    return {**self._checked(members[:half]), **self._checked(members[half:])}
                named = members if len(members) == 1 else [m for m in members if f"'{m.name}'" in error.cause]
                if not named:
                    raise
                name = named[0].name
                self.omissions[name] = Omission(name, self.side.name, error.cause, error.remedy, error.place)
                members = [member for member in members if member.name != name]
        return {}

    def hold_sections(self, chosen: Mapping[str, MemberResult]) -> Iterator[Notice]:
        """A search may pick another section here. Checks are compared on the first side's, and the pick is noted."""
        held = False
        for member in self.project.members:
            old, new = (
                found[member.name].section if member.name in found else None for found in (chosen, self.members)
            )
            if old and new and is_search(member.nodes.get("section")):
                member.section = self.project.catalog.section(old.name, read_gap(member.nodes))
                member.nodes = {**member.nodes, "section": Word(old.name, member.nodes["section"].place)}
                if old.name != new.name:
                    held = True
                    yield Notice(
                        f"{member.name}: the search picks {new.name} under {self.side.name}; "
                        f"its checks are compared on {old.name}",
                        f"{member.name}: com {self.side.name}, a busca escolhe {new.name}; "
                        f"as verificações são comparadas com {old.name}.",
                    )
        if held:
            self.members = self._checked([member for member in self.project.members if member.name in self.members])

    def _wind(self) -> Mapping[str, Step]:
        standard = self.project.standard(WIND)
        if self.side.edition.subject == WIND and standard and standard.record and WIND not in self.omissions:
            try:
                return wind_steps(standard)
            except InputError as error:
                self.omissions[WIND] = Omission(WIND, self.side.name, error.cause, error.remedy, error.place)
        return {}


def _is_framed(member: Member) -> bool:
    return bool(member.nodes.keys() & {"beam", "carries"}) or is_search(member.nodes.get("section"))


def project_effect(
    read: Callable[..., Project], folder: Path, sides: Sequence[Selection], translations: Sequence[Translation]
) -> Effect:
    """`read` takes the options of `read_project`; `folder` is the project's."""
    old, new = (_Run(read, side, Carrier(side, sides, folder, translations)) for side in sides)
    _refuse_own_faults(old, new, translations)
    effect = Effect(old.project.file, old.project.title)
    effect.notices = [*new.hold_sections(old.members), *_notices(old, new)]
    load_causes = cache(lambda: _load_causes(old, new))
    for name in (name for name in old.members if name in new.members):
        before, after = old.members[name], new.members[name]
        keys = {**before.checks, **after.checks}
        effect.compared += len(keys)
        effect.changes += filter(None, (_check_change(before, after, key, load_causes) for key in keys))
    effect.changes.sort(key=lambda change: (not change.flipped, not change.worsened))
    if sides[0].edition.subject == WIND and old.project.members:
        effect.notices.append(_TYPED_WIND)
    effect.wind = list(_wind_changes(old.wind, new.wind)) if old.wind and new.wind else []
    effect.omissions = list((old.omissions | new.omissions).values())
    return effect


def _refuse_own_faults(old: _Run, new: _Run, translations: Sequence[Translation]) -> None:
    """What neither side can read is a fault of the project, not a difference between editions."""
    for name, omission in old.omissions.items():
        if name in new.omissions and not (omission.key and new.omissions[name].key):
            fault = new.omissions[name] if omission.key else omission
            raise InputError(fault.cause, fault.remedy, fault.place)
    ignored = set(new.project.ignored or ())
    for name, key, place in (entry for entry in old.project.ignored or () if entry in ignored):
        keys = [key for s in old.project.standards for key in s.rulebook.declared("member", "material")]
        if not (old.carrier.knows(key) or new.carrier.knows(key)):
            raise unknown_key(key, name if name == "defaults" else f"member '{name}'", [*MEMBER_KEYS, *keys], place)
    for translation in translations:
        if translation not in old.carrier.applied | new.carrier.applied:
            cause = f"--map: the project has no {translation.key} '{translation.old}' that needs a counterpart"
            raise InputError(cause, "spell the value as the project does, or leave the option out.")


def _notices(*runs: _Run) -> Iterator[Notice]:
    for run in runs:
        name = run.side.name
        unused: dict[str, dict[str, None]] = {}
        for key, place in (*((key, place) for _, key, place in run.project.ignored or ()), *run.carrier.dropped):
            unused.setdefault(key, {})[str(place.line)] = None
        for key, lines in unused.items():
            at = ", ".join([*lines][:8]) + (", ..." if len(lines) > 8 else "")
            plural = "s" if len(lines) > 1 else ""
            yield Notice(
                f"{name} has no use for '{key}' (line{plural} {at}), and is run without it",
                f"{name} não usa a chave {key} (linha{plural} {at} do projeto), que foi ignorada nesse cálculo.",
            )
        for stated in run.carrier.applied:
            yield Notice(
                f"as stated with --map, {stated.key} '{stated.old}' is taken as '{stated.new}' under {name}",
                f"Por indicação do usuário, {stated.key} {stated.old} foi tomado como {stated.new} em {name}.",
            )
        used = [
            layer for standard in run.project.standards for edition in standard.together for layer in edition.layers
        ]
        for edition in map(run.project.library.edition, run.project.library.names()):
            for idle in (layer for layer in edition.layers if layer.own and layer not in used):
                yield Notice(
                    f"the project's folder '{idle.shown}' lies over {edition.name}, so it does not run under {name}",
                    f"A pasta {idle.shown} do projeto vale para {edition.name} e não foi aplicada em {name}.",
                )


def _figures(check: CheckResult | None) -> tuple[object, ...]:
    return (check.status, check.utilization, check.demand, check.capacity) if check else (None,) * 4


def _load_causes(old: _Run, new: _Run) -> list[Cause]:
    """A trace ends at a beam's forces, so what moved them is sought in the loads: the wind, and rows of tables."""
    pairs = [(step, new.wind[key]) for key, step in old.wind.items() if key in new.wind]
    for member in old.project.members:
        if "beam" in member.nodes and member.name in old.members and member.name in new.members:
            steps = (run.members[member.name].workings.exhibits()[0].steps for run in (old, new))
            pairs += zip(*steps, strict=False)
    return list({cause.after and cause.after.key: cause for cause in causes_of(pairs)}.values())


def _check_change(
    old: MemberResult, new: MemberResult, key: str, load_causes: Callable[[], list[Cause]]
) -> CheckChange | None:
    before, after = old.checks.get(key), new.checks.get(key)
    if all(map(same, _figures(before), _figures(after))):
        return None
    causes = []
    if before and after:
        ours, theirs = old.workings.check(key), new.workings.check(key)
        pairs = [(a, b) for a, b in ((ours.capacity, theirs.capacity), (ours.demand, theirs.demand)) if a and b]
        # A check that stopped at its own requirement has only the steps that the requirement tested.
        causes = causes_of(pairs or [(a, b) for a in ours.tested for b in theirs.tested if a.key == b.key])
        if not causes and not same(before.demand, after.demand):
            causes = load_causes()
    itself = Cause(before.citation if before else None, after.citation if after else None)
    return CheckChange(old.name, before, after, tuple(causes or [itself]))


def _wind_changes(before: Mapping[str, Step], after: Mapping[str, Step]) -> Iterator[FigureChange]:
    for key in {**before, **after}:
        first, second = before.get(key), after.get(key)
        if first is None or second is None:
            cause = Cause(first.citation if first else None, second.citation if second else None)
            yield FigureChange(key, first, second, (cause,))
        elif differ(first, second):
            yield FigureChange(key, first, second, tuple(causes_of([(first, second)])))
