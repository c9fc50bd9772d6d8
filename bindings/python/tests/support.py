import os
import subprocess
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
COMMAND = Path(os.environ.get("DEGSEQ_BIN_DIR", ROOT / "target/release")) / "degseq"
DEGREES = [9, 7, 6, 5, 5] + [4] * 10 + [3] * 20 + [2] * 40 + [1] * 30


def command(*arguments, stdin=None):
    words = [COMMAND, *map(str, arguments)]
    done = subprocess.run(words, input=stdin, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def flags(options):
    return [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def listing(degrees):
    return lines([degree] for degree in degrees)


def degrees_of(edges):
    return Counter(vertex for edge in edges for vertex in edge[:2])


def unordered(edges):
    return {frozenset(edge[:2]) for edge in edges}
