"""Undirected graphs from their degrees."""

from collections.abc import Iterable, Mapping
from typing import Unpack

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import Seed, as_settings, listing, refuse_unknown, wrong_type
from ._graph import Graph
from ._handle import Handle, pointer
from ._integers import Degrees, as_degrees
from ._message import check
from ._options import SampleRows
from ._progress import Progress
from ._source import SAMPLER, Source
from ._stream import Ensemble, Sampler


class SampleOptions(SampleRows, total=False):
    seed: Seed
    first_index: int


class DegreeSource(Source):
    calls = SAMPLER

    def __init__(self, degrees: Degrees, options: Mapping[str, object]) -> None:
        self.settings = as_settings(options, SampleRows)
        self.degrees, self.names = as_degrees(degrees)
        self.size = len(self.degrees) + int(self.degrees.sum(dtype=np.uint64)) // 2

    def create(self, handle: Handle) -> None:
        status = _raw.degseq_sampler_new(pointer(self.degrees), len(self.degrees), handle.out)
        check(status, self.names)


@listing(SampleRows)
def graph_sampler(degrees: Degrees, **options: Unpack[SampleOptions]) -> Sampler[Graph]:
    """Make a stream of uniformly random simple graphs with the given degrees.

    Parameters
    ----------
    degrees : iterable
        Whole numbers. A dict, a pandas Series or ``G.degree`` also names the vertices.
    **options
    seed : int or numpy.random.Generator, optional
        An integer gives the edges of ``degseq sample --seed``. A generator is asked for one seed.
        By default the operating system gives one, and the report records it.
    first_index : int, default 0
        The number of the first graph, so that processes can share out one ensemble.

    Returns
    -------
    Sampler

    Raises
    ------
    NotGraphicalError
        If no simple graph has the degrees.
    NotConnectableError
        At the first draw, if no connected graph has them and `connected` is true.

    Examples
    --------
    >>> sampler = degseq.graph_sampler([3, 2, 2, 2, 1], seed=42)
    >>> next(sampler).degrees().tolist()
    [3, 2, 2, 2, 1]
    """
    refuse_unknown(options, SampleOptions)
    source = DegreeSource(degrees, options)
    return Sampler(source, options.get("seed"), options.get("first_index", 0))


def sample_graph(
    degrees: Degrees, *, progress: Progress = None, **options: Unpack[SampleOptions]
) -> Graph:
    """Draw a uniformly random simple graph with the given degrees, connected by default.

    Parameters
    ----------
    degrees : iterable
        Whole numbers. A dict, a pandas Series or ``G.degree`` also names the vertices.
    progress : bool or callable, optional
        True shows a tqdm bar. A function is called with a stage's name and the fraction done.
    **options
        `connected`, `method`, `seed` and the rest, as for `graph_sampler`.

    Returns
    -------
    Graph

    Examples
    --------
    >>> import networkx as nx
    >>> club = nx.karate_club_graph()
    >>> null = degseq.sample_graph(club.degree, seed=42).to_networkx()
    >>> dict(null.degree) == dict(club.degree), nx.is_connected(null)
    (True, True)
    """
    return graph_sampler(degrees, **options).next_graph(progress=progress)


def sample_graphs(
    degrees: Degrees, count: int, *, progress: Progress = None, **options: Unpack[SampleOptions]
) -> Ensemble[Graph]:
    """Draw `count` independent graphs, lazily. The other arguments are those of `sample_graph`.

    Returns
    -------
    Ensemble

    Examples
    --------
    >>> graphs = degseq.sample_graphs([3] * 10, 100, threads=2, seed=1)
    >>> sum(graph.edge_count for graph in graphs)
    1500
    """
    return Ensemble(graph_sampler(degrees, **options), count, progress)


def log_weights(graphs: Graph | Iterable[Graph]) -> NDArray[np.float64]:
    """The logarithm of each graph's importance weight: 0 unless its method was "sequential".

    Examples
    --------
    >>> graphs = list(degseq.sample_graphs([2] * 6, 50, connected=False, method="sequential"))
    >>> logs = degseq.log_weights(graphs)
    >>> triangles = [degseq.graph_metrics(graph, "triangles")["triangles"] for graph in graphs]
    >>> mean = np.average(triangles, weights=np.exp(logs - logs.max()))
    >>> bool(0 <= mean <= 2)
    True
    """
    weights = []
    for graph in graphs if isinstance(graphs, Iterable) else [graphs]:
        if not isinstance(graph, Graph):
            wrong_type("graphs", "graphs from a sampler", graph)
        weights.append(graph.report.get("log_weight", 0.0))
    return np.array(weights, np.float64)
