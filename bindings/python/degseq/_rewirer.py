"""Rewirings of an observed graph."""

from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from typing import Any, Literal, TypedDict, TypeVar, Unpack, overload

from . import _raw
from ._arguments import (
    Checks,
    Seed,
    as_flag,
    as_real,
    as_settings,
    as_text,
    as_texts,
    as_whole,
    refuse_unknown,
    wrong_type,
)
from ._constraint import Constraint, set_constraint
from ._edge_types import as_edge_types
from ._forms import FormOptions, as_form
from ._graph import Graph
from ._handle import Handle, pointer
from ._message import check
from ._progress import Progress
from ._report import Report
from ._source import REWIRER, Source
from ._stream import Ensemble, Sampler

G = TypeVar("G")

REWIRER_CHECKS: Checks = {
    "keep": as_texts,
    "method": as_text,
    "k": partial(as_whole, lowest=2),
    "swaps_per_edge": as_real,
    "shuffle_weights": as_flag,
    "threads": as_whole,
}


class MoveOptions(TypedDict, total=False):
    method: str
    k: int | None
    threads: int
    seed: Seed


class RuleOptions(MoveOptions, FormOptions, total=False):
    keep: str | Iterable[str] | None
    constraint: Constraint | None
    edge_types: Hashable | Iterable[Hashable] | None
    by_sign: bool


class NullOptions(RuleOptions, total=False):
    shuffle_weights: bool
    swaps_per_edge: float | None


class RewireOptions(NullOptions, total=False):
    first_index: int


class GraphSource(Source):
    calls = REWIRER

    def __init__(self, graph: object, options: Mapping[str, Any]) -> None:
        self.settings = as_settings(options, REWIRER_CHECKS)
        self.constraint = options.get("constraint")
        if not (self.constraint is None or callable(self.constraint)):
            wrong_type("constraint", "a function of (removed, added, proposal)", self.constraint)
        self.form = as_form(graph, options)
        by_sign = as_flag(options.get("by_sign", False), "by_sign")
        self.edge_types = as_edge_types(self.form, options.get("edge_types"), by_sign)
        self.names = self.form.graph.names
        self.size = self.form.graph.vertex_count + self.form.graph.edge_count

    def create(self, handle: Handle) -> None:
        check(_raw.degseq_rewirer_new(self.form.handle(), handle.out), self.names)
        if (types := self.edge_types) is not None:
            check(_raw.degseq_rewirer_set_edge_types(handle, pointer(types), len(types)))
        if self.constraint is not None:
            set_constraint(handle, self.constraint, self.form.ids())

    def read(self, graph: Any) -> Graph:
        result = super().read(graph)
        result.report.update(self.form.dropped)
        return result

    def restore(self, graph: Graph) -> Any:
        return self.form.restore(graph)


