"""Times metrics beside igraph, a C-score null model beside vegan, and `pairs` beside its sampling.

    cargo build --release
    scripts/python benches/null_models.py [census] [c_score] [pairs] [types]

Our times are those of calls of the C ABI on one thread, from a graph in memory, set-up included.
vegan's is that of `oecosimu` with `curveball`, and `thin` 5 times the shorter side. The two sides
take turns, and the times are medians.
"""

import argparse
import ctypes as c
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import igraph  # type: ignore[import-untyped]
import numpy as np

import inputs
from library import BIPARTITE, DIRECTED, UNDIRECTED, Edges, Library, row, timed

COPIES = 1000
# vegan trades rows, and its own C-score takes the pairs of columns.
OECOSIMU = """
cells <- as.matrix(read.table(commandArgs(TRUE)[1]))
score <- function(x) vegan::nestedchecker(t(x))$C.score
invisible(score(cells))
took <- system.time(vegan::oecosimu(cells, score, "curveball", 1000, thin = 5 * nrow(cells)))
cat(took[["elapsed"]])
"""
library = Library()


def compare(name: str, us: Callable[[], float], them: Callable[[], float], runs: int) -> None:
    turns = [(us(), them()) for _ in range(runs)]
    ours, theirs = (statistics.median(side) for side in zip(*turns, strict=True))
    row(name, ours, theirs, theirs / ours)


def of_matrix(name: str) -> c.c_void_p:
    cells = inputs.matrices()[name]
    return library.new_graph(
        np.argwhere(cells).astype(np.uint32) + np.array([0, len(cells)], np.uint32),
        BIPARTITE,
        len(cells),
    )


def hubs(size: int) -> tuple[Edges, Edges]:
    """A graph with hubs, and the same with random directions and a fifth of its edges mutual."""
    degrees = inputs.heavy_tail(size, 2.5, 6, size // 33)
    sampler, graph = c.c_void_p(), c.c_void_p()
    edges = np.empty((int(degrees.sum()) // 2, 2), dtype=np.uint32)
    library.call(
        "sampler_new",
        np.array(degrees, np.uint32).ctypes,
        c.c_size_t(len(degrees)),
        c.byref(sampler),
    )
    library.call("sampler_set_seed", sampler, c.c_uint64(1))
    library.call("sampler_run", sampler, c.byref(graph))
    library.call("graph_copy_edges", graph, edges.ctypes, c.c_size_t(len(edges)))
    arcs = np.random.default_rng(1).permuted(edges, axis=1)
    return edges, np.concatenate([arcs, arcs[::5, ::-1]])


def measure(graph: c.c_void_p, metrics: bytes) -> None:
    report, zeros = c.c_void_p(), (c.c_size_t(0), c.c_uint64(0))
    library.call("graph_measure", graph, metrics, *zeros, 1, None, None, c.byref(report))
    library.loaded.degseq_report_free(report)


def with_rewirer(graph: c.c_void_p, work: Callable[[c.c_void_p], None]) -> float:
    rewirer = c.c_void_p()
    library.call("rewirer_new", graph, c.byref(rewirer))
    seconds = timed(partial(work, rewirer))
    library.loaded.degseq_rewirer_free(rewirer)
    return seconds


def sample(count: int, rewirer: c.c_void_p) -> None:
    for _ in range(count):
        copy = c.c_void_p()
        library.call("rewirer_run", rewirer, c.byref(copy))
        library.loaded.degseq_graph_free(copy)


def census(runs: int) -> None:
    # igraph's census of the larger graph takes minutes.
    edges, arcs = hubs(10**5)[0], hubs(10**4)[1]
    for ends, kind, metric, peer in [
        (edges, UNDIRECTED, b"transitivity", igraph.Graph.transitivity_undirected),
        (arcs, DIRECTED, b"triads", igraph.Graph.triad_census),
    ]:
        us = partial(measure, library.new_graph(ends, kind), metric)
        them = partial(peer, igraph.Graph(edges=ends.tolist(), directed=kind == DIRECTED))
        compare(f"{metric.decode()}, beside igraph", partial(timed, us), partial(timed, them), runs)


def c_score(runs: int) -> None:
    def study(rewirer: c.c_void_p) -> None:
        report, sizes = c.c_void_p(), (c.c_size_t(0), c.c_uint64(COPIES))
        library.call("rewirer_null_model", rewirer, b"c_score", *sizes, c.byref(report), None, None)
        library.loaded.degseq_report_free(report)

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sites"
        np.savetxt(path, inputs.matrices()["sites"], fmt="%d")
        command = ["Rscript", "-e", OECOSIMU.strip().replace("\n", ";"), str(path)]
        us = partial(with_rewirer, of_matrix("sites"), study)
        compare(
            "c_score on sites, beside vegan",
            us,
            lambda: float(subprocess.check_output(command)),
            runs,
        )


def pairs(runs: int) -> None:
    def study(rewirer: c.c_void_p) -> None:
        report, table = c.c_void_p(), c.c_void_p()
        outputs = c.byref(report), c.byref(table)
        library.call("rewirer_pairs", rewirer, None, c.c_uint64(COPIES), *outputs)
        library.loaded.degseq_report_free(report)
        library.loaded.degseq_table_free(table)

    on_votes = partial(with_rewirer, of_matrix("votes"))
    alone = partial(on_votes, partial(sample, COPIES))
    compare("pairs on votes, beside its sampling", partial(on_votes, study), alone, runs)


def types(runs: int) -> None:
    def rewire(keep: bytes, rewirer: c.c_void_p) -> None:
        library.call("rewirer_set", rewirer, b"keep", keep)
        library.call("rewirer_set", rewirer, b"swaps_per_edge", b"10")
        sample(1, rewirer)

    graph = library.new_graph(hubs(10**5)[1], DIRECTED)
    us, plain = (partial(with_rewirer, graph, partial(rewire, k)) for k in (b"reciprocity", b""))
    compare("10 trials an arc that keep reciprocity, beside plain ones", us, plain, runs)


def main() -> None:
    parts = {part.__name__: part for part in (census, c_score, pairs, types)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    print("what, our seconds, the other's seconds, times faster")
    for name in options.parts:
        parts[name](options.runs)


if __name__ == "__main__":
    main()
