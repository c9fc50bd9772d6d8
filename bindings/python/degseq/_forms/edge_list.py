"""Lists, arrays and pandas tables with an edge in each row. The ends are labels."""

import numbers
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import ArgumentTypeError, InvalidArgumentError
from .._graph import Drawn, Edges, Graph, Kind, objects
from .._integers import is_missing
from .._optional import require
from .._report import Report
from .form import Form, Positions, Reading, as_column

Column = NDArray[Any]
Where = Callable[[int, int], str]


def _check_labels(column: Column, side: int, where: Where) -> None:
    if column.dtype.kind in "iubUS":
        return
    rows = np.flatnonzero(column != column) if column.dtype.kind in "fmM" else range(len(column))
    for row in map(int, rows):
        if column.dtype.kind in "mM" or is_missing(column[row]):
            sentence = f"{where(row, side)} is missing"
            raise InvalidArgumentError(sentence, "missing_value", {"edge": row})
        try:
            hash(column[row])
        except TypeError:
            sentence = f"{where(row, side)} cannot name a vertex: {column[row]!r} is not hashable"
            raise ArgumentTypeError(sentence, "wrong_type", {"edge": row}) from None


def _number(labels: Column) -> tuple[Edges, list[Hashable]]:
    """Whole numbers go by value and other labels by first appearance, as in the command."""
    if labels.dtype.kind in "iuf":
        values, vertices = np.unique(labels, return_inverse=True)
        return vertices.astype(np.int64), values.tolist()
    listed = labels.tolist()
    names = list(dict.fromkeys(listed))
    if all(isinstance(name, numbers.Integral) for name in names):
        names.sort()
    places = {name: place for place, name in enumerate(names)}
    return np.fromiter(map(places.__getitem__, listed), np.int64, len(listed)), names


def labelled_graph(first: Column, second: Column, kind: Kind, where: Where) -> Graph:
    """In a bipartite graph each column is a side, even where the two share labels."""
    _check_labels(first, 0, where)
    _check_labels(second, 1, where)
    left_count = 0
    if kind == "bipartite":
        (left, left_names), (right, right_names) = _number(first), _number(second)
        left_count, names = len(left_names), left_names + right_names
        edges = np.column_stack([left, right + left_count])
    else:
        if first.dtype != second.dtype:
            # numpy would make text of numbers, or round large ones.
            first, second = first.astype(object), second.astype(object)
        vertices, names = _number(np.column_stack([first, second]).ravel())
        edges = vertices.reshape(-1, 2)
    return Graph(edges, len(names), kind, left_count, tuple(names), Report())


class _EdgeListForm(Form):
    """A rewiring's cells are copies of the input's, so labels keep their types."""

    def __init__(self, first: Column, second: Column, reading: Reading, where: Where) -> None:
        graph = labelled_graph(first, second, reading.kind or "undirected", where)
        super().__init__(graph, reading.simplify)
        self.may_be_directed = reading.kind is None
        # For each column, a cell that holds each vertex; the second column follows the first.
        # Only in an undirected graph can a vertex come to a column that it was not in.
        cells, count = graph.edges.T.ravel(), graph.edge_count
        self.cells = np.empty((2, graph.vertex_count), np.intp)
        for side in (0, 1):
            self.cells[side, cells] = np.arange(2 * count)
            self.cells[side, graph.edges[:, side]] = side * count + np.arange(count)

    def cells_of(self, drawn: Drawn, side: int) -> Positions:
        return self.cells[side].take(drawn.edges[:, side])  # type: ignore[no-any-return]


def _in_array(row: int, side: int) -> str:
    return f"graph[{row}][{side}]"


class EdgeArrayForm(_EdgeListForm):
    def __init__(self, source: NDArray[Any], reading: Reading) -> None:
        super().__init__(source[:, 0], source[:, 1], reading, _in_array)
        self.labels, self.rows = source[:, :2].flatten("F"), source[self.kept]

    def columns(self) -> dict[Any, NDArray[Any]]:
        return {place: self.rows[:, place] for place in range(2, self.rows.shape[1])}

    def restore(self, drawn: Drawn) -> Any:
        result = self.rows.copy()
        for side in (0, 1):
            result[:, side] = self.labels[self.cells_of(drawn, side)]
        return result


class EdgeRowsForm(_EdgeListForm):
    """A list of tuples, or of lists."""

    def __init__(self, source: list[Any], reading: Reading) -> None:
        first, second = (objects([row[side] for row in source]) for side in (0, 1))
        super().__init__(first, second, reading, _in_array)
        self.labels = np.concatenate([first, second])
        self.rests = [tuple(source[position][2:]) for position in self.kept.tolist()]
        self.row_type = list if source and isinstance(source[0], list) else tuple

    def columns(self) -> dict[Any, NDArray[Any]]:
        """Columns go by position, or by key in the (u, v, dict) of NetworkX."""
        rows = [
            rest[0] if len(rest) == 1 and isinstance(rest[0], dict) else dict(enumerate(rest, 2))
            for rest in self.rests
        ]
        names = dict.fromkeys(name for row in rows for name in row)
        return {name: as_column([row.get(name) for row in rows]) for name in names}

    def restore(self, drawn: Drawn) -> Any:
        first, second = (self.labels[self.cells_of(drawn, side)].tolist() for side in (0, 1))
        rows = zip(first, second, self.rests, strict=True)
        return [self.row_type((u, v, *rest)) for u, v, rest in rows]


class EdgeFrameForm(_EdgeListForm):
    def __init__(self, source: Any, places: tuple[int, int], reading: Reading) -> None:
        def where(row: int, side: int) -> str:
            [index] = source.index[row : row + 1].tolist()
            return f"the cell in row {index!r} of column {source.columns[places[side]]!r}"

        columns = [source.iloc[:, place] for place in places]
        first, second = (np.asarray(column.to_numpy()) for column in columns)
        super().__init__(first, second, reading, where)
        self.places, self.rows = places, source.iloc[self.kept].copy()
        if self.graph.kind != "undirected":
            self.labels = [column.array.copy() for column in columns]
            self.cells[1] -= len(source)
            return
        pandas = require("pandas")
        both = pandas.concat(columns, ignore_index=True)
        if all(column.dtype == "category" for column in columns):
            both = both.astype("category")
        elif first.dtype != second.dtype and both.dtype.kind == "f" and both.abs().max() >= 2**53:
            both = pandas.concat([column.astype(object) for column in columns], ignore_index=True)
        self.labels = [both.array] * 2

    def columns(self) -> dict[Any, NDArray[Any]]:
        listed = enumerate(self.rows.items())
        return {name: cells.to_numpy() for at, (name, cells) in listed if at not in self.places}

    def restore(self, drawn: Drawn) -> Any:
        result = self.rows.copy()
        for side, place in enumerate(self.places):
            result.isetitem(place, self.labels[side].take(self.cells_of(drawn, side)))
        return result
