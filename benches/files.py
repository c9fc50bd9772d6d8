#!/usr/bin/env python3
"""Time reading and writing a labelled CSV edge list beside pandas, and at a tenth of the size.

The command's time includes starting, numbering the labels and checking that the graph is simple.
pandas' is that of `read_csv` and `to_csv` alone. The two take turns, on one thread.
"""

import argparse
import filecmp
import statistics
import subprocess
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd  # type: ignore[import-untyped,unused-ignore]

from library import COMMAND, timed

ROWS_PER_VERTEX = 5


def write_edges(path: Path, rows: int) -> None:
    """A simple graph in random order, with labels such as `User_00012345` and decimal weights."""
    rng, vertices = np.random.default_rng(1), rows // ROWS_PER_VERTEX
    ends = np.sort(rng.integers(vertices, size=(rows + rows // 10, 2)), axis=1)
    keys = rng.permutation(np.unique(ends[ends[:, 0] < ends[:, 1]] @ [vertices, 1]))[:rows]
    labels = np.array([f"User_{number:08}" for number in rng.permutation(vertices)], dtype=object)
    weights = rng.integers(1, 10_000, rows) / 100
    columns = {"source": labels[keys // vertices], "target": labels[keys % vertices]}
    pd.DataFrame({**columns, "weight": weights}).to_csv(path, index=False)


def with_degseq(source: Path) -> None:
    options = ["--swaps-per-edge=0", "--seed=1", "--threads=1", "-o", str(source.with_stem("ours"))]
    subprocess.run([COMMAND, "rewire", source, *options], capture_output=True, check=True)


def with_pandas(source: Path) -> None:
    pd.read_csv(source).to_csv(source.with_stem("theirs"), index=False)


def main(rows: int, repeats: int) -> None:
    with tempfile.TemporaryDirectory() as directory:
        large, small = (Path(directory, name, "edges.csv") for name in ("large", "small"))
        for path, count in [(large, rows), (small, rows // 10)]:
            path.parent.mkdir()
            write_edges(path, count)
        jobs = [
            partial(work, path) for work in (with_degseq, with_pandas) for path in (large, small)
        ]
        rounds = [[timed(job) for job in jobs] for _ in range(repeats)]
        assert filecmp.cmp(large, large.with_stem("ours"), shallow=False)
    ours, ours_small, theirs, theirs_small = map(statistics.median, zip(*rounds, strict=True))
    print(f"{rows} rows: degseq {ours:.2f} s, pandas {theirs:.2f} s, ratio {theirs / ours:.1f}")
    growth = f"degseq {ours / ours_small:.1f}, pandas {theirs / theirs_small:.1f}"
    print(f"time for 10 times the rows: {growth}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=3_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    main(arguments.rows, arguments.repeats)
