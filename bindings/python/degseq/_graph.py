"""The package's own graph."""

import logging
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import as_choice, as_whole
from ._errors import InvalidArgumentError
from ._handle import Handle, copied, pointer, strings
from ._integers import as_uint32
from ._message import LOG, check
from ._optional import require
from ._report import Report, read_report

if TYPE_CHECKING:
    import igraph  # type: ignore[import-untyped]
    import networkx  # type: ignore[import-untyped]
    import pandas  # type: ignore[import-untyped]
    import scipy.sparse  # type: ignore[import-untyped]

Kind = Literal["undirected", "directed", "bipartite"]
Edges = NDArray[np.int64]
Ends = NDArray[np.uint32]

KINDS: dict[Kind, int] = {
    "undirected": _raw.DEGSEQ_UNDIRECTED,
    "directed": _raw.DEGSEQ_DIRECTED,
    "bipartite": _raw.DEGSEQ_BIPARTITE,
}
KIND_NAMES = {code: kind for kind, code in KINDS.items()}
_MODES = {
    "all": _raw.DEGSEQ_DEGREES_ALL,
    "out": _raw.DEGSEQ_DEGREES_OUT,
    "in": _raw.DEGSEQ_DEGREES_IN,
}


class Origin(NamedTuple):
    """Where a graph was taken from, and whether its kind was assumed."""

    source: str
    is_assumed: bool

    def give_to(self, graph: Handle, further: Iterable[Hashable]) -> None:
        """The reports on `graph` then say how it was read, as the log does now."""
        source, names = self.source.encode(errors="replace"), strings(map(str, further))
        check(_raw.degseq_graph_set_origin(graph, source, self.is_assumed, *names))
        if LOG.isEnabledFor(logging.INFO):
            LOG.info("%s", _raw.degseq_graph_reading(graph).decode())


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """A simple graph, as the samplers and `simple_graph` give it.

    Attributes
    ----------
    edges : numpy.ndarray
        An (m, 2) array of int64 vertex numbers, from 0. Vertex i has the i-th degree asked for.
    vertex_count : int
        Isolated vertices count too.
    kind : {"undirected", "directed", "bipartite"}
    left_count : int
        The size of a bipartite graph's first side, which is numbered first; otherwise 0.
    names : tuple or None
        The name of each vertex, if the input had names.
    report : Report
        How the graph was drawn. It is empty for a graph of your own.
    columns : dict of numpy.ndarray
        Attributes of the edges, such as the weights in a file, with a value for each edge.
    vertex_columns : dict of numpy.ndarray
        The same for the vertices.
    source_mark : {0, 1, None}
        If a bipartite graph has arcs, they lead from its first side. This is the mark of that side
        in the attribute "bipartite" or "type".
    origin : tuple or None
        Where it was read from, for the field ``"reading"`` of the reports on it.

    Examples
    --------
    >>> graph = degseq.sample_graph({"a": 1, "b": 2, "c": 1})
    >>> graph.edges.shape, graph.names
    ((2, 2), ('a', 'b', 'c'))
    >>> sorted(graph.to_networkx()["b"])
    ['a', 'c']
    >>> graph.to_scipy().toarray()
    array([[0, 1, 0],
           [1, 0, 1],
           [0, 1, 0]])
    """

    edges: Edges
    vertex_count: int
    kind: Kind
    left_count: int
    names: tuple[Hashable, ...] | None
    report: Report
    columns: dict[str, NDArray[Any]] = field(default_factory=dict)
    vertex_columns: dict[str, NDArray[Any]] = field(default_factory=dict)
    source_mark: int | None = None
    origin: Origin | None = None

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A pickle of version 0.2.0 has no `vertex_columns`."""
        vars(self).update({"vertex_columns": {}, **state})

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return len(self.edges)

    @property
    def is_directed(self) -> bool:
        """Whether the edges are arcs, as those of a bipartite graph may be too."""
        return self.kind == "directed" or self.source_mark is not None

    @property
    def labels(self) -> Sequence[Hashable]:
        """A different label for each vertex: its name if there are names, or else its number.

        If the two sides of a bipartite graph share a name, labels are (side, name), from side 0.
        """
        if self.names is None:
            return range(self.vertex_count)
        if self.kind != "bipartite" or len(set(self.names)) == self.vertex_count:
            return self.names
        return list(zip(self.sides, self.names, strict=True))

    @property
    def sides(self) -> list[int]:
        """The mark of each vertex of a bipartite graph, 0 or 1."""
        first = self.source_mark or 0
        return [first] * self.left_count + [1 - first] * (self.vertex_count - self.left_count)

    def _as_digraph(self) -> "Graph":
        """The library's bipartite graphs have no direction."""
        if self.source_mark is None:
            return self
        return replace(self, kind="directed", left_count=0, source_mark=None)

    def degrees(self, mode: Literal["all", "out", "in"] = "all") -> NDArray[np.int64]:
        """The degree of each vertex. In a digraph, `mode` says which arcs count."""
        code, handle = _MODES[as_choice(mode, "mode", _MODES)], graph_handle(self._as_digraph())
        degrees = np.empty(self.vertex_count, np.uint32)
        check(_raw.degseq_graph_copy_degrees(handle, code, pointer(degrees), len(degrees)))
        return degrees.astype(np.int64)

    def adjacency_list(self) -> list[NDArray[np.int64]]:
        """The neighbours of each vertex, by number; in a digraph, its successors."""
        handle = graph_handle(self._as_digraph())
        offsets = np.empty(self.vertex_count + 1, np.uint32)
        ends = np.empty(self.edge_count * (1 if self.is_directed else 2), np.uint32)
        buffers = pointer(offsets), len(offsets), pointer(ends), len(ends)
        check(_raw.degseq_graph_copy_csr(handle, *buffers))
        return np.split(ends.astype(np.int64), offsets[1:])[:-1]

    def to_networkx(self) -> "networkx.Graph[Any]":
        """A NetworkX graph of the `labels`. Sides go in the node attribute ``"bipartite"``."""
        networkx = require("networkx")
        graph = networkx.DiGraph() if self.is_directed else networkx.Graph()
        labels = objects(self.labels)
        graph.add_nodes_from(labels)
        columns = {name: column.tolist() for name, column in self.vertex_columns.items()}
        sides = {"bipartite": self.sides} if self.kind == "bipartite" else {}
        for name, values in (columns | sides).items():
            pairs = zip(labels, values, strict=True)
            given = {label: value for label, value in pairs if value is not None}
            networkx.set_node_attributes(graph, given, name)
        parts = labels[self.edges.T].tolist()
        if self.columns:
            rows = zip(*(column.tolist() for column in self.columns.values()), strict=True)
            parts.append([dict(zip(self.columns, row, strict=True)) for row in rows])
        graph.add_edges_from(zip(*parts, strict=True))
        return graph

    def to_igraph(self) -> "igraph.Graph":
        """An igraph graph. Names and sides go in the vertex attributes "name" and "type"."""
        edges = zip(*self.edges.T.tolist(), strict=True)
        graph = require("igraph").Graph(self.vertex_count, edges, self.is_directed)
        for name, column in self.vertex_columns.items():
            graph.vs[name] = column.tolist()
        if self.names is not None:
            graph.vs["name"] = list(self.names)
        if self.kind == "bipartite":
            graph.vs["type"] = [side == 1 for side in self.sides]
        for name, column in self.columns.items():
            graph.es[name] = column.tolist()
        return graph

    def to_scipy(self, weight: str | None = None) -> "scipy.sparse.csr_array":
        """The adjacency matrix, with sources in its rows, of ones or of the column `weight`.

        A bipartite graph gives its incidence matrix, with the first side in its rows.
        """
        values = np.ones(self.edge_count, np.int64)
        if weight is not None:
            values = self.columns[as_choice(weight, "weight", self.columns)]
        # scipy's graph routines want 32-bit indices.
        rows, columns = self.edges.T.astype(np.int32 if self.vertex_count < 2**31 else np.int64)
        if self.kind == "undirected":
            rows, columns, values = np.r_[rows, columns], np.r_[columns, rows], np.tile(values, 2)
        height = self.left_count if self.kind == "bipartite" else self.vertex_count
        cells = values, (rows, columns - self.left_count)
        shape = height, self.vertex_count - self.left_count
        return require("scipy.sparse").csr_array(cells, shape=shape)

    def to_pandas(self) -> "pandas.DataFrame":
        """The edges, by name if there are names, in the columns "source" and "target"."""
        ends = self.edges if self.names is None else objects(self.names)[self.edges]
        table = require("pandas").DataFrame(ends, columns=["source", "target"], copy=True)
        for name, column in self.columns.items():
            table.insert(table.shape[1], name, column, allow_duplicates=True)
        return table.infer_objects()

    def __repr__(self) -> str:
        words = f"{self.kind}, {self.vertex_count} vertices, {self.edge_count} edges"
        if "method" in self.report:
            words += "; {method} ({guarantee}), seed {seed}".format_map(self.report)
        return f"<degseq.Graph: {words}>"


