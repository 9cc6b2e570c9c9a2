"""`lastro new`: starts a project from one of the examples."""

import contextlib
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from lastro.grammar.errors import InputError, suggest
from lastro.grammar.files import write_atomically
from lastro.grammar.provenance import Place

TEMPLATES = {
    "members": "steel and timber members, from design forces or from each action's effects",
    "mezzanine": "a steel floor from its loads: joists, main beams, columns and take-off",
    "shed": "a steel shed: wind, columns, truss, bolts, purlins, rods, sheeting, sway and take-off",
    "timber-roof": "a timber roof: purlins, chords and an inclined bearing",
}


def _files(template: str) -> dict[str, bytes]:
    """The project file, then those of any folder beside it whose name starts with the template's."""
    spec = find_spec("lastro.examples")
    assert spec is not None and spec.origin is not None
    root = Path(spec.origin).parent
    paths = [root / f"{template}.yaml", *sorted(root.glob(f"{template}-*/**/*.yaml"))]
    return {path.relative_to(root).as_posix(): path.read_bytes().replace(b"examples/", b"") for path in paths}


def new(
    template: Annotated[str | None, typer.Argument(help=f"One of: {', '.join(TEMPLATES)}.", show_default=False)] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The project file. By default, TEMPLATE.yaml.")
    ] = None,
) -> None:
    """Start a project from an example. With no template, list them."""
    if template is None:
        width = max(map(len, TEMPLATES))
        print("\n".join(f"lastro new {name.ljust(width)}  {what}" for name, what in TEMPLATES.items()))
        return
    if template not in TEMPLATES:
        raise InputError(f"there is no template '{template}'", suggest(template, TEMPLATES))
    (first, text), *others = _files(template).items()
    project = output or Path(first)
    files = {project: text.replace(first.encode(), project.name.encode())}
    files |= {project.parent / name: data for name, data in others}
    for path, data in files.items():
        if path.exists() and (path == project or not path.is_file() or path.read_bytes() != data):
            raise InputError("this file already exists", "choose another name or folder with -o.", Place(str(path)))
    for path, data in files.items():
        with contextlib.suppress(OSError):  # writing then says what is wrong
            path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, data)
        print(f"wrote {path}")
    print(f"\nEdit it, then run:\n  lastro check {project}\n  lastro report {project} -o memorial.pdf")
