"""Times connected null models, as NetworkX graphs, beside `connected_double_edge_swap`.

NetworkX makes 10 swaps an edge, on a few copies. degseq runs with its defaults on one thread, and
its time includes reading the input and building every result.
"""

import argparse
import statistics
import time
from collections.abc import Callable
from typing import Any

import networkx as nx  # type: ignore[import-untyped]

import degseq

VERTICES, EDGES = 1000, 3000


def inputs() -> dict[str, Any]:
    heavy = degseq.draw_degrees(VERTICES, "heavy_tail", exponent=2.5, mean=6, max=100, seed=1)
    uniform = (nx.gnm_random_graph(VERTICES, EDGES, seed) for seed in range(10**4))
    return {
        "uniform": next(filter(nx.is_connected, uniform)),
        "heavy tail": degseq.sample_graph(heavy, seed=1).to_networkx(),
    }


def ours(graph: Any, count: int, seed: int) -> Any:
    for null in degseq.rewire_graphs(graph, count, keep="connected", seed=seed):  # noqa: B007
        pass
    return null


def theirs(graph: Any, count: int, seed: int) -> Any:
    for index in range(count):
        null = graph.copy()
        nx.connected_double_edge_swap(null, 10 * EDGES, seed=seed * count + index)
    return null


def seconds_each(draw: Callable[[Any, int, int], Any], graph: Any, count: int, seed: int) -> float:
    started = time.perf_counter()
    last = draw(graph, count, seed)
    seconds = time.perf_counter() - started
    if dict(last.degree) != dict(graph.degree) or not nx.is_connected(last):
        raise SystemExit(f"{draw.__name__}: the last graph is not a connected rewiring")
    return seconds / count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=1000, help="our null models in a round")
    parser.add_argument("--peer-count", type=int, default=2, help="those of NetworkX")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    print("| degrees | degseq, ms a graph | NetworkX, ms a graph | median ratio |")
    print("|---|---|---|---|")
    for name, graph in inputs().items():
        rounds = [
            (
                seconds_each(ours, graph, options.count, seed),
                seconds_each(theirs, graph, options.peer_count, seed),
            )
            for seed in range(options.rounds)
        ]
        own, peer = (1000 * statistics.median(times) for times in zip(*rounds, strict=True))
        ratio = statistics.median(slow / fast for fast, slow in rounds)
        print(f"| {name} | {own:.2f} | {peer:.0f} | {ratio:.0f} |", flush=True)


if __name__ == "__main__":
    main()
