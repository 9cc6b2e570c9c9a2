"""Rewrites the generated files. Run `python -m lastro._reference` at the root of the repository."""

from pathlib import Path

from lastro._reference.generated import generated_files
from lastro.grammar.files import write_atomically

if not (Path("schemas").is_dir() and Path("clauses").is_dir()):
    raise SystemExit("error: run this at the root of Lastro's repository")
for name, text in generated_files().items():
    write_atomically(Path(name), text.encode())
    print(f"wrote {name}")
