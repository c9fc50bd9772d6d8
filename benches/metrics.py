#!/usr/bin/env python3
"""Time `degseq stats` beside igraph, and `degseq converge` beside `degseq sample`, on one thread.

The commands' times include starting and reading the file; igraph's do not.
"""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import igraph  # type: ignore[import-untyped]
import numpy as np

from inputs import listing
from library import COMMAND, timed

VERTICES, EDGES = 14_000, 27_000


def degseq(*arguments: object) -> str:
    command = [str(COMMAND), *map(str, arguments), "--threads=1"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def median_seconds(work: Callable[[int], object], repeats: int) -> float:
    return statistics.median(timed(partial(work, repeat)) for repeat in range(repeats))


def internet_like_degrees() -> list[int]:
    """The quantiles of a power law, with its lowest degrees raised to reach the number of edges."""
    quantiles = (np.arange(VERTICES) + 0.5) / VERTICES
    degrees = np.minimum(quantiles ** (-1 / 1.3), 2500).astype(int)
    degrees[degrees.sum() - 2 * EDGES :] += 1
    assert degrees.sum() == 2 * EDGES
    return [int(degree) for degree in np.random.default_rng(1).permutation(degrees)]


def paths_and_load(repeats: int) -> None:
    with tempfile.TemporaryDirectory() as directory:
        degrees, edges, report = (Path(directory, name) for name in ("degrees", "edges", "report"))
        degrees.write_text("\n".join(map(str, internet_like_degrees())))
        degseq("sample", degrees, "--seed=1", "-o", edges)
        graph = igraph.Graph.Read_Edgelist(str(edges), directed=False)
        options = ["--metrics=paths,load", "--sources=all", "--report", report]
        ours = median_seconds(lambda _: degseq("stats", edges, *options), repeats)
        found = json.loads(report.read_text())

    def peer(_: int) -> None:
        mean, busiest = graph.average_path_length(), max(graph.edge_betweenness())
        assert np.isclose(found["average_path_mean"], mean)
        assert np.isclose(found["link_load_max"], 2 * busiest / VERTICES**2)

    theirs = median_seconds(peer, repeats)
    print(f"paths and load: degseq {ours:.2f} s, igraph {theirs:.2f} s, {theirs / ours:.1f} times")


def convergence(sequence: str, repeats: int) -> None:
    with tempfile.TemporaryDirectory() as directory:
        file = Path(directory, "degrees")
        file.write_text(listing(sequence))

        def run(command: str) -> float:
            arguments = [command, file, "-o", os.devnull]
            return median_seconds(lambda seed: degseq(*arguments, "--seed", seed), repeats)

        sample, converge = run("sample"), run("converge")
    times = f"sample {sample:.3f} s, converge {converge:.2f} s"
    print(f"{Path(sequence).stem}: {times}, {converge / sample:.1f} times")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--converge", metavar="SEQUENCE", help="a name or a file as in inputs.py")
    parser.add_argument("--repeats", type=int, default=3)
    args = parser.parse_args()
    if args.converge:
        convergence(args.converge, args.repeats)
    else:
        paths_and_load(args.repeats)


if __name__ == "__main__":
    main()
