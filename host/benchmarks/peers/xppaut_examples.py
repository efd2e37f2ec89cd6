"""Runs each example that comes with XPPAUT through both programs, at one fixed step, and counts the outcomes.

    python3 xppaut_examples.py LAUNCHER [FOLDER]
"""
import collections
import csv
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

LOTKA = str(Path(sys.argv[1]).resolve())
FOLDER = Path(sys.argv[2] if len(sys.argv) > 2 else "/usr/share/doc/xppaut/examples/ode")
STEPS = 20


def run(folder, *command):
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL, timeout=120)


def outcome(example):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        converted = run(folder, LOTKA, "convert", example)
        if converted.returncode:
            named = re.search(r":\d+:\d+: (.*) is not supported", converted.stderr)
            return ("refused by name", named[1]) if named else ("refused as faulty", converted.stderr.splitlines()[0])
        is_map = re.search(r"^next:", converted.stdout, re.M)
        step = 1 if is_map else 1 / 2048
        # Later options win. Named sets would each start a run of their own.
        text = re.split(r"(?im)^\s*d(?:one\w*)?\s*$", example.read_text(errors="replace"))[0]
        text = re.sub(r"(?im)^\s*(set|only) (?:.*\\\s*\n)*.*$|\b(meth\w*|total|dt|trans\w*|njmp|nout|bounds?|poi\w+|range\w*|output|maxstor)=\S+?(?=[\s,]|$),?",
                      lambda found: "" if text[text.rfind("\n", 0, found.start()) + 1:].lstrip().startswith("@") or found[1] else found[0], text)
        (folder / "m.ode").write_text(f"{text}\n@ meth={'discrete' if is_map else 'rungekutta'},dt={step},total={step * STEPS},bound=1e30\ndone\n")
        run(folder, "xppaut", "m.ode", "-silent")
        rows = (folder / "output.dat").read_text().splitlines() if (folder / "output.dat").exists() else []
        if len(rows) <= STEPS:
            return "XPPAUT cannot run it", ""
        (folder / "model.yaml").write_text(converted.stdout)
        solver = "iterate" if is_map else f"{{use: rk4, step: {step}}}"
        (folder / "p.yaml").write_text(f"model: {{file: model.yaml}}\nsolver: {solver}\n"
                                       f"steps: {{run: {{use: simulate, until: {step * STEPS}, times: [{step * STEPS}], error: false}}}}")
        ran = run(folder, LOTKA, "run", "p.yaml", "--out", "out", "--no-figures", "--quiet")
        if ran.returncode:
            return "DIFFERS", ran.stderr[:200]
        with open(folder / "out/run/trajectory.csv", newline="") as file:
            names, ours = list(csv.reader(file))
        theirs = rows[STEPS].split()
        # XPPAUT stores single precision.
        apart = [f"{name}: {a} and {b}" for name, a, b in list(zip(names, ours, theirs))[1:] if not abs(float(a) - float(b)) <= 1e-5 * abs(float(b)) + 1e-9]
        return ("DIFFERS", f"{len(ours)} and {len(theirs)} columns; {apart[:2]}") if apart or len(ours) != len(theirs) else ("agrees", "")


examples = sorted(FOLDER.glob("*.ode"))
with ThreadPoolExecutor(2) as pool:
    outcomes = list(pool.map(outcome, examples))
for example, (kind, detail) in zip(examples, outcomes):
    if kind not in ("agrees", "refused by name"):
        print(example.name, kind, detail, file=sys.stderr)
print(dict(collections.Counter(kind for kind, _ in outcomes)))
print(dict(collections.Counter(detail for kind, detail in outcomes if kind == "refused by name")))
