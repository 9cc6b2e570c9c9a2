"""A calculation that stopped on a missing or invalid input, as an error that points into the user's file."""

from collections.abc import Iterable

from lastro.engine.rulebook import Rulebook
from lastro.engine.trace import Step, Stop, chain
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place


def input_fault(rulebook: Rulebook, stop: Stop, roots: Iterable[Step], who: str, place: Place | None) -> InputError:
    """`who` is the member or action, at `place`; `roots` are the steps that were being calculated."""
    if stop.kind == "missing":
        return lacking(rulebook, stop.reason, who, place)
    steps = list(roots)
    refused = next((step for step in chain(steps) if step.stop == stop), None)
    origins = (step.origin for step in chain(refused.tested if refused else steps))
    typed = next((origin.place for origin in origins if origin and origin.kind == "input" and origin.place), place)
    if stop.kind == "invalid":
        return InputError(f"{who}: {stop.reason}", stop.remedy, typed)
    return InputError(f"{who} is outside the clauses: {stop.reason}", "change it, or add a clause for it.", place)


def lacking(rulebook: Rulebook, symbol: str, who: str, place: Place | None) -> InputError:
    holders = [outer for top in rulebook.inputs for outer in top.with_fields()]
    declared = next((found for found in holders if found.symbol == symbol), None)
    if declared is None:
        return InputError(f"{who}: parameter '{symbol}' of a clause has no value", "bind it under `with`.", place)
    if declared.source == "section":
        return InputError(f"{who} lacks 'section'", "add one, as in 'section: W 250 x 32,7'.", place)
    if declared.source == "material":
        remedy = f"add 'material: <steel>', or '{declared.key}: <value> {declared.unit.text}'."
        return InputError(f"{who} lacks 'material' or '{declared.key}'", remedy, place)
    holder = next((outer for outer in holders if declared in outer.fields), None)
    value = f"<{' | '.join(list(declared.choices)[:12])}>" if declared.choices else f"<value> {declared.unit.text}"
    remedy = f"add '{declared.key}: {value.strip()}'" + (f" under '{holder.key}'." if holder else ".")
    return InputError(f"{who} lacks '{declared.key}'" + (f" ({declared.doc})" if declared.doc else ""), remedy, place)
