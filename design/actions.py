"""The memorial's account of the actions, their factors and their combinations."""

from lastro.design.combinations import Combinations
from lastro.design.force_sets import Loader
from lastro.design.jobs import Job
from lastro.design.result import Exhibit, Table
from lastro.engine.records import NAME
from lastro.engine.trace import Step
from lastro.engine.tracer import Tracer
from lastro.grammar.provenance import Given, Origin

_FACTORS = {
    "permanent": (("gamma_g", "unfavourable"), ("gamma_g", "favourable"), None, None, None),
    "variable": (("gamma_q", "leading"), None, ("psi_0", "leading"), ("psi_1", "leading"), ("psi_2", "leading")),
}
_MOST_LISTED = 40
_MOST_TABLES = 6


def actions_exhibit(loader: Loader, sample: Job) -> Exhibit:
    """`sample` is a member of the loader's standard, whose factors the list of combinations shows."""
    header = ("Ação", "Tipo", "γ desfavorável", "γ favorável", "ψ₀", "ψ₁", "ψ₂", "Fonte")
    tables = [Table("Ações e seus coeficientes", header, tuple(_row(loader, name) for name in loader.actions))]
    for service in (False, True):
        # The combinations of a set of actions hold those of each of its subsets.
        used = [names for names, kind in loader.used if kind == service]
        widest = [names for names in used if not any(names < other for other in used)]
        tables += [_listed(loader.used[names, service], sample, service) for names in widest[:_MOST_TABLES]]
    paragraph = (
        "Cada elemento é verificado em todas as combinações das ações que nele atuam: cada ação variável presente é "
        "tomada como principal, uma de cada vez, com cada subconjunto das demais; nas combinações últimas, cada ação "
        "permanente entra com o coeficiente desfavorável e com o favorável. Ações de vento, e ações de um mesmo grupo, "
        "não atuam juntas. A combinação determinante de cada verificação é desenvolvida junto a ela."
    )
    title = f"Coeficientes e combinações para as verificações da {loader.standard.edition.name}"
    return Exhibit(title, (paragraph,), content=tuple(tables))


def _row(loader: Loader, name: str) -> tuple[str | Step, ...]:
    action, standard = loader.actions[name], loader.standard
    ordinary = Tracer(standard.record).step(standard.rulebook.symbols["ordinary_type"]).value
    kind = Given(str(ordinary if action.nature == "permanent" else action.leads_in), Origin("program", "tipo"))

    def step(symbol: str, role: str) -> Step:
        item = action.record | {"role": Given(role, Origin("program", "papel da ação na combinação"))}
        tracer = Tracer(standard.record | {"combination_type": kind})
        return tracer.step(standard.rulebook.symbols[symbol], {"actions": (0, item)})

    factors = [step(*wanted) if wanted else None for wanted in _FACTORS[action.nature]]
    found = [factor if factor and not factor.stop else None for factor in factors]
    described = [step(symbol, "leading") for symbol in ("action_kind", "action_use")]
    words = [part.labels[str(part.value)] for part in described if not part.stop]
    words += [f"grupo {action.record['action_group'].value}"] if "action_group" in action.record else []
    sources = dict.fromkeys(str(f.citation) if f.kind == "table" else "projeto" for f in found if f)
    return (action.record[NAME].value, "; ".join(words), *(factor or "–" for factor in found), "; ".join(sources))


def _listed(combinations: Combinations, sample: Job, service: bool) -> Table:
    factors = combinations.factors(sample.record)
    shown = min(combinations.count, _MOST_LISTED)
    # An action whose factor is zero leaves a combination that is already listed.
    labels = dict.fromkeys(combinations.label(index, factors) for index in range(shown))
    rows = tuple((str(number), label) for number, label in enumerate(labels, 1))
    names = ", ".join(action.name for action in combinations.actions)
    note = f"Listam-se só as primeiras das {combinations.count} combinações." if shown < combinations.count else ""
    return Table(f"Combinações {'de serviço' if service else 'últimas'} de {names}", ("Nº", "Combinação"), rows, note)
