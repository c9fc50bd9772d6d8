"""NetworkX and igraph graphs."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from .._graph import Drawn, Edges, Ends, Graph, objects
from .._integers import is_missing
from .._report import Report
from .form import Form, Positions, Reading, as_column, as_columns
from .judge import judge_graph


class _ObjectForm(Form, ABC):
    """A graph that says whether it is directed, and may mark two sides in a vertex attribute.

    The library numbers the first side first, so its vertex v is the caller's `order[v]`.
    """

    # The attribute in which the graph's package marks sides.
    side_name: ClassVar[str]
    # In a pickle of version 0.2.0, arcs may lead from the second side.
    backwards = False

    def __init__(
        self, edges: Edges, names: Sequence[Hashable], directed: bool, reading: Reading
    ) -> None:
        attributes = self.attributes_of_vertices() if len(names) else {}
        verdict = judge_graph(edges, names, directed, attributes, self.side_name, reading)
        self.order: Positions = np.arange(len(names))
        left_count, mark = 0, None
        if verdict.kind == "bipartite":
            self.order = np.argsort(verdict.places, kind="stable")
            left_count = int((verdict.places == 0).sum())
            edges = np.sort(np.argsort(self.order)[edges], axis=1)
            if directed:
                mark = int(_repeats(attributes.get(self.side_name), 1 - verdict.places))
        ordered = tuple(objects(names)[self.order])
        sizes = len(names), verdict.kind, left_count
        graph = Graph(edges, *sizes, ordered, Report(), source_mark=mark, origin=verdict.origin)
        super().__init__(graph, reading.simplify)

    @abstractmethod
    def attributes_of_vertices(self) -> dict[Any, NDArray[Any]]:
        """In the caller's order."""

    def vertex_columns(self) -> dict[Any, NDArray[Any]]:
        columns = {name: cells[self.order] for name, cells in self.attributes_of_vertices().items()}
        known: dict[str, Any] = {"name": self.graph.labels}
        if self.graph.kind == "bipartite":
            known |= dict.fromkeys(("bipartite", "type"), self.graph.sides)
        return {n: c for n, c in columns.items() if n not in known or not _repeats(c, known[n])}

    def oriented(self, drawn: Drawn) -> Ends:
        """The sources and the targets, as two rows."""
        return drawn.edges.T[::-1] if self.backwards else drawn.edges.T


def _repeats(column: NDArray[Any] | None, values: Iterable[object]) -> bool:
    if column is None:
        return False
    pairs = zip(column.tolist(), values, strict=True)
    return all(isinstance(a, Hashable) and not is_missing(a) and a == b for a, b in pairs)


class NetworkxForm(_ObjectForm):
    side_name = "bipartite"

    def __init__(self, source: Any, reading: Reading) -> None:
        numbers = {node: number for number, node in enumerate(source)}
        listed = list(source.edges(data=True))
        edges = np.array([(numbers[u], numbers[v]) for u, v, _ in listed], np.int64).reshape(-1, 2)
        self.nodes = [(node, dict(data)) for node, data in source.nodes(data=True)]
        super().__init__(edges, list(numbers), source.is_directed(), reading)
        self.type, self.attributes = type(source), dict(source.graph)
        self.labels = objects(list(numbers))[self.order]
        self.edge_data = [dict(listed[position][2]) for position in self.kept.tolist()]
        # NetworkX adds bare nodes and edges in about half the time.
        self.has_node_data = any(data for _, data in self.nodes)
        self.has_edge_data = any(self.edge_data)

    def attributes_of_vertices(self) -> dict[Any, NDArray[Any]]:
        return as_columns([data for _, data in self.nodes])

    def column_names(self) -> Iterable[Hashable]:
        return dict.fromkeys(chain.from_iterable(self.edge_data))

    def columns(self) -> dict[Any, NDArray[Any]]:
        return as_columns(self.edge_data)

    def restore(self, drawn: Drawn) -> Any:
        result = self.type()
        result.graph.update(self.attributes)
        result.add_nodes_from(self.nodes if self.has_node_data else [n for n, _ in self.nodes])
        columns = self.labels[self.oriented(drawn)].tolist()
        if self.has_edge_data:
            columns.append(self.edge_data)
        result.add_edges_from(zip(*columns, strict=True))
        return result


class IgraphForm(_ObjectForm):
    side_name = "type"

    def __init__(self, source: Any, reading: Reading) -> None:
        edges = np.array(source.get_edgelist(), np.int64).reshape(-1, 2)
        names = source.vs["name"] if "name" in source.vs.attributes() else range(source.vcount())
        self.vertices = source.copy()
        self.vertices.delete_edges(range(len(edges)))
        super().__init__(edges, names, source.is_directed(), reading)
        self.edge_data = {
            name: objects(source.es[name])[self.kept].tolist() for name in source.es.attributes()
        }

    def attributes_of_vertices(self) -> dict[Any, NDArray[Any]]:
        vertices = self.vertices.vs
        return {name: as_column(vertices[name]) for name in vertices.attributes() if name != "name"}

    def column_names(self) -> Iterable[Hashable]:
        return self.edge_data

    def columns(self) -> dict[Any, NDArray[Any]]:
        return {name: as_column(values) for name, values in self.edge_data.items()}

    def ids(self) -> Sequence[Hashable]:
        return self.order.tolist()  # type: ignore[no-any-return]

    def restore(self, drawn: Drawn) -> Any:
        result = self.vertices.copy()
        result.add_edges(list(zip(*self.order[self.oriented(drawn)].tolist(), strict=True)))
        for name, values in self.edge_data.items():
            result.es[name] = values
        return result
