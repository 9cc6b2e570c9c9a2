import base64
import datetime
import hashlib
import io
import json
import re
import shutil
import zipfile
from pathlib import Path

import pypdf
import pytest

import lastro
from support import run

PROJECT = Path(__file__).parent / "project"
DATE = datetime.date(2026, 1, 2)
RECORD = re.compile(r'(?<=id="lastro-record">)[^<]*')


def zipped(entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in entries.items():
            archive.writestr(name, data)
    return buffer.getvalue()


class Copy:
    """A memorial to tamper with, by the record's documented format alone."""

    def __init__(self, source, folder):
        self.path = folder / f"copy{source.suffix}"
        self.pdf = pypdf.PdfWriter(clone_from=source) if source.suffix == ".pdf" else None
        if self.pdf:
            self.attached = next(iter(self.pdf.attachment_list))
            record = self.attached.content
        else:
            page = source.read_text(encoding="utf-8")
            record, self.page = base64.b64decode(RECORD.search(page)[0]), RECORD.sub("", page)
        with zipfile.ZipFile(io.BytesIO(record)) as archive:
            self.entries = {name: archive.read(name) for name in archive.namelist()}
        self.manifest = json.loads(self.entries["manifest.json"])

    def edit(self, entry, old, new, count=-1):
        assert old.encode() in self.entries[entry]
        self.entries[entry] = self.entries[entry].replace(old.encode(), new.encode(), count)

    def show(self, old, new, count=-1):
        """Changes what the page shows."""
        if not self.pdf:
            assert old in self.page
            self.page = self.page.replace(old, new, count)
            return
        # A formula is painted glyph by glyph. The faces number their digits alike.
        fonts = self.pdf.pages[0]["/Resources"]["/Font"].values()
        maps = b"".join(font.get_object()["/ToUnicode"].get_data() for font in fonts)
        table = re.findall(r"<(\w{4})> <(\w{4})>\n", maps.decode())
        glyphs = {chr(int(code, 16)): glyph for glyph, code in table}
        between = r"((?:>[^<]*<)?)"
        before = between.join(glyphs[letter] for letter in old)
        after = "".join(f"\\g<{n}>" * bool(n) + glyphs[letter] for n, letter in enumerate(new))
        changed = 0
        for page in self.pdf.pages:
            data, times = re.subn(before.encode(), after.encode(), page.get_contents().get_data())
            self.paint(page, data)
            changed += times
        assert changed

    def paint(self, page, data):
        stream = pypdf.generic.ContentStream(None, self.pdf)
        stream.set_data(data)
        page.replace_contents(stream)

    def from_another_build(self):
        self.manifest["build"] = "0" * 64

    def save(self, fix_hashes=False, record=None):
        if fix_hashes:
            entries = {name: data for name, data in self.entries.items() if name != "manifest.json"}
            self.manifest["sha256"] = {name: hashlib.sha256(data).hexdigest() for name, data in entries.items()}
            self.manifest["page"] = "" if self.pdf else hashlib.sha256(self.page.encode()).hexdigest()
        record = record or zipped({**self.entries, "manifest.json": json.dumps(self.manifest)})
        if self.pdf:
            self.attached.pdf_object["/EF"]["/F"].set_data(record)
            self.pdf.write(self.path)
        else:
            self.path.write_bytes(RECORD.sub(base64.b64encode(record).decode(), self.page).encode())
        return self.path


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    """The sample project's memorial, by ending."""
    folder = tmp_path_factory.mktemp("issued")

    def issue(ending):
        path = folder / f"memorial{ending}"
        if not path.exists():
            lastro.check(PROJECT / "job.yaml").write(path, date=DATE)
        return path

    return issue


@pytest.fixture
def copy_of(issued, tmp_path):
    return lambda ending: Copy(issued(ending), tmp_path)


@pytest.fixture
def project(tmp_path):
    """A copy of the sample project's file, beside all that it reads."""
    return shutil.copytree(PROJECT, tmp_path / "work" / "job") / "job.yaml"


@pytest.fixture
def verify(capsys):
    """The exit code, and all that was printed."""

    def verify(*arguments):
        code, out, err = run(capsys, "verify", *arguments)
        return code, out + err

    return verify


@pytest.fixture
def without_pango(monkeypatch):
    def refuse():
        raise lastro.InputError("a PDF needs the Pango library, which could not be loaded", "install it.")

    return lambda: monkeypatch.setattr("lastro.reports.formats.pdf.require_weasyprint", refuse)
