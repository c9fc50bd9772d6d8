"""Makes graphs of this package from the caller's data, and gives views of any graph."""

from collections.abc import Hashable, Iterable
from copy import copy
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal, Unpack, cast

import numpy as np
from numpy.typing import NDArray

from ._arguments import as_choice, as_whole, refuse_unknown, wrong_type
from ._errors import InvalidArgumentError
from ._forms import FormOptions, as_form
from ._graph import KINDS, Graph, Kind, as_ends, graph_handle
from ._integers import refuse_repeated_names
from ._optional import is_instance
from ._report import Report

if TYPE_CHECKING:
    import igraph  # type: ignore[import-untyped]


def as_graph(graph: Any, **options: Unpack[FormOptions]) -> Graph:
    """Read any graph that `rewire_graph` takes.

    Parameters
    ----------
    graph : object
        A NetworkX or igraph graph, a matrix, or a table or list of edges.
    **options
        `kind`, `form`, `ends` and `simplify`, as for `graph_rewirer`.

    Returns
    -------
    Graph
        Its labels become names. Attributes become `columns` and `vertex_columns`.

    Examples
    --------
    >>> graph = degseq.as_graph([("a", "b"), ("b", "c"), ("c", "c")], simplify=True)
    >>> graph.edges.tolist(), graph.names, graph.report["dropped_loops"]
    ([[0, 1], [1, 2]], ('a', 'b', 'c'), 1)
    """
    refuse_unknown(options, FormOptions)
    form = as_form(graph, options)
    form.handle()
    report = copy(form.graph.report)
    report.update(form.dropped)
    columns = {str(name): column for name, column in form.columns().items()}
    of_vertices = {str(name): column for name, column in form.vertex_columns().items()}
    return replace(form.graph, report=report, columns=columns, vertex_columns=of_vertices)


def as_igraph(graph: Any, **options: Unpack[FormOptions]) -> "igraph.Graph":
    """`Graph.to_igraph`, for any graph that `as_graph` takes.

    Examples
    --------
    >>> degseq.as_igraph([("a", "b"), ("b", "c")]).vs["name"]
    ['a', 'b', 'c']
    """
    return as_graph(graph, **options).to_igraph()


def from_igraph(graph: "igraph.Graph", **options: Unpack[FormOptions]) -> Graph:
    """`as_graph`, for an igraph graph only.

    Examples
    --------
    >>> import igraph
    >>> degseq.from_igraph(igraph.Graph.Famous("Zachary"))
    <degseq.Graph: undirected, 34 vertices, 78 edges>
    """
    if not is_instance(graph, "igraph", "Graph"):
        wrong_type("graph", "an igraph graph", graph)
    return as_graph(graph, **options)


def simple_graph(
    edges: Any,
    vertex_count: int | None = None,
    *,
    kind: Kind = "undirected",
    left_count: int | None = None,
    names: Iterable[Hashable] | None = None,
) -> Graph:
    """Make a graph from pairs of vertex numbers. For pairs of labels, use `as_graph`.

    Parameters
    ----------
    edges : array_like
        Two columns of numbers from 0, with no loop and no repeated edge.
    vertex_count : int, optional
        By default the number of names, or one more than the highest vertex.
    kind : {"undirected", "directed", "bipartite"}
    left_count : int, optional
        The size of a bipartite graph's first side. Each edge leads from that side to the second,
        whose vertices are numbered after it.
    names : iterable, optional
        A name for each vertex.

    Returns
    -------
    Graph

    Examples
    --------
    >>> degseq.simple_graph([(0, 1), (1, 2)], 4, kind="directed")
    <degseq.Graph: directed, 4 vertices, 2 edges>
    """
    kind = cast(Kind, as_choice(kind, "kind", KINDS))
    if not isinstance(edges, Iterable):
        wrong_type("edges", "pairs of vertex numbers", edges)
    if not hasattr(edges, "shape"):
        edges = np.array(list(edges) or np.empty((0, 2)), object)
    ends = as_ends(edges).astype(np.int64).reshape(-1, 2)
    if (kind == "bipartite") != (left_count is not None):
        sentence = "`kind='bipartite'` and `left_count` go together"
        raise InvalidArgumentError(sentence, "conflicting_options")
    left = as_whole(left_count or 0, "left_count")
    if not isinstance(names, Iterable | None):
        wrong_type("names", "an iterable", names)
    listed = None if names is None else tuple(names)
    if vertex_count is None:
        vertex_count = max(int(ends.max(initial=-1)) + 1, left) if listed is None else len(listed)
    vertex_count = as_whole(vertex_count, "vertex_count")
    if listed is not None:
        if len(listed) != vertex_count:
            sentence = f"there are {len(listed)} names for {vertex_count} vertices"
            raise InvalidArgumentError(sentence, "wrong_shape")
        refuse_repeated_names(listed[:left], "names")
        refuse_repeated_names(listed[left:], "names")
    graph = Graph(ends, vertex_count, kind, left, listed, Report())
    graph_handle(graph)
    return graph


def vertex_degrees(
    graph: Any, mode: Literal["all", "out", "in"] = "all", **options: Unpack[FormOptions]
) -> dict[Hashable, int]:
    """The degree of each vertex of any graph, by label. `Graph.degrees` gives an array.

    Examples
    --------
    >>> degseq.vertex_degrees([("a", "b"), ("a", "c")], "out", kind="directed")
    {'a': 2, 'b': 0, 'c': 0}
    """
    refuse_unknown(options, FormOptions)
    form = as_form(graph, options)
    form.handle()
    return dict(zip(form.ids(), form.graph.degrees(mode).tolist(), strict=True))


def adjacency_list(graph: Any, **options: Unpack[FormOptions]) -> list[NDArray[np.int64]]:
    """`Graph.adjacency_list`, for any graph. Vertices are numbered as by `as_graph`.

    Examples
    --------
    >>> [sorted(row.tolist()) for row in degseq.adjacency_list([(0, 1), (1, 2)])]
    [[1], [0, 2], [1]]
    """
    return as_graph(graph, **options).adjacency_list()
