"""Lists, arrays and pandas tables with an edge in each row. The ends are labels."""

import numbers
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import ArgumentTypeError, InvalidArgumentError
from .._graph import Drawn, Edges, Graph, Kind, objects
from .._integers import is_missing
from .._optional import require
from .._report import Report
from .form import Form, Positions, Reading, as_columns
from .judge import Verdict
from .tables import PandasTable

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


class EdgeListForm(Form):
    """A rewiring's cells are copies of the input's, so labels keep their types."""

    # The columns of the ends.
    places = (0, 1)

    def __init__(
        self, ends: Iterable[Column], verdict: Verdict, reading: Reading, where: Where
    ) -> None:
        self.places = verdict.ends
        first, second = ends
        graph = labelled_graph(first, second, verdict.kind, lambda r, s: where(r, self.places[s]))
        super().__init__(replace(graph, origin=verdict.origin), reading.simplify)
        self.may_be_directed = reading.kind is None
        # For each column, a cell that holds each vertex; the second column follows the first.
        # Only in an undirected graph can a vertex come to a column that it was not in.
        cells, count = graph.edges.T.ravel(), graph.edge_count
        self.cells = np.empty((2, graph.vertex_count), np.intp)
        for side in (0, 1):
            self.cells[side, cells] = np.arange(2 * count)
            self.cells[side, graph.edges[:, side]] = side * count + np.arange(count)

    def _advice(self, error: InvalidArgumentError) -> str:
        advice, origin = super()._advice(error), self.graph.origin
        return f"{advice} (the ends are {origin.source})" if advice and origin else advice

    def cells_of(self, drawn: Drawn, side: int) -> Positions:
        return self.cells[side].take(drawn.edges[:, side])  # type: ignore[no-any-return]


def _in_array(row: int, place: int) -> str:
    return f"graph[{row}][{place}]"


class EdgeArrayForm(EdgeListForm):
    def __init__(self, source: NDArray[Any], verdict: Verdict, reading: Reading) -> None:
        ends = [source[:, place] for place in verdict.ends]
        super().__init__(ends, verdict, reading, _in_array)
        self.labels, self.rows = np.concatenate(ends), source[self.kept]

    def columns(self) -> dict[Any, NDArray[Any]]:
        return {at: column for at, column in enumerate(self.rows.T) if at not in self.places}

    def restore(self, drawn: Drawn) -> Any:
        result = self.rows.copy()
        for side, place in enumerate(self.places):
            result[:, place] = self.labels[self.cells_of(drawn, side)]
        return result


class EdgeRowsForm(EdgeListForm):
    """A list of tuples, or of lists."""

    def __init__(self, source: list[Any], verdict: Verdict, reading: Reading) -> None:
        ends = [objects([row[place] for row in source]) for place in verdict.ends]
        super().__init__(ends, verdict, reading, _in_array)
        self.labels = np.concatenate(ends)
        rows, (low, high) = map(source.__getitem__, self.kept.tolist()), sorted(self.places)
        if high == 1:
            self.rests = [tuple(row[2:]) for row in rows]
        else:
            self.rests = [(*row[:low], *row[low + 1 : high], *row[high + 1 :]) for row in rows]
        self.row_type = list if source and isinstance(source[0], list) else tuple

    def _attributes(self) -> Iterator[dict[Any, Any]]:
        """Columns go by position, or by key in the (u, v, dict) of NetworkX."""
        width = 2 + max(map(len, self.rests), default=0)
        places = [place for place in range(width) if place not in self.places]
        for rest in self.rests if places else ():
            is_dict = len(rest) == 1 and isinstance(rest[0], dict)
            yield rest[0] if is_dict else dict(zip(places, rest, strict=False))

    def column_names(self) -> Iterable[Hashable]:
        return dict.fromkeys(chain.from_iterable(self._attributes()))

    def columns(self) -> dict[Any, NDArray[Any]]:
        return as_columns(list(self._attributes()))

    def restore(self, drawn: Drawn) -> Any:
        ends = [self.labels[self.cells_of(drawn, side)].tolist() for side in (0, 1)]
        low, high = sorted(self.places)
        rows = zip(*ends[:: 1 if low == self.places[0] else -1], self.rests, strict=True)
        if high == 1:
            return [self.row_type((u, v, *rest)) for u, v, rest in rows]
        return [
            self.row_type((*rest[:low], u, *rest[low : high - 1], v, *rest[high - 1 :]))
            for u, v, rest in rows
        ]


class EdgeFrameForm(EdgeListForm):
    def __init__(self, table: PandasTable, verdict: Verdict, reading: Reading) -> None:
        source = table.source

        def where(row: int, place: int) -> str:
            [index] = source.index[row : row + 1].tolist()
            return f"the cell in row {index!r} of column {table.header[place]!r}"

        columns = [source.iloc[:, place] for place in verdict.ends]
        first, second = map(table.column, verdict.ends)
        super().__init__((first, second), verdict, reading, where)
        self.rows = source.iloc[self.kept].copy()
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

    def column_names(self) -> Iterable[Hashable]:
        return [name for at, name in enumerate(self.rows.columns) if at not in self.places]

    def columns(self) -> dict[Any, NDArray[Any]]:
        listed = enumerate(self.rows.items())
        return {name: cells.to_numpy() for at, (name, cells) in listed if at not in self.places}

    def restore(self, drawn: Drawn) -> Any:
        result = self.rows.copy()
        for side, place in enumerate(self.places):
            result.isetitem(place, self.labels[side].take(self.cells_of(drawn, side)))
        return result
