"""Times rewiring beside igraph and NetworKit in one run: one thread, 10 trials an edge.

    cargo build --release
    scripts/python benches/rewire.py SEQUENCE [--repeats N] [--only CASE,...] [--no-peers]

SEQUENCE is a name or a file as in inputs.py, and the graph is a sample with its degrees. The
digraph is the same with each edge given a random direction. Our time is that of a whole sample
through the C ABI, from the graph to the rewired graph; the peers' is that of their rewiring call
alone. Memory is the rise in a fresh process's peak over a sample, so it includes the rewirer's copy
of the input and the result. It needs Linux and glibc.
"""

import argparse
import ctypes as c
import multiprocessing
import re
import statistics
import time
from functools import partial
from pathlib import Path
from typing import NamedTuple

import igraph  # type: ignore[import-untyped]
import networkit  # type: ignore[import-untyped]
import numpy as np

from inputs import degrees_of
from library import Edges, Library, timed

TRIALS_PER_EDGE = 10


class Case(NamedTuple):
    directed: bool = False
    keep: int = 0
    k: int = 0
    trials_per_edge: float = TRIALS_PER_EDGE


CASES = {
    "plain": Case(),
    "connected": Case(keep=1),
    "joint-degrees": Case(keep=4),
    "triangles": Case(keep=2),
    "k=3": Case(k=3),
    "directed": Case(directed=True),
    "directed-joint-degrees": Case(directed=True, keep=4),
    "directed-triangles": Case(directed=True, keep=2),
    "directed-component-sizes": Case(directed=True, keep=8, trials_per_edge=0.2),
}

calls = Library()
call, library = calls.call, calls.loaded


def sample(sequence: str) -> Edges:
    rows = np.array(degrees_of(sequence), dtype=np.uint32)
    sampler, graph = c.c_void_p(), c.c_void_p()
    edges = np.empty((int(rows.sum()) // 2, 2), dtype=np.uint32)
    call("sampler_new", rows.ctypes, c.c_size_t(len(rows)), c.byref(sampler))
    call("sampler_set_seed", sampler, c.c_uint64(1))
    call("sampler_run", sampler, c.byref(graph))
    call("graph_copy_edges", graph, edges.ctypes, c.c_size_t(len(edges)))
    library.degseq_graph_free(graph)
    library.degseq_sampler_free(sampler)
    return edges


def ours(graph: c.c_void_p, case: Case) -> tuple[float, int, int]:
    """Seconds, trials and accepted trials."""
    rewirer, result = c.c_void_p(), c.c_void_p()
    start = time.perf_counter()
    call("rewirer_new", graph, c.byref(rewirer))
    call("rewirer_set_seed", rewirer, c.c_uint64(2))
    call("rewirer_set_keep", rewirer, case.keep)
    call("rewirer_set_k", rewirer, case.k)
    call("rewirer_set_swaps_per_edge", rewirer, c.c_double(case.trials_per_edge))
    call("rewirer_run", rewirer, c.byref(result))
    seconds = time.perf_counter() - start
    report = c.c_void_p(library.degseq_graph_report(result))
    trials, accepted = c.c_uint64(), c.c_uint64()
    call("report_get_count", report, b"trials", c.byref(trials))
    call("report_get_count", report, b"accepted", c.byref(accepted))
    library.degseq_graph_free(result)
    library.degseq_rewirer_free(rewirer)
    return seconds, trials.value, accepted.value


def resident_bytes(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def peak_bytes(edges: Edges, case: Case) -> int:
    graph = calls.new_graph(edges, case.directed)
    c.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    before = resident_bytes("VmRSS")
    ours(graph, case._replace(trials_per_edge=0.1))
    return resident_bytes("VmHWM") - before


def with_igraph(edges: Edges, directed: bool) -> float:
    graph = igraph.Graph(edges=edges.tolist(), directed=directed)
    return timed(partial(graph.rewire, TRIALS_PER_EDGE * len(edges)))


def with_networkit(edges: Edges) -> float:
    networkit.setNumberOfThreads(1)
    graph = networkit.Graph(int(edges.max()) + 1)
    for u, v in edges.tolist():
        graph.addEdge(u, v)
    # Without the shuffle of equal-degree vertices that it would do first.
    return timed(networkit.randomization.EdgeSwitching(graph, TRIALS_PER_EDGE, False).run)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sequence")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", default=",".join(CASES))
    parser.add_argument("--no-peers", action="store_true")
    arguments = parser.parse_args()
    edges = sample(arguments.sequence)
    turned = np.random.default_rng(1).random((len(edges), 1)) < 0.5
    inputs = {False: edges, True: np.ascontiguousarray(np.where(turned, edges[:, ::-1], edges))}
    print(f"{int(edges.max()) + 1} vertices, {len(edges)} edges, medians of {arguments.repeats}")

    seconds = {}
    for name in arguments.only.split(","):
        case = CASES[name]
        graph = calls.new_graph(inputs[case.directed], case.directed)
        runs = [ours(graph, case) for _ in range(arguments.repeats)]
        library.degseq_graph_free(graph)
        seconds[name], trials, accepted = sorted(runs)[len(runs) // 2]
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            peak = pool.apply(peak_bytes, (inputs[case.directed], case))
        print(
            f"{name:25} {seconds[name]:7.3f} s {1e9 * seconds[name] / trials:7.1f} ns a trial "
            f"{accepted / trials:6.1%} accepted {peak / len(edges):5.1f} bytes an edge",
            flush=True,
        )

    peers = [
        ("igraph", "plain", partial(with_igraph, edges, False)),
        ("NetworKit", "plain", partial(with_networkit, edges)),
        ("igraph", "directed", partial(with_igraph, inputs[True], True)),
    ]
    for peer, name, run in peers:
        if name in seconds and not arguments.no_peers:
            theirs = statistics.median(run() for _ in range(arguments.repeats))
            label = f"{peer}, {name}"
            print(
                f"{label:25} {theirs:7.3f} s {theirs / seconds[name]:7.1f} times ours", flush=True
            )


if __name__ == "__main__":
    main()
