"""What every form of a caller's graph does."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from .._errors import InvalidArgumentError
from .._graph import Drawn, Edges, Graph, Kind, graph_handle, objects, simple_edges
from .._handle import Handle

Positions = NDArray[np.intp]


class Reading(NamedTuple):
    """The keywords that say how to read a graph."""

    kind: Kind | None
    form: str | None
    ends: tuple[Hashable, Hashable] | None
    simplify: bool


def ask(question: str) -> NoReturn:
    raise InvalidArgumentError(question, "ambiguous_input")


class Form:
    """A snapshot of a caller's graph. By itself it is the form of the package's own graphs.

    Edge i of a rewiring continues edge i of `graph`, which is the caller's edge `kept[i]`.
    """

    # Whether the input leaves it open that its edges have a direction.
    may_be_directed = False

    def __init__(self, graph: Graph, simplify: bool = False) -> None:
        self.kept: Positions = np.arange(graph.edge_count)
        self.given_count = graph.edge_count
        self.dropped: dict[str, int] = {}
        if simplify:
            self.kept = simple_edges(graph)
            loops = int((graph.edges[:, 0] == graph.edges[:, 1]).sum())
            repeats = graph.edge_count - loops - len(self.kept)
            self.dropped = {"dropped_loops": loops, "dropped_repeats": repeats}
        for name, column in graph.columns.items():
            if len(column) != graph.edge_count:
                sentence = f"column {name!r} has {len(column)} values for {graph.edge_count} edges"
                raise InvalidArgumentError(sentence, "wrong_shape")
        self.graph = Graph(
            graph.edges[self.kept],
            *(graph.vertex_count, graph.kind, graph.left_count, graph.names, graph.report),
            {name: np.asarray(column)[self.kept] for name, column in graph.columns.items()},
            {name: np.array(column) for name, column in graph.vertex_columns.items()},
            *(graph.source_mark, graph.origin),
        )

    def restore(self, drawn: Drawn) -> Any:
        """A rewiring of `self.graph`, in the caller's form and with the caller's attributes."""
        parts = self.graph.columns, self.graph.vertex_columns
        of_edges, of_vertices = ({name: part[name].copy() for name in part} for part in parts)
        return replace(
            self.graph,
            edges=drawn.edges.astype(np.int64),
            report=drawn.report,
            columns=of_edges,
            vertex_columns=of_vertices,
        )

    def vertex_columns(self) -> dict[Any, NDArray[Any]]:
        """The caller's attributes of the vertices, but for those that give names or sides."""
        return self.graph.vertex_columns

    def columns(self) -> dict[Any, NDArray[Any]]:
        """The caller's attributes of the edges, each with a value for every edge of `graph`."""
        return self.graph.columns

    def column_names(self) -> Iterable[Hashable]:
        """The keys of `columns`, at less cost."""
        return self.columns()

    def for_each_edge(self, values: Any, what: str) -> list[Any]:
        """From values in the order of the caller's edges, those of the edges of `graph`."""
        listed = list(values)
        if len(listed) != self.given_count:
            sentence = f"`{what}` has {len(listed)} values for {self.given_count} edges"
            raise InvalidArgumentError(sentence, "wrong_shape")
        return [listed[position] for position in self.kept.tolist()]

    def ids(self) -> Sequence[Hashable]:
        """What the caller calls each vertex of `graph`."""
        return self.graph.labels

    def labels_of(self, vertices: Edges) -> NDArray[Any]:
        """For a table whose columns tell the sides apart."""
        return objects(self.graph.names)[vertices] if self.graph.names else vertices

    def handle(self) -> Handle:
        try:
            handle = graph_handle(self.graph)
        except InvalidArgumentError as error:
            error.args = (f"{error}{self._advice(error)}",)
            raise
        if self.graph.origin is not None:
            self.graph.origin.give_to(handle, self.column_names())
        return handle

    def _advice(self, error: InvalidArgumentError) -> str:
        if error.kind == "repeated_edge" and self.may_be_directed:
            first, second = self.graph.edges[[error.details["first_edge"], error.details["edge"]]]
            if (first != second).any():
                return (
                    " backwards; pass `kind='directed'` if these are arcs, "
                    "or `simplify=True` to keep one of each"
                )
        if error.kind in ("loop", "repeated_edge"):
            return "; `simplify=True` drops loops and repeated edges"
        return ""


def as_column(values: Sequence[object]) -> NDArray[Any]:
    """Numeric if it can be, and otherwise of the values as they are."""
    types = set(map(type, values))
    if types <= {bool, np.bool_}:
        return np.array(values, bool)
    if all(issubclass(type_, int | float | np.number) for type_ in types):
        array = np.array(values)
        # Beside fractions, large whole numbers would be rounded.
        if array.dtype.kind != "f" or len(types) == 1 or not (np.abs(array) >= 2**53).any():
            return array
    return objects(values)


def as_columns(rows: Sequence[dict[Any, Any]]) -> dict[Any, NDArray[Any]]:
    """From a dict of attributes for each vertex or edge. None stands where one is lacking."""
    names = dict.fromkeys(chain.from_iterable(rows))
    return {name: as_column([row.get(name) for row in rows]) for name in names}