def graph_rewirer(graph: G, **options: Unpack[RewireOptions]) -> Sampler[G]:
    """Make a stream of independent rewirings of a graph, each with its degrees and in its form.

    Attributes and weights follow the edges. An edge that survives keeps its own; the others are
    dealt at random to the new edges, and stay with their source in a digraph or a bipartite graph.

    Parameters
    ----------
    graph : object
        A degseq, NetworkX or igraph graph; a numpy, scipy or pandas matrix; or a list, array or
        DataFrame of edges. It is copied, and never changed.
    keep : str or iterable of str, optional
        What is kept besides the degrees, such as ``"connected"`` or ``"triangles"``:
        see ``degseq_names("constraints")``.
    constraint : callable, optional
        ``constraint(removed, added, proposal)`` allows a switch by returning True. It gets two
        lists of edges and a `Proposal`. Samples are uniform only if its answer is a property of
        the new graph that the input has too. It holds the work to one thread.
    edge_types : name or iterable, optional
        Each vertex keeps its degrees in each type of edge. Give the name of an attribute or a
        column, or a value for each edge in order. The cells of a matrix are called ``"weight"``.
    by_sign : bool, default False
        The types are the signs of those values.
    shuffle_weights : bool, default False
        Deal the attributes at random over all edges of a type, those that survive too.
    method : str, default "auto"
        The moves: ``"switching"`` of edges, or ``"trades"`` of neighbours. By default the cheaper.
    k : int, optional
        The number of edges in a switch. More than 2 reach more graphs under a constraint.
    swaps_per_edge : float, optional
        The length of a run: for switching, the trials for each edge. By default a forecast decides.
    kind : {"undirected", "directed", "bipartite"}, optional
        Needed where the input leaves it open. A list of edges is undirected by default.
    form : {"edges", "matrix"}, optional
        Needed where a table of numbers could be either.
    ends : pair, optional
        The two columns of a DataFrame that hold the ends of each edge.
    simplify : bool, default False
        Drop loops and repeated edges instead of refusing them. The report counts them.
    threads, seed, first_index
        As for `graph_sampler`.

    Returns
    -------
    Sampler

    Examples
    --------
    >>> import networkx as nx
    >>> rewirer = degseq.graph_rewirer(nx.karate_club_graph(), keep="connected", seed=1)
    >>> nx.is_connected(next(rewirer)), rewirer.report["reaches_all"]
    (True, True)
    """
    refuse_unknown(options, RewireOptions.__optional_keys__)
    return Sampler(GraphSource(graph, options), options.get("seed"), options.get("first_index", 0))


@overload
def rewire_graph(
    graph: G,
    *,
    return_report: Literal[False] = False,
    progress: Progress = None,
    **options: Unpack[RewireOptions],
) -> G: ...
@overload
def rewire_graph(
    graph: G,
    *,
    return_report: Literal[True],
    progress: Progress = None,
    **options: Unpack[RewireOptions],
) -> tuple[G, Report]: ...
def rewire_graph(
    graph: G,
    *,
    return_report: bool = False,
    progress: Progress = None,
    **options: Unpack[RewireOptions],
) -> G | tuple[G, Report | None]:
    """Rewire a graph at random, keeping its degrees. The result has the form of the input.

    Parameters
    ----------
    graph : object
        A degseq, NetworkX or igraph graph; a numpy, scipy or pandas matrix; or a list, array or
        DataFrame of edges.
    return_report : bool, default False
        Whether to return the pair of the graph and its `Report`.
    progress : bool or callable, optional
        True shows a tqdm bar. A function is called with a stage's name and the fraction done.
    **options
        `keep`, `kind`, `seed` and the rest, as for `graph_rewirer`.

    Returns
    -------
    object
        A new graph, with the labels and attributes of the input.

    Examples
    --------
    >>> import networkx as nx
    >>> club = nx.karate_club_graph()
    >>> null = degseq.rewire_graph(club, keep="connected", seed=1)
    >>> dict(null.degree) == dict(club.degree), null.nodes[0], null.size("weight")
    (True, {'club': 'Mr. Hi'}, 231.0)

    An incidence matrix keeps its row and column sums:

    >>> sites = np.array([[1, 1, 0, 0], [0, 1, 1, 0], [1, 0, 1, 1]])
    >>> null = degseq.rewire_graph(sites, seed=1)
    >>> null.sum(axis=0).tolist(), null.sum(axis=1).tolist()
    ([2, 2, 2, 1], [2, 2, 3])
    """
    with_report = as_flag(return_report, "return_report")
    rewirer = graph_rewirer(graph, **options)
    result = rewirer.next_graph(progress=progress)
    return (result, rewirer.report) if with_report else result


def rewire_graphs(
    graph: G, count: int, *, progress: Progress = None, **options: Unpack[RewireOptions]
) -> Ensemble[G]:
    """Draw `count` independent rewirings, lazily. The options are those of `graph_rewirer`.

    Returns
    -------
    Ensemble

    Examples
    --------
    >>> import networkx as nx
    >>> nulls = degseq.rewire_graphs(nx.karate_club_graph(), 20, keep="connected", seed=1)
    >>> all(nx.is_connected(null) for null in nulls)
    True
    """
    return Ensemble(graph_rewirer(graph, **options), count, progress)
