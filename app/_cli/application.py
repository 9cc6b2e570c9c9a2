"""The commands, under Typer."""

from importlib import import_module
from typing import Annotated

import typer

from lastro import __version__

# Each is a function, or a Typer group, of that name in that module of this package.
COMMANDS = {
    "check": "check",
    "report": "check",
    "explain": "explain",
    "verify": "verify",
    "diff": "diff",
    "clauses": "clauses",
    "forces": "forces",
    "sections": "sections",
    "new": "new",
    "schema": "schema",
}


def _show_version(asked: bool) -> None:
    if asked:
        print(f"lastro {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Check structural members against Brazilian standards, and write the calculation memorial."""


def application_for(wanted: str) -> typer.Typer:
    """With only the wanted command, if there is one: start-up then pays for no other."""
    application = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    application.callback()(_root)
    for name in [wanted] if wanted in COMMANDS else COMMANDS:
        command = getattr(import_module(f"{__package__}.{COMMANDS[name]}"), name)
        if isinstance(command, typer.Typer):
            application.add_typer(command, name=name)
        else:
            application.command(name)(command)
    return application
