"""The wind on a site and its building: every `results` entry of the wind edition, traced."""

from lastro.design.faults import input_fault
from lastro.design.result import Exhibit, Part
from lastro.engine.trace import Step
from lastro.engine.tracer import Tracer
from lastro.project.model import Standard

# Results are listed as they follow from one another, by how their keys start. A user's own come last.
_ORDER = ("S", "Vk", "q", "x_", "Ce_0", "Ce_90", "cpi_", "p_0", "p_90", "w_", "strip_", "cpe_", "p_local_")


def wind_steps(standard: Standard) -> dict[str, Step]:
    """The results that exist for this project, by key. One that is not covered has a `stop`.

    Raises InputError for a missing or invalid input.
    """
    return _traced(standard, Tracer(standard.record))


def wind_part(standard: Standard) -> Part:
    tracer = Tracer(standard.record)
    steps = _traced(standard, tracer)

    def exhibits() -> tuple[Exhibit, ...]:
        from lastro.design.wind_exhibits import wind_exhibits

        return wind_exhibits(steps, lambda symbol: tracer.step(standard.rulebook.symbols[symbol]))

    covered = all(step.stop is None for step in steps.values())
    entries = {key: _entry(step) for key, step in steps.items()}
    return Part(exhibits, {"wind": entries}, ("pass" if covered else "not_covered",))


def _traced(standard: Standard, tracer: Tracer) -> dict[str, Step]:
    steps = {}
    for result in sorted(standard.rulebook.results, key=lambda result: _rank(result.key)):
        sheet, exists, undecided = tracer.enter(result.when, (), {})
        if exists:
            step = steps[result.key] = tracer.step(result.value)
            if (stop := undecided or step.stop) and stop.kind in ("missing", "invalid"):
                place = standard.record["wind"].origin.place if "wind" in standard.record else standard.place
                raise input_fault(standard.rulebook, stop, [*sheet.tested, step], "'wind'", place)
    return steps


def _rank(key: str) -> tuple[int, str]:
    return next(((rank, key) for rank, start in enumerate(_ORDER) if key.startswith(start)), (len(_ORDER), ""))


def _entry(step: Step) -> dict[str, object]:
    value = step.unit.from_base(step.value) + 0.0 if isinstance(step.value, float) else step.value
    entry: dict[str, object] = {"value": value, "unit": step.unit.text}
    if citation := str((step.stop and step.stop.citation) or step.citation or ""):
        entry["clause"] = citation
    return entry | {"reason": step.stop.reason} if step.stop else entry