def objects(values: Sequence[object]) -> NDArray[np.object_]:
    """A flat array, even of tuples."""
    return np.fromiter(values, object, len(values))


def as_ends(edges: Any) -> NDArray[np.uint32]:
    array = np.asanyarray(edges)
    if array.ndim != 2 or array.shape[1] != 2:
        sentence = f"`edges` must have two columns, not the shape {array.shape}"
        raise InvalidArgumentError(sentence, "wrong_shape")
    return as_uint32(array, lambda i: f"edges[{i // 2}, {i % 2}]")


def empty_graph_handle() -> Handle:
    return Handle(_raw.degseq_graph, _raw.degseq_graph_free)


def _arguments(graph: Graph) -> tuple[object, ...]:
    """Anyone may have edited the graph, so all of it is checked."""
    ends = as_ends(graph.edges)
    return (
        KINDS[graph.kind],
        as_whole(graph.vertex_count, "vertex_count"),
        as_whole(graph.left_count, "left_count"),
        pointer(ends),
        len(ends) // 2,
    )


def graph_handle(graph: Graph) -> Handle:
    handle = empty_graph_handle()
    check(_raw.degseq_graph_new(*_arguments(graph), handle.out), graph.names)
    return handle


def simple_edges(graph: Graph) -> NDArray[np.intp]:
    """The positions of the first copy of each edge but the loops."""
    handle, kept = empty_graph_handle(), np.empty(graph.edge_count, np.uint32)
    status = _raw.degseq_graph_new_simplified(*_arguments(graph), pointer(kept), handle.out)
    check(status, graph.names)
    return kept[: _raw.degseq_graph_edge_count(handle)].astype(np.intp)


class Drawn(NamedTuple):
    """What differs between the rewirings of one graph."""

    edges: Ends
    report: Report


def read_drawn(source: Any, names: tuple[Hashable, ...] | None) -> Drawn:
    count, report = _raw.degseq_graph_edge_count(source), _raw.degseq_graph_report(source)
    ends = copied(_raw.degseq_graph_edges(source), 2 * count, np.uint32)
    return Drawn(ends.reshape(count, 2), read_report(report, names) if report else Report())


def read_graph_handle(source: Any, names: tuple[Hashable, ...] | None) -> Graph:
    edges, report = read_drawn(source, names)
    return Graph(
        edges.astype(np.int64),
        _raw.degseq_graph_vertex_count(source),
        KIND_NAMES[_raw.degseq_graph_kind(source)],
        _raw.degseq_graph_left_count(source),
        names,
        report,
    )
