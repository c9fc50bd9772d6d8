"""NetworkX and igraph graphs."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import InvalidArgumentError
from .._graph import Drawn, Edges, Ends, Graph, Kind, objects
from .._report import Report
from .form import Form, Positions, Reading, as_column, ask


class _ObjectForm(Form):
    """A graph that says whether it is directed, and may mark two sides in a vertex attribute.

    The library numbers the first side first, so its vertex v is the caller's `order[v]`.
    """

    def __init__(
        self,
        edges: Edges,
        names: Sequence[Hashable],
        directed: bool,
        sides: list[Any],
        attribute: str,
        reading: Reading,
    ) -> None:
        own: Kind = "directed" if directed else "undirected"
        marked = bool(sides) and all(_is_side(side) for side in sides)
        kind = reading.kind or ("bipartite" if marked else own)
        if kind not in (own, "bipartite"):
            sentence = f"`kind` is {kind!r}, but the graph is {own}"
            raise InvalidArgumentError(sentence, "conflicting_options")
        self.order: Positions = np.arange(len(names))
        self.backwards, left_count = False, 0
        if kind == "bipartite":
            second = _second_side(sides, names, attribute)
            from_second, to_second = second[edges.T]
            if (within := np.flatnonzero(from_second == to_second)).size:
                u, v = (names[end] for end in edges[within[0]])
                ask(
                    f"the attribute {attribute!r} marks two sides, but edge ({u!r}, {v!r}) lies "
                    f"within one; pass `kind={own!r}` to ignore the sides"
                )
            self.backwards = directed and bool(from_second.any())
            if self.backwards and not from_second.all():
                ask("arcs lead both ways between the sides; pass `kind='directed'` to ignore them")
            self.order, left_count = np.argsort(second, kind="stable"), int((~second).sum())
            edges = np.sort(np.argsort(self.order)[edges], axis=1)
        ordered = tuple(objects(names)[self.order])
        graph = Graph(edges, len(names), kind, left_count, ordered, Report())
        super().__init__(graph, reading.simplify)

    def oriented(self, drawn: Drawn) -> Ends:
        """The sources and the targets, as two rows."""
        return drawn.edges.T[::-1] if self.backwards else drawn.edges.T


def _is_side(value: object) -> bool:
    return isinstance(value, int | np.integer | np.bool_) and value in (0, 1)


def _second_side(sides: list[Any], names: Sequence[Hashable], attribute: str) -> Any:
    for name, side in zip(names, sides, strict=True):
        if not _is_side(side):
            raise InvalidArgumentError(
                f"a bipartite graph needs the vertex attribute {attribute!r} to be 0 or 1, "
                f"but at vertex {name!r} it is {side!r}",
                "bad_side",
                {"vertex": name},
            )
    return np.array(sides, bool)


class NetworkxForm(_ObjectForm):
    def __init__(self, source: Any, reading: Reading) -> None:
        numbers = {node: number for number, node in enumerate(source)}
        listed = list(source.edges(data=True))
        edges = np.array([(numbers[u], numbers[v]) for u, v, _ in listed], np.int64).reshape(-1, 2)
        self.nodes = [(node, dict(data)) for node, data in source.nodes(data=True)]
        sides = [data.get("bipartite") for _, data in self.nodes]
        super().__init__(edges, list(numbers), source.is_directed(), sides, "bipartite", reading)
        self.type, self.attributes = type(source), dict(source.graph)
        self.labels = objects(list(numbers))[self.order]
        self.edge_data = [dict(listed[position][2]) for position in self.kept.tolist()]
        # NetworkX adds bare nodes and edges in about half the time.
        self.has_node_data = any(data for _, data in self.nodes)
        self.has_edge_data = any(self.edge_data)

    def columns(self) -> dict[Any, NDArray[Any]]:
        names = dict.fromkeys(name for data in self.edge_data for name in data)
        return {name: as_column([data.get(name) for data in self.edge_data]) for name in names}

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
    def __init__(self, source: Any, reading: Reading) -> None:
        count, known = source.vcount(), source.vs.attributes()
        edges = np.array(source.get_edgelist(), np.int64).reshape(-1, 2)
        names = source.vs["name"] if "name" in known else range(count)
        sides = source.vs["type"] if "type" in known else [None] * count
        super().__init__(edges, names, source.is_directed(), sides, "type", reading)
        self.edge_data = {
            name: objects(source.es[name])[self.kept].tolist() for name in source.es.attributes()
        }
        self.vertices = source.copy()
        self.vertices.delete_edges(range(len(edges)))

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
