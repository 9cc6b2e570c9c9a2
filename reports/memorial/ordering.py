"""The order in which steps are printed, and which of them stand under one title."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from lastro.engine.trace import Step

# So few steps need no title of their own, if they only serve the clause that follows.
_FEW = 3


def _block(step: Step) -> tuple[str, str]:
    return (step.citation.clause_id if step.citation else "", step.context)


def in_order(root: Step, placed: set[Step]) -> Iterator[Step]:
    """Each step after all that it used. What a clause takes from others comes first, so its own steps stay together."""
    if root in placed:
        return
    own: dict[Step, None] = {}
    foreign: list[Step] = []
    block = _block(root)

    def gather(step: Step) -> None:
        for used in (*step.tested, *step.operands):
            if used in placed or used in own:
                continue
            if _block(used) == block:
                gather(used)
            else:
                foreign.append(used)
        own[step] = None

    gather(root)
    for step in foreign:
        yield from in_order(step, placed)
    for step in own:
        if step not in placed:
            placed.add(step)
            yield step


def grouped(steps: Sequence[Step]) -> list[list[Step]]:
    """Each group is named after its last step: that step's clause, with the few others that lead up to it."""
    groups: list[list[Step]] = []
    wanted: set[Step] = set()
    editions: set[str] = set()
    sizes = Counter(step.context for step in steps)
    for run in reversed([list(run) for _, run in groupby(steps, _block)]):
        context, block = run[0].context, groups[-1][-1].context if groups else ""
        edition = run[0].citation.edition if run[0].citation else ""
        short = len(run) == 1 or (len(run) <= _FEW and not block)
        serves = short and run[-1] in wanted and len(editions | {edition} - {""}) <= 1
        # A block stands under its own title, unless it is as slight as one action's factors.
        apart = context and (block or sizes[context] >= _FEW)
        if (context and context == block) or (serves and not apart):
            groups[-1][:0] = run
        else:
            groups.append(run)
            wanted, editions = set(), set()
        editions |= {edition} - {""}
        wanted.update(used for step in run for used in (*step.tested, *step.operands))
    return groups[::-1]
