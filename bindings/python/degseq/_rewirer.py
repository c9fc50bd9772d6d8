"""Rewirings of an observed graph."""

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, Unpack, overload

from . import _raw
from ._arguments import (
    Seed,
    apply_settings,
    as_flag,
    as_settings,
    listing,
    refuse_unknown,
    wrong_type,
)
from ._constraint import Constraint, set_constraint
from ._edge_columns import add_column, edge_arrays, names_attribute
from ._forms import FormOptions, as_form
from ._graph import read_drawn
from ._handle import Handle, pointer
from ._message import check
from ._options import RewireRows, RewireStepRows
from ._progress import Progress
from ._report import Report
from ._source import REWIRER, Source
from ._stream import Ensemble, Sampler

G = TypeVar("G")


class RuleOptions(RewireStepRows, FormOptions, total=False):
    constraint: Constraint | None
    seed: Seed


class NullOptions(RuleOptions, RewireRows, total=False):
    pass


class RewireOptions(NullOptions, total=False):
    first_index: int


class GraphSource(Source):
    calls = REWIRER

    def __init__(self, graph: object, options: Mapping[str, Any]) -> None:
        self.settings = as_settings(options, RewireRows)
        self.constraint = options.get("constraint")
        if not (self.constraint is None or callable(self.constraint)):
            wrong_type("constraint", "a function of (removed, added, proposal)", self.constraint)
        self.form = as_form(graph, options)
        self.arrays = edge_arrays(self.form, options)
        self.attributes = {n: str(options[n]) for n in self.arrays if names_attribute(options[n])}
        self.names = self.form.graph.names
        self.size = self.form.graph.vertex_count + self.form.graph.edge_count

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Version 0.2.0 held the types by themselves."""
        types = state.pop("edge_types", None)
        arrays = {} if types is None else {"edge_types": 1.0 * types}
        vars(self).update({"arrays": arrays, "attributes": {}, **state})

    def create(self, handle: Handle) -> None:
        # An attribute goes by its name, so that the reports can say what it is used for.
        graph, named = self.form.handle(), {n: a for n, a in self.attributes.items() if a}
        for name, attribute in named.items():
            add_column(graph, attribute, self.arrays[name])
        check(_raw.degseq_rewirer_new(graph, handle.out), self.names)
        apply_settings(_raw.degseq_rewirer_set, handle, named)
        for name in self.arrays.keys() - named.keys():
            array = self.arrays[name]
            check(_raw.degseq_rewirer_set_array(handle, name.encode(), pointer(array), len(array)))
        if self.constraint is not None:
            set_constraint(handle, self.constraint, self.form.ids())

    def example(self) -> Handle:
        return self.form.handle()

    def present(self, graph: Any) -> tuple[Any, Report]:
        drawn = read_drawn(graph, self.names)
        drawn.report.update(self.form.dropped)
        return self.form.restore(drawn), drawn.report


@listing(RewireRows)
def graph_rewirer(graph: G, **options: Unpack[RewireOptions]) -> Sampler[G]:
    """Make a stream of independent rewirings of a graph, each with its degrees and in its form.

    Attributes and weights follow the edges. An edge that survives keeps its own; the others are
    dealt at random to the new edges, and stay with their source in a digraph or a bipartite graph.
    A column of the edges is an attribute's name, or a value for each edge in order. The cells of a
    matrix are called ``"weight"``.

    Parameters
    ----------
    graph : object
        A degseq, NetworkX or igraph graph; a numpy or scipy matrix; a list or array of edges; or a
        DataFrame of either sort, of pandas or polars. It is copied, and never changed.
    **options
    constraint : callable, optional
        ``constraint(removed, added, proposal)`` allows a switch by returning True. It gets two
        lists of edges and a `Proposal`. Samples are uniform only if its answer is a property of
        the new graph that the input has too. It holds the work to one thread.
    kind : {"undirected", "directed", "bipartite"}, optional
        Needed where the input leaves it open. A list of edges is undirected by default.
    form : {"edges", "matrix"}, optional
        Needed where a table of numbers could be either.
    ends : pair, optional
        The two columns that hold the ends of each edge: their labels, or in an array their places.
    simplify : bool, default False
        Drop loops and repeated edges instead of refusing them. The report counts them.
    seed, first_index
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
    refuse_unknown(options, RewireOptions)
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
        Any graph that `graph_rewirer` takes: an object, a matrix, or a table or list of edges.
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
