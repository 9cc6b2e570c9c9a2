"""`lastro explain`."""

from typing import Annotated

import typer

from lastro._cli.check import ProjectFile
from lastro._cli.progress import ProgressBar
from lastro.grammar.errors import InputError, suggest

_WIND = "wind"


def explain(
    file: ProjectFile,
    member: Annotated[str, typer.Argument(metavar="MEMBER", help="A member's name, or 'wind'.", show_default=False)],
    name: Annotated[
        str,
        typer.Argument(metavar="CHECK_OR_SYMBOL", help="Such as compression, N_c_Rd, Nc,Rd or χ.", show_default=False),
    ],
) -> None:
    """Print the chain behind a check or a figure, down to the file and line of each input."""
    from lastro._source import Source
    from lastro.design.run import run_project
    from lastro.reports.explain import explain_member, explain_part

    source = Source.of(file)
    with ProgressBar("Reading") as bar, source.errors():
        project = source.read()
        members = {found.name: found for found in project.members}
        wind = project.standard(_WIND)
        chosen = _chosen(member, [*members, *([_WIND] if wind and wind.record and _WIND not in members else [])])
        if wind and chosen not in members:
            from lastro.design.wind import wind_steps

            text = explain_part(_WIND, wind_steps(wind), name)
        else:
            result = run_project(project, bar.stage("Checking", len(members)))
            text = explain_member(result.members[chosen], name, members[chosen].standard.rulebook.symbols)
    print(text)


def _chosen(typed: str, names: list[str]) -> str:
    alike = [typed] if typed in names else [name for name in names if name.casefold() == typed.casefold()]
    if len(alike) != 1:
        raise InputError(f"the project has no member '{typed[:60]}'", suggest(typed, names))
    return alike[0]
