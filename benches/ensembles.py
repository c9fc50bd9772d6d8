"""Times ensembles of null models of small graphs and of matrices, beside igraph and vegan.

    cargo build --release
    scripts/python benches/ensembles.py vegan
    scripts/python benches/ensembles.py igraph [FILE | directed:FILE]...

Our time is that of default samples through the C ABI, on one thread, set-up included. igraph's is
that of `rewire` with 10 trials an edge. vegan's is that of `curveball` with the shorter side in the
rows, and `thin` 5 times that side. The two sides take turns, and the times are medians.
"""

import argparse
import ctypes as c
import io
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import igraph  # type: ignore[import-untyped]
import numpy as np

import inputs
from library import BIPARTITE, COMMAND, DIRECTED, UNDIRECTED, Edges, Library, row

# Tiny samples are drawn in batches, so that the call from Python does not count.
BATCH = 20
CURVEBALL = """
cells <- as.matrix(read.table(commandArgs(TRUE)[1]))
count <- as.integer(commandArgs(TRUE)[2])
model <- vegan::nullmodel(cells, "curveball")
cat(system.time(simulate(model, nsim = count, thin = 5 * nrow(cells)))[["elapsed"]] / count)
"""


def ours(edges: Edges, kind: int, left: int, count: int) -> tuple[float, str]:
    """The seconds of a sample, and its moves."""
    library, batch = Library(), BATCH if len(edges) < 1000 else 1
    graph, rewirer = library.new_graph(edges, kind, left), c.c_void_p()
    results = (c.c_void_p * batch)()
    free, moves = library.loaded.degseq_graph_free, ""
    free.argtypes = [c.c_void_p]
    started = time.perf_counter()
    library.call("rewirer_new", graph, c.byref(rewirer))
    for _ in range(count // batch):
        library.call("rewirer_run_batch", rewirer, c.c_size_t(batch), results)
        moves = moves or library.reported(results[0], "moves")
        for result in results:
            free(result)
    seconds = time.perf_counter() - started
    library.loaded.degseq_rewirer_free(rewirer)
    free(graph)
    return seconds / count, moves


def compare(
    name: str, us: Callable[[], tuple[float, str]], them: Callable[[], float], runs: int
) -> None:
    turns = [(us(), them()) for _ in range(runs)]
    seconds = statistics.median(turn[0][0] for turn in turns)
    theirs = statistics.median(turn[1] for turn in turns)
    row(name, turns[0][0][1], 1e3 * seconds, 1e3 * theirs, theirs / seconds)


def with_vegan(path: Path, count: int) -> float:
    command = ["Rscript", "-e", CURVEBALL.strip().replace("\n", ";"), str(path), str(count)]
    return float(subprocess.run(command, check=True, capture_output=True).stdout)


def beside_vegan(runs: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, cells in inputs.matrices().items():
            path = Path(folder) / name
            np.savetxt(path, cells if len(cells) < cells.shape[1] else cells.T, fmt="%d")
            edges = np.ascontiguousarray(np.argwhere(cells), dtype=np.uint32)
            edges[:, 1] += len(cells)
            count = 1000 if cells.size < 10**5 else 100
            us = partial(ours, edges, BIPARTITE, len(cells), count)
            compare(name, us, partial(with_vegan, path, count // 5), runs)


def with_igraph(edges: Edges, directed: bool, count: int) -> float:
    graph = igraph.Graph(edges=edges.tolist(), directed=directed)
    started = time.perf_counter()
    for _ in range(count):
        graph.rewire(10 * len(edges))
    return (time.perf_counter() - started) / count


def read_edges(path: str, directed: bool) -> Edges:
    """Any file that the command reads, by way of its numbered output."""
    flags = ["--swaps-per-edge=0", "--seed=0", "--format=mtx", *["--directed"] * directed]
    text = subprocess.check_output([COMMAND, "rewire", path, *flags], text=True)
    rows = np.loadtxt(io.StringIO(text), comments="%", usecols=(0, 1), dtype=np.uint32)
    return np.ascontiguousarray(rows[1:] - 1)


def beside_igraph(files: list[str], runs: int) -> None:
    igraph.set_random_number_generator(None)
    random = np.argwhere(np.triu(np.random.RandomState(1).rand(400, 400) < 0.2, 1))
    karate = igraph.Graph.Famous("Zachary").get_edgelist()
    cases = [
        (name, np.ascontiguousarray(edges, dtype=np.uint32), False)
        for name, edges in [("karate", karate), ("random-400", random)]
    ]
    for file in files:
        path, directed = file.removeprefix("directed:"), file.startswith("directed:")
        cases.append((Path(path).name, read_edges(path, directed), directed))
    for name, edges, directed in cases:
        count = max(1_560_000 // len(edges) // BATCH, 10) * BATCH
        us = partial(ours, edges, DIRECTED if directed else UNDIRECTED, 0, count)
        compare(name, us, partial(with_igraph, edges, directed, count // 20), runs)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("peer", choices=["vegan", "igraph"])
    parser.add_argument("files", nargs="*")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_intermixed_args()
    print(f"input, moves, our ms, {options.peer}'s ms, times faster")
    if options.peer == "vegan":
        beside_vegan(options.runs)
    else:
        beside_igraph(options.files, options.runs)


if __name__ == "__main__":
    main()
