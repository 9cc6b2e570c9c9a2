"""The command line. Exit 0: everything passes. 1: something does not. 2: bad input."""

import contextlib
import io
import sys
from importlib import import_module
from typing import Annotated

import typer

from lastro import __version__
from lastro.grammar.errors import InputError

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
}


def _show_version(asked: bool) -> None:
    if asked:
        print(f"lastro {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Check structural members against Brazilian standards, and write the calculation memorial."""


def _application(wanted: str) -> typer.Typer:
    """With only the wanted command, if there is one: start-up then pays for no other."""
    application = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    application.callback()(_root)
    for name in [wanted] if wanted in COMMANDS else COMMANDS:
        command = getattr(import_module(f"{__name__}.{COMMANDS[name]}"), name)
        if isinstance(command, typer.Typer):
            application.add_typer(command, name=name)
        else:
            application.command(name)(command)
    return application


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A legacy console lacks Greek letters; what goes to a file or a pipe is UTF-8 everywhere.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        _application(arguments[0] if arguments else "")(arguments, prog_name="lastro")
    except InputError as error:
        with contextlib.suppress(OSError):
            print(f"error: {error}", file=sys.stderr)
        raise SystemExit(2) from None
