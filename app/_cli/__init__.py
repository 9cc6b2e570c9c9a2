"""The command line. Exit 0: everything passes. 1: something does not. 2: bad input."""

import gc
import io
import os
import sys
from pathlib import Path

from lastro.grammar.errors import InputError

_INTERRUPTED = 130


def program() -> None:
    """The entry point of a process of its own, which may therefore tune the interpreter."""
    # Starting a pool of BLAS threads takes longer than a whole check, and nothing here would use it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000, 20, 100)
    try:
        main()
    except KeyboardInterrupt:
        raise SystemExit(_INTERRUPTED) from None
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise SystemExit(1) from None
    finally:
        gc.freeze()


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A legacy console lacks Greek letters; what goes to a file or a pipe is UTF-8 everywhere.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        _run(sys.argv[1:] if arguments is None else arguments)
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        raise SystemExit(2) from None


def _run(arguments: list[str]) -> None:
    match arguments:
        # The command that is run after every edit does without Typer, whose import would take a third of its time.
        case ["check", file, *flags] if not file.startswith("-") and set(flags) <= {"--json", "--trace"}:
            from lastro._cli.checking import run_check

            raise SystemExit(run_check(Path(file), "--json" in flags, "--trace" in flags))
    from lastro._cli.application import application_for

    application_for(arguments[0] if arguments else "")(arguments, prog_name="lastro")
