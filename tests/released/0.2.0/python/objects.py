"""Makes one of everything that the package gives. With this release, `save` wrote the pickles."""

import io
import pickle
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.sparse

import degseq

DEGREES = {"a": 3, "b": 3, "c": 2, "d": 2, "e": 2, "f": 1, "g": 1}
RING = [(v, (v + 1) % 8) for v in range(8)] + [(0, 4), (1, 6)]
WEIGHTS = [1.5, -2.0, 3.0, -4.0, 5.0, -6.0, 7.0, 8.0, -9.0, 10.0]
SITES = [[2, 0, 1, 0, 1], [0, 3, 1, 0, 0], [1, 0, 0, 4, 0], [0, 1, 0, 1, 1]]


def no_0_to_2(removed, added, proposal):
    return not proposal.has_edge(0, 2)


def links():
    rows = [("abcdefgh"[u], "abcdefgh"[v]) for u, v in RING]
    return pd.DataFrame(rows, columns=["from", "to"]).assign(weight=WEIGHTS, code="007")


def network():
    graph = nx.from_pandas_edgelist(links(), "from", "to", edge_attr=True)
    nx.set_node_attributes(graph, {name: name.upper() for name in graph}, "initial")
    return graph


def streams():
    """Each has given a graph already."""
    sites = pd.DataFrame(SITES, index=list("pqrs"), columns=list("vwxyz"))
    of_igraph = igraph.Graph(RING, directed=True, edge_attrs={"weight": WEIGHTS})
    from_file = degseq.read_graph(io.StringIO(links().to_csv(index=False)), format="edges")
    made = {
        "sampler": degseq.graph_sampler(
            DEGREES,
            method="switching",
            heuristic="naive",
            start="highest",
            swaps_per_edge=7,
            seed=1,
        ),
        "sequential": degseq.graph_sampler(
            DEGREES, connected=False, method="sequential", first_index=4, seed=2**64 - 1
        ),
        "exact": degseq.graph_sampler(
            DEGREES, method="exact", max_attempts=9999, threads=2, seed=3
        ),
        "directed": degseq.directed_sampler([2, 1, 1, 0], [1, 1, 1, 1], k=3, seed=4),
        "bipartite": degseq.bipartite_sampler([2, 1, 1], [2, 2], method="trades", seed=5),
        "ensemble": degseq.sample_graphs(DEGREES, 9, seed=6),
        "rewirings": degseq.rewire_graphs(network(), 9, keep="connected", seed=7),
        "networkx": degseq.graph_rewirer(network(), edge_types="weight", by_sign=True, seed=8),
        "igraph": degseq.graph_rewirer(of_igraph, keep="reciprocity", seed=9),
        "rows": degseq.graph_rewirer([*RING, (3, 3)], simplify=True, constraint=no_0_to_2, seed=10),
        "array": degseq.graph_rewirer(np.array(RING), form="edges", edge_types=[0, 1] * 5, seed=11),
        "frame": degseq.graph_rewirer(links(), ends=("to", "from"), shuffle_weights=True, seed=12),
        "dense": degseq.graph_rewirer(np.array(SITES), form="matrix", seed=13),
        "sparse": degseq.graph_rewirer(scipy.sparse.csr_array(SITES), swaps_per_edge=20, seed=14),
        "named": degseq.graph_rewirer(sites, kind="bipartite", seed=15),
        "file": degseq.graph_rewirer(from_file, keep=["connected", "triangles"], k=3, seed=16),
    }
    for stream in made.values():
        next(stream)
    return made


def results():
    try:
        degseq.check_degrees({"a": 1, "b": 1, "c": 0})
    except degseq.NotConnectableError as caught:
        error = caught
    weighted = degseq.read_graph(io.StringIO(links().to_csv(index=False)), kind="directed")
    return {
        "graph": degseq.sample_graph(DEGREES, seed=1),
        "weighted": weighted,
        "rewired": degseq.rewire_graph(weighted, seed=1),
        "two_sided": degseq.sample_bipartite_graph([2, 1, 1], [2, 2], seed=1),
        "own": degseq.simple_graph([(0, 1)], 3, names="xyz"),
        "erased": degseq.erased_configuration(DEGREES, seed=1),
        "warned": degseq.rewire_graph(RING, swaps_per_edge=0.1, seed=1, return_report=True)[1],
        "drawn": degseq.draw_degrees(10, "regular", degree=3, seed=1, return_report=True)[1],
        "count": degseq.count_graphs(DEGREES, samples=100, seed=1),
        "metrics": degseq.graph_metrics(network(), "triangles,paths"),
        "sizes": degseq.component_sizes(RING),
        "null_model": degseq.null_model(network(), 5, ["paths", nx.radius], seed=1),
        "rich_club": degseq.rich_club(RING, 5, seed=1),
        "pairs": degseq.null_pairs(network(), 5, table="edges", seed=1),
        "convergence": degseq.converge(DEGREES, "triangles", max_swaps_per_edge=2, seed=1),
        "find_k": degseq.find_k(RING, "triangles", max_k=3, max_swaps_per_edge=2, seed=1),
        "error": error,
    }


def plain(value):
    """All that a caller can see in a value, in built-in types."""
    match value:
        case degseq.Graph():
            fields = ("edges", "vertex_count", "kind", "left_count", "names", "report", "columns")
            return [plain(getattr(value, field)) for field in fields]
        case degseq.Study():
            return [type(value).__name__, *map(plain, (value.report, value.summary, value.series))]
        case degseq.DegseqError() | degseq.DegseqWarning():
            return [type(value).__name__, str(value), value.kind, plain(value.details)]
        case degseq.Report():
            return [plain(dict(value)), plain(value.warnings)]
        case nx.Graph():
            return plain(nx.node_link_data(value))
        case igraph.Graph():
            return plain([value.is_directed(), value.get_edgelist(), value.es["weight"]])
        case pd.DataFrame():
            return plain(value.to_dict("split"))
        case scipy.sparse.sparray():
            return plain(value.toarray())
        case np.ndarray():
            return plain(value.tolist())
        case dict():
            return {name: plain(inner) for name, inner in value.items()}
        case list() | tuple():
            return [plain(inner) for inner in value]
    # NaN differs from itself.
    return value if value == value else None


def save():
    found = results()
    saved = {"streams": streams(), "results": found, "plain": plain(found), "names": degseq.__all__}
    for name, value in saved.items():
        Path(__file__).with_name(f"{name}.pickle").write_bytes(pickle.dumps(value))
