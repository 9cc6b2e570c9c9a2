"""Sets Lastro up in .venv beside this file, then runs one job. Needs only Python 3.11 or newer.

python run.py memorial    make memorial.pdf from examples/members.yaml
python run.py test        run the tests; further arguments go to pytest
"""

import ctypes.util
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PANGO_PACKAGES = ("libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0")


def python(*arguments: str) -> int:
    return subprocess.run([PYTHON, *arguments], cwd=ROOT, check=False).returncode


def install(extra: str) -> None:
    """Does nothing if this extra was installed for this pyproject.toml, in this place."""
    stamp = ENVIRONMENT / f"installed-{extra or 'base'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing into .venv; this takes a minute or two, once.", flush=True)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    if python("-m", "pip", "install", "--quiet", "--editable", f".[{extra}]" if extra else "."):
        sys.exit("The installation failed; pip's message is above.")
    stamp.write_text(wanted)


def install_pango() -> None:
    """Only where that needs nobody's password, as in a container. Elsewhere Lastro says what to install."""
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if is_root and shutil.which("apt-get") and not ctypes.util.find_library("pangoft2-1.0"):
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        subprocess.run(["apt-get", "install", "-y", "-qq", *PANGO_PACKAGES], check=False)


def memorial() -> int:
    report = ("-m", "lastro", "report", "examples/members.yaml", "-o")
    if (code := python(*report, "memorial.pdf")) != 2:
        return code
    print("\nWriting the memorial as HTML instead.", flush=True)
    return python(*report, "memorial.html")


def main(job: str = "", *arguments: str) -> int:
    if job not in ("memorial", "test"):
        sys.exit(__doc__)
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Lastro needs Python 3.11 or newer.")
    install("test" if job == "test" else "")
    install_pango()
    return python("-m", "pytest", *(arguments or ("-q", "-n", "auto"))) if job == "test" else memorial()


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
