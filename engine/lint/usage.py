"""What nothing uses, and what no example tries."""

from collections.abc import Iterable, Iterator, Sequence

from lastro.engine import model as m
from lastro.engine import rulebook as r
from lastro.engine.lint.findings import Finding
from lastro.engine.lint.samples import Survey

# The symbols that Lastro's code asks for by name. It also reads all that an edition of loads provides.
READ_BY_CODE = frozenset(
    """
    N_Sd M_x_Sd M_y_Sd V_x_Sd V_y_Sd m_lin_ef
    E_ser q_pp M_red count
    nature leads_in exclusive_kind gamma_g gamma_q psi_0 psi_1 psi_2 action_group ordinary_type
    """.split()  # noqa: SIM905
)


def unused(clauses: Iterable[m.Clause], surveys: Sequence[Survey], subject: str) -> Iterator[Finding]:
    nodes = [node for survey in surveys for node in survey.mentions]
    used = {node.definition for node in nodes} | READ_BY_CODE
    ways = [way for survey in surveys for node in survey.rulebook.nodes for way in node.ways]
    read = {way.body.table.name for way in ways if isinstance(way.body, r.Read)}
    inputs = [n.declared for survey in surveys for n in survey.rulebook.nodes if n.declared]
    read |= {declared.choices_from.partition(".")[0] for declared in inputs}
    holders = {d.symbol for d in inputs if any(inner.symbol in used for inner in d.with_fields())}
    remedy = "use it in a rule, a check or a result, or remove it."
    for clause in clauses:
        offered = {symbol for symbol in clause.provides if symbol in READ_BY_CODE or subject == "loads"}
        own: list[m.Rule | m.Input] = [*clause.rules.values(), *clause.parameters.values()]
        for rule in own:
            if f"{clause.id}.{rule.symbol}" not in used and rule.symbol not in offered:
                yield Finding(rule.place, "unused", f"nothing uses '{rule.symbol}'", remedy)
        for declared in (inner for outer in clause.inputs.values() for inner in outer.with_fields()):
            if declared.source != "section" and declared.symbol not in holders:
                cause = f"nothing uses the input '{declared.symbol}', so a value given for it changes nothing"
                yield Finding(declared.place, "unused", cause, remedy)
        for table in clause.tables.values():
            if table.name not in read:
                yield Finding(table.place, "unused", f"nothing reads the table '{table.name}'", remedy)


def untried(clauses: Iterable[m.Clause], surveys: Sequence[Survey]) -> Iterator[Finding]:
    taken = {place for survey in surveys for sample in survey.samples for place in sample.taken}
    for clause in clauses:
        if (clause.rules or clause.checks) and not clause.examples:
            remedy = "add one under `examples`, with `source`, `given` and `expect`."
            yield Finding(clause.place, "no-example", f"'{clause.id}' has no example", remedy)
            continue
        for rule in clause.rules.values():
            for case in rule.cases:
                if case.place not in taken and (case.when or len(rule.cases) > 1):
                    remedy = f"add an example that falls in it and expects '{rule.symbol}'."
                    yield Finding(case.place, "untaken", f"no example takes this case of '{rule.symbol}'", remedy)
