"""Times ensembles of matrices in Python and R, as multiples of the sampling alone.

    cargo build --release
    scripts/python benches/matrices.py [--runs N]

The sampling alone is that of ensembles.py: default samples through the C ABI, on one thread. All
times include the set-up. The holders take turns, and each figure is the median of the ratios within
a turn. Python lets go of each matrix. R, if its package is installed, has the incidence matrices
and keeps them all in a list; `R blank` is the time to fill such a list with matrices of zeros.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path
from shutil import which

import numpy as np
import pandas as pd  # type: ignore[import-untyped]
import polars as pl
from numpy.typing import NDArray

import ensembles
import inputs
from library import BIPARTITE, RELEASE, ROOT, UNDIRECTED, row, timed

os.environ.setdefault("DEGSEQ_LIBRARY", str(RELEASE / "libdegseq.so"))
sys.path.insert(0, str(ROOT / "bindings/python"))

import degseq

Cells = NDArray[np.bool_]


def alone(cells: Cells, count: int) -> float:
    if cells.shape[0] == cells.shape[1]:
        return ensembles.ours(np.argwhere(np.triu(cells)).astype(np.uint32), UNDIRECTED, 0, count)[
            0
        ]
    edges = np.argwhere(cells).astype(np.uint32)
    edges[:, 1] += len(cells)
    return ensembles.ours(edges, BIPARTITE, len(cells), count)[0]


def in_python(matrix: object, count: int) -> float:
    return timed(lambda: deque(degseq.rewire_graphs(matrix, count, seed=1), maxlen=0)) / count


def in_r(path: Path, form: str, count: int) -> float:
    command = ["Rscript", str(ROOT / "benches/bindings/matrices.R"), str(path), str(count), form]
    return float(subprocess.run(command, check=True, capture_output=True).stdout)


def has_r() -> bool:
    command = ["Rscript", "-e", "library(degseq)"]
    return bool(which("Rscript")) and not subprocess.run(command, capture_output=True).returncode


def holders(cells: Cells, path: Path | None) -> dict[str, Callable[[int], float]]:
    weights = 1 + np.random.RandomState(1).rand(*cells.shape)
    frame = pd.DataFrame(cells.astype(np.int64)).add_prefix("v")
    matrices = {
        "binary": cells.astype(np.int64),
        "weighted": cells * (weights + weights.T if len(cells) == len(cells.T) else weights),
        "pandas": frame,
        "nullable": frame.convert_dtypes(),
        "polars": pl.from_numpy(frame.to_numpy(), list(frame), orient="row"),
    }
    made: dict[str, Callable[[int], float]]
    made = {name: partial(in_python, matrix) for name, matrix in matrices.items()}
    if path is not None and len(cells) != len(cells.T):
        degseq.write_graph(cells, path)
        made |= {f"R {form}": partial(in_r, path, form) for form in ("integer", "double", "blank")}
    return made


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--runs", type=int, default=5)
    runs, with_r = parser.parse_args().runs, has_r()
    upper = np.triu(np.random.RandomState(1).rand(400, 400) < 0.2, 1)
    cases = {**inputs.matrices(), "random-400": upper | upper.T}
    with tempfile.TemporaryDirectory() as folder:
        for place, (name, cells) in enumerate(cases.items()):
            timers = holders(cells, Path(folder) / "cells.mtx" if with_r else None)
            if place == 0:
                row("input", "ms alone", *timers)
            count = 1000 if cells.size < 10**5 else 100
            turns = np.array(
                [[alone(cells, count), *(t(count) for t in timers.values())] for _ in range(runs)]
            )
            ratios = np.median(turns[:, 1:] / turns[:, :1], axis=0).tolist()
            row(name, 1e3 * statistics.median(turns[:, 0]), *ratios)


if __name__ == "__main__":
    main()
