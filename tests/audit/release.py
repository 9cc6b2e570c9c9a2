"""Run this as the last step of a release: python tests/audit/release.py

It notes which clauses and catalogs this version ships, so that later versions can tell them from forged ones. It also
issues the sample project as HTML and PDF, which the tests of every later version must verify.
"""

import datetime
import json
from pathlib import Path

import lastro
from lastro._audit import shipped
from lastro._audit.html_file import HtmlFile

HERE = Path(__file__).parent

if __name__ == "__main__":
    history = json.loads(shipped.RELEASED.read_bytes())
    history["releases"][lastro.__version__] = dict(sorted(shipped.digests(shipped.installed()).items()))
    result = lastro.check(HERE / "project" / "job.yaml")
    written = [HERE / "issued" / f"{lastro.__version__}{ending}" for ending in (".html", ".pdf")]
    for path in written:
        result.write(path, date=datetime.date(2026, 1, 2))
    history["styles"] = sorted({*shipped.released_styles(), *HtmlFile(written[0].read_bytes()).suspects()})
    shipped.RELEASED.write_bytes(json.dumps(history, indent=1).encode() + b"\n")
    print("commit:", shipped.RELEASED, *written, sep="\n  ")
