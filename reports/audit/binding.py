"""Holding a script to a recomputed result, whatever layout it came from.

The script is not trusted: it says what each passage is about, but what may and must be printed comes from the result.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from lastro.design.result import ProjectResult, Status
from lastro.engine.trace import Step, chain
from lastro.grammar import tree as t
from lastro.grammar.units import ONE, Unit
from lastro.reports.audit.facts import Witness
from lastro.reports.audit.figures import Figure, figures_in, verdicts_in, wording
from lastro.reports.audit.script import About, Passage, key_of
from lastro.reports.audit.wording import contrast, located
from lastro.reports.maths.rounding import quantity

_STEP_NUMBER = re.compile(r"\([0-9]+\)")
_HASH_SHOWN = 12
Value = tuple[float, Unit]


def unfaithful(script: Sequence[Passage], today: Sequence[Passage], result: ProjectResult) -> Iterator[str]:
    """Where a script of this very layout departs from `today`, the one that the result gives now."""
    yield from _other_inputs(script, result)
    witness = Witness(result)
    if len(script) == len(today):
        pairs = [([old], [new]) for old, new in zip(script, today, strict=True) if old != new]
    else:
        changes = SequenceMatcher(None, script, today, autojunk=False).get_opcodes()
        pairs = [(list(script[a:b]), list(today[c:d])) for change, a, b, c, d in changes if change != "equal"]
    for old, new in pairs:
        if not (len(old) == len(new) == 1 and _is_round_off(old[0], new[0], witness)):
            shown, due = ("\t".join(passage.text for passage in side) for side in (old, new))
            yield located((new or old)[0].about, contrast(shown, due))


def _is_round_off(old: Passage, new: Passage, witness: Witness) -> bool:
    """On another machine, a value that lies between two roundings may take the other."""
    if (old.kind, old.about, wording(old.text)) != (new.kind, new.about, wording(new.text)):
        return False
    pairs = [pair for pair in zip(figures_in(old.text), figures_in(new.text), strict=True) if pair[0] != pair[1]]
    return all(_touch(shown, due) and shown in witness.facts(new.about) for shown, due in pairs)


def _touch(one: Figure, other: Figure) -> bool:
    (low, high), (other_low, other_high) = one.bounds(), other.bounds()
    return max(low, other_low) <= min(high, other_high)


def unfounded(script: Sequence[Passage], today: Sequence[Passage], result: ProjectResult) -> Iterator[str]:
    """Where a script of another layout prints what the result does not give, or leaves out what it must print."""
    yield from _other_inputs(script, result)
    witness = Witness(result, (passage.text for passage in today if not passage.about.member))
    same = set(today)
    alike: dict[tuple[About, str], list[Passage]] = {}
    for passage in today:
        if passage.about.steps or passage.kind == "verdict" or verdicts_in(passage.text):
            alike.setdefault((passage.about, wording(passage.text)), []).append(passage)
    for passage in script:
        if not witness.knows(passage.about):
            yield located(passage.about, "it is printed, but the recomputation has no such thing")
        elif passage not in same:
            twins = alike.get((passage.about, wording(passage.text)), [])
            if faults := list(_misplaced(passage, twins)) or list(_faults(passage, witness)):
                yield located(passage.about, "; ".join(faults))
    yield from _omissions([passage for passage in script if passage.kind != "picture"], witness)


def _misplaced(passage: Passage, twins: Sequence[Passage]) -> Iterator[str]:
    """Where this release has the very same words, it also tells which figure belongs in which place."""

    def agrees(twin: Passage) -> bool:
        pairs = zip(figures_in(passage.text), figures_in(twin.text), strict=True)
        counted = passage.kind == "verdict" and not passage.about.member
        return all(shown == due or _touch(shown, due) for shown, due in pairs if due.is_measure or counted)

    if twins and not any(map(agrees, twins)):
        yield contrast(passage.text, twins[0].text)


def _faults(passage: Passage, witness: Witness) -> Iterator[str]:
    about = passage.about
    figures = figures_in(_STEP_NUMBER.sub("\t", passage.text))
    for key in about.steps:
        steps = witness.steps(about.member)[key]
        if not any(_shows(figures, step) for step in steps):
            due = quantity(float(steps[0].value or 0), steps[0].unit)
            yield f"the recomputed {steps[0].symbol}, {due}, is not shown"
    if passage.kind == "picture":
        figures = []
    elif not (passage.kind == "step" and about.steps) and not (passage.kind in ("verdict", "row") and about.check):
        # Prose may speak of anything within its heading, and may count things.
        figures, about = [figure for figure in figures if figure.is_measure], about._replace(steps=())
    status = witness.status(about)
    verdicts = verdicts_in(passage.text) - {status}
    if figures or verdicts:
        facts = witness.facts(about)
        if strays := [f"'{figure}'" for figure in dict.fromkeys(figures) if figure not in facts]:
            yield f"the page shows {', '.join(strays)}, which the recomputation does not give"
        for verdict in sorted(verdicts - facts.verdicts):
            yield f"the page gives the verdict {verdict}, but the recomputation gives {status}"


def _shows(figures: Sequence[Figure], step: Step) -> bool:
    # A literal is printed as it was written, which may be with a power of ten.
    if not isinstance(step.value, float) or isinstance(step.formula, t.Number):
        return True
    return _in_order(figures, [(step.value, step.unit)])


def _in_order(figures: Sequence[Figure], values: Sequence[Value]) -> bool:
    """Whether all are shown, and those with a unit, such as a demand and a capacity, first appear in that order."""
    places = [next((n for n, figure in enumerate(figures) if figure.states(*value)), -1) for value in values]
    measured = [place for place, (_, unit) in zip(places, values, strict=True) if unit.text]
    return -1 not in places and measured == sorted(measured)


def _omissions(script: Sequence[Passage], witness: Witness) -> Iterator[str]:
    """Without this, a forger would only have to say that a changed passage is about something else."""
    result = witness.result
    texts: dict[About, list[str]] = {}
    for passage in script:
        texts.setdefault(passage.about, []).append(passage.text)
    printed = {(p.about.member, key) for p in script if p.kind == "step" for key in p.about.steps}
    worked = {member for member, _ in printed}

    def lacking(about: About, status: Status, values: Sequence[Value], name: str = "") -> Iterator[str]:
        stating = (text for text in texts.get(about, ()) if status in verdicts_in(text))
        named = (text for text in stating if "".join(name.split()) in "".join(text.split()) or not name.isprintable())
        if not any(_in_order(figures_in(text), values) for text in named):
            due = ", ".join([*(quantity(*value) for value in values), status])
            yield located(about, f"the recomputation gives {due}, which the page does not show")

    if result.members:
        yield from lacking(About(), result.status, ())
    for name, member in result.members.items():
        ratio = member.utilization
        yield from lacking(About(name), member.status, [] if ratio is None else [(ratio, ONE)], name)
        for key, check in member.checks.items():
            values = []
            if check.demand is not None and check.capacity is not None and check.utilization is not None:
                values = [(check.demand, check.unit), (check.capacity, check.unit), (check.utilization, ONE)]
            yield from lacking(About(name, key), check.status, values)
        # A layout may leave out what only decided that a check applies, and the steps of a rule on sizes that is met.
        keys = [key for key, check in member.checks.items() if not (check.detailing and check.status == "pass")]
        traces = [member.workings.check(key) for key in keys] if name in worked else []
        for step in chain(end for trace in traces for end in (trace.demand, trace.capacity) if end):
            if _is_calculation(step) and (name, key_of(step)) not in printed:
                yield located(About(name, "", (key_of(step),)), "this step of the calculation is not shown")


def _other_inputs(script: Sequence[Passage], result: ProjectResult) -> Iterator[str]:
    whole = "".join(passage.text for passage in script if not passage.about.member)
    for file, data in result.sources.files.items():
        if hashlib.sha256(data).hexdigest()[:_HASH_SHOWN] not in whole:
            yield f"the embedded input {file} is not the file whose SHA-256 the page shows"


def _is_calculation(step: Step) -> bool:
    from_clause = step.kind in ("formula", "root") and step.citation is not None and bool(step.citation.number)
    return from_clause and isinstance(step.value, float) and isinstance(step.formula, t.Binary | t.Call)
