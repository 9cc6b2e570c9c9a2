"""Measure Lastro and its peers in one run, and print the table of docs/speed.md.

    pip install efficalc handcalcs
    python benchmarks/run.py [start] [csv] [html] [evaluation] [pdf]

With no names, all are run. Each first makes sure that both sides get the same answer. Needs Linux or macOS.
"""

import json
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

import models

BARS = 10_000
MEMBERS = 40


def timed(*works, runs=5):
    """The median seconds of each work, after a warm-up. They take turns, so that they share any other load."""
    times = [[] for _ in works]
    for _ in range(runs + 1):
        for work, taken in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def process(output, *arguments):
    """Runs Python, and gives its peak memory in MB."""
    # An installed package has its bytecode; a checkout may not.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(output.parent / "bytecode")}
    with output.open("wb") as stream, tempfile.TemporaryFile() as errors:
        child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=stream, stderr=errors, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1) or not output.stat().st_size:
            errors.seek(0)
            sys.exit(errors.read().decode())
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def agree(ours, theirs, what):
    if not math.isclose(ours, theirs, rel_tol=1e-3):
        sys.exit(f"{what}: Lastro gives {ours}, the other side {theirs}")


def start(folder):
    project, ours, theirs = models.write_columns(folder, 1), folder / "ours.txt", folder / "theirs.txt"
    lastro, peer = timed(
        lambda: process(ours, "-m", "lastro", "check", project),
        lambda: process(theirs, Path(__file__).with_name("peer_efficalc.py")),
        runs=11,
    )
    measured = f"{lastro:.2f} s; efficalc {peer:.2f} s: {lastro / peer:.2f} times"
    yield "`lastro check`, one member, whole process", measured, "1.5 times efficalc", lastro <= 1.5 * peer


def csv(folder):
    output, peaks = folder / "result.json", []

    def work(count):
        project = models.write_frame(folder, count)
        return lambda: peaks.append(process(output, "-m", "lastro", "check", project, "--json"))

    tenth, whole = timed(work(BARS // 10), work(BARS), runs=3)
    if len(json.loads(output.read_text(encoding="utf-8"))["members"]) != BARS:
        sys.exit("the JSON lacks members")
    met = whole <= 15 and max(peaks) <= 1000
    yield "1,000,000-row CSV to `--json`", f"{whole:.1f} s, {max(peaks):.0f} MB", "15 s, 1 GB", met
    yield "The same, against a tenth of it", f"{whole / tenth:.1f} times {tenth:.1f} s", "12 times", whole <= 12 * tenth


def html(folder):
    import peer_efficalc
    import peer_handcalcs

    import lastro

    def work(count):
        project = models.write_columns(folder, count)
        return lambda: lastro.check(project).write(folder / "memorial.html", detail="full")

    capacity = lastro.check(models.write_columns(folder, 1)).members["P1"].checks["compression"].capacity
    peer_efficalc.report()
    agree(capacity, peer_efficalc.capacity(), "efficalc")
    agree(capacity, peer_handcalcs.report()[1], "handcalcs")
    one, many, efficalc, handcalcs = timed(work(1), work(MEMBERS), peer_efficalc.report, peer_handcalcs.report)
    each = many / MEMBERS
    measured = (
        f"{each * 1000:.1f} ms; efficalc {efficalc * 1000:.0f} ms, handcalcs {handcalcs * 1000:.0f} ms: "
        f"{efficalc / each:.1f} times faster than efficalc"
    )
    yield f"A W column to HTML, per member of {MEMBERS}", measured, "20 times", efficalc >= 20 * each
    yield "A whole HTML memorial of that one column", f"{one * 1000:.0f} ms", "", None


def evaluation(folder):
    import plain_loop

    from lastro._source import Source
    from lastro.design.run import run_project

    project = Source.of(models.write_frame(folder, BARS)).read()
    sections = {
        name: {key: given.value for key, given in project.catalog.section(name).properties.items()}
        for name in models.SECTIONS
    }
    steel = project.catalog.steel(models.STEEL).properties
    bars, sets = [(sections[name], length) for name, length in models.bars(BARS)], list(models.force_sets(BARS))
    last = {}
    ours, loop = timed(
        lambda: last.update(ours=run_project(project)),
        lambda: last.update(loop=plain_loop.check_bars(bars, sets, steel["fy"].value, steel["fu"].value)),
        runs=3,
    )
    for member, ratios in zip(last["ours"].members.values(), last["loop"], strict=True):
        for key, ratio in zip(plain_loop.CHECKS, ratios, strict=True):
            agree(member.checks[key].utilization, ratio, f"{member.name} {key}")
    measured = f"{ours:.2f} s; plain loop {loop:.1f} s: {loop / ours:.1f} times faster"
    yield "10,000 bars × 100 combinations, evaluation alone", measured, "5 times", loop >= 5 * ours


def pdf(folder):
    import lastro

    def work(count):
        project = models.write_columns(folder, count)
        return lambda: lastro.check(project).write(folder / "memorial.pdf", detail="full")

    few, many = timed(work(5), work(20), runs=1)
    measured = f"{few / 5:.2f} s a member of 5; {many / 20:.2f} s a member of 20"
    yield "PDF, full detail", measured, "2 s a member, linear", few / 5 <= 2 and many / 20 <= 1.1 * few / 5


# Whole processes come first: a child's peak memory counts its parent's at the fork.
BENCHMARKS = {work.__name__: work for work in (start, csv, html, evaluation, pdf)}


def main():
    if not set(sys.argv[1:]) <= set(BENCHMARKS):
        sys.exit(__doc__)
    peers = ", ".join(f"{name} {version(name)}" for name in ("efficalc", "handcalcs"))
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}"
    print(f"{machine}; Python {platform.python_version()}, {peers}.\n")
    print("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for name, benchmark in BENCHMARKS.items():
            for *cells, met in benchmark(Path(folder)) if name in (sys.argv[1:] or BENCHMARKS) else ():
                print("|", " | ".join([*cells, {True: "yes", False: "no", None: ""}[met]]), "|", flush=True)


if __name__ == "__main__":
    main()
