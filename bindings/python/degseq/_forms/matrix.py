"""Adjacency and incidence matrices: dense, sparse or labelled.

A cell that is not zero is an edge, and its value is the edge's weight.
"""

import sys
from collections.abc import Hashable
from typing import Any, Literal, NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from .._errors import ArgumentTypeError, InvalidArgumentError
from .._graph import Drawn, Edges, Ends, Graph, Kind
from .._integers import is_missing, refuse_repeated_names
from .._optional import require
from .._report import Report
from .form import Form, Positions, Reading, ask
from .judge import Verdict
from .nullable import is_nullable, nullable_frame
from .tables import ArrayTable, PandasTable, Table

Labels = tuple[tuple[Hashable, ...], tuple[Hashable, ...]]


class Cells(NamedTuple):
    """The cells that are not zero, row by row."""

    rows: NDArray[np.integer[Any]]
    columns: NDArray[np.integer[Any]]
    values: NDArray[Any]

    def take(self, which: NDArray[Any]) -> "Cells":
        return Cells(self.rows[which], self.columns[which], self.values[which])


def _unmatched(cells: Cells, size: int) -> tuple[int, int] | None:
    """A cell that differs from its mirror image by more than rounding, if there is one."""
    rows, columns = cells.rows.astype(np.uint64), cells.columns.astype(np.uint64)
    keys, mirrors = rows * np.uint64(size) + columns, columns * np.uint64(size) + rows
    found = np.minimum(np.searchsorted(keys, mirrors), len(keys) - 1)
    values, opposite = cells.values, cells.values[found]
    if values.dtype.kind == "f":
        alike = np.isclose(values, opposite, rtol=16 * np.finfo(values.dtype).eps, atol=0)
    else:
        alike = values == opposite
    odd = np.flatnonzero((keys[found] != mirrors) | ~alike)
    return (int(cells.rows[odd[0]]), int(cells.columns[odd[0]])) if odd.size else None


class MatrixForm(Form):
    def __init__(
        self,
        cells: Cells,
        shape: tuple[int, int],
        labels: Labels | None,
        verdict: Verdict,
        reading: Reading,
    ) -> None:
        self.shape, self.labels = shape, labels
        on_diagonal, two_sided = cells.rows == cells.columns, verdict.kind == "bipartite"
        edges = cells if two_sided else cells.take(~on_diagonal)
        for at in np.flatnonzero(edges.values != edges.values)[:1]:
            cell = self._cell(edges.rows[at], edges.columns[at])
            raise InvalidArgumentError(f"{cell} is missing: nan", "missing_value")
        if not (two_sided or reading.simplify) and on_diagonal.any():
            self._refuse_diagonal(int(cells.rows[on_diagonal][0]), reading.kind)

        self.is_mirrored = self.is_lower = False
        kind: Kind = "bipartite" if two_sided else self._square_kind(edges, reading.kind)
        if self.is_mirrored:
            edges = edges.take(edges.rows < edges.columns)
        left_count = shape[0] if two_sided else 0
        ends = np.column_stack([edges.rows, edges.columns]).astype(np.int64)
        ends[:, 1] += left_count
        names = labels and (labels[0] + labels[1] if two_sided else labels[0])
        size = left_count + shape[1]
        super().__init__(
            Graph(ends, size, kind, left_count, names, Report(), origin=verdict.origin)
        )
        self.values = edges.values
        if reading.simplify:
            loops = 0 if two_sided else int(on_diagonal.sum())
            self.dropped = {"dropped_loops": loops, "dropped_repeats": 0}

    def columns(self) -> dict[Any, NDArray[Any]]:
        return {} if (self.values == 1).all() else {"weight": self.values}

    def for_each_edge(self, values: Any, what: str) -> list[Any]:
        sentence = f"for a matrix, `{what}` can only be 'weight', the values of its cells"
        raise InvalidArgumentError(sentence, "bad_value")

    def _cell(self, row: int, column: int) -> str:
        if self.labels is None:
            return f"graph[{row}, {column}]"
        return f"graph[{self.labels[0][row]!r}, {self.labels[1][column]!r}]"

    def _refuse_diagonal(self, vertex: int, kind: Kind | None) -> NoReturn:
        sentence = f"{self._cell(vertex, vertex)} is a loop; `simplify=True` drops the diagonal"
        if kind is None:
            sentence += ", and `kind='bipartite'` reads the rows and the columns as two sides"
        name = vertex if self.labels is None else self.labels[0][vertex]
        raise InvalidArgumentError(sentence, "loop", {"vertex": name})

    def _square_kind(self, cells: Cells, kind: Kind | None) -> Kind:
        if kind == "directed":
            return kind
        odd = _unmatched(cells, self.shape[0])
        below = cells.rows > cells.columns
        is_triangle = bool(below.all() or not below.any())
        if odd is None or (kind == "undirected" and is_triangle):
            self.is_mirrored, self.is_lower = odd is None, bool(below.all())
            return "undirected"
        fault = f"the matrix is not symmetric: {self._cell(*odd)} is not {self._cell(*odd[::-1])}"
        if kind == "undirected":
            raise InvalidArgumentError(fault, "not_symmetric")
        choices = "`kind='directed'` for arcs from rows to columns, "
        if is_triangle:
            choices += "`kind='undirected'` for one triangle of a symmetric matrix, "
        ask(f"{fault}; pass {choices}or `kind='bipartite'` for two sides")

    def labels_of(self, vertices: Edges) -> NDArray[Any]:
        if self.labels is not None:
            return super().labels_of(vertices)
        left_count = self.graph.left_count
        return np.where(vertices < left_count, vertices, vertices - left_count)

    def cells_of(self, drawn: Drawn) -> Cells:
        rows, columns = drawn.edges[:, 0], drawn.edges[:, 1] - np.uint32(self.graph.left_count)
        if self.is_mirrored:
            return Cells(np.r_[rows, columns], np.r_[columns, rows], np.tile(self.values, 2))
        if self.graph.kind == "undirected":
            low, high = np.minimum(rows, columns), np.maximum(rows, columns)
            rows, columns = (high, low) if self.is_lower else (low, high)
        return Cells(rows, columns, self.values.copy())

    def dense(self, drawn: Drawn, order: Literal["C", "F"] = "C") -> NDArray[Any]:
        """A frame wants the order "F", in which each column is in one piece."""
        cells = np.zeros(self.shape[0] * self.shape[1], self.values.dtype)
        steps = (self.shape[1], 1) if order == "C" else (1, self.shape[0])
        ends, left_count = drawn.edges, self.graph.left_count
        if self.graph.kind == "undirected" and not self.is_mirrored:
            ends = np.column_stack(self.cells_of(drawn)[:2])
        cells[_offsets(ends, steps, left_count, len(cells))] = self.values
        if self.is_mirrored:
            cells[_offsets(ends, steps[::-1], left_count, len(cells))] = self.values
        return cells.reshape(self.shape, order=order)


def _offsets(ends: Ends, steps: tuple[int, int], left_count: int, size: int) -> NDArray[np.int64]:
    """For each edge (u, v), u * steps[0] + (v - left_count) * steps[1], which is below `size`."""
    if size >= 2**32 or sys.byteorder != "little":
        rows, columns = ends.T.astype(np.int64)
        return np.asarray(rows * steps[0] + (columns - left_count) * steps[1])
    # An edge is one word of 64 bits, and one product puts that sum in its upper half.
    words = ends.view(np.uint64)[:, 0] - np.uint64(left_count << 32)
    words *= np.uint64(steps[0] << 32 | steps[1])
    words >>= np.uint64(32)
    return words.view(np.int64)


def _dense_cells(matrix: NDArray[Any], labels: Labels | None = None) -> Cells:
    if matrix.dtype.kind not in "biuf":
        for (row, column), value in np.ndenumerate(matrix):
            if is_missing(value) or not isinstance(value, int | float | np.number | np.bool_):
                at = (row, column) if labels is None else (labels[0][row], labels[1][column])
                where = f"graph[{at[0]!r}, {at[1]!r}]"
                if is_missing(value):
                    raise InvalidArgumentError(f"{where} is missing: {value}", "missing_value")
                raise ArgumentTypeError(f"{where} is not a real number: {value!r}", "wrong_type")
    rows, columns = np.nonzero(matrix)
    return Cells(rows, columns, matrix[rows, columns])


class TableMatrixForm(MatrixForm):
    """Its first column may name the rows. The columns of vertices may be in another order."""

    # The column of each vertex.
    places: Positions | None = None

    def __init__(self, table: Table, verdict: Verdict, reading: Reading) -> None:
        matrix, labels = table.cells(verdict.name_columns), None
        if verdict.name_columns or not isinstance(table, ArrayTable):
            rows = tuple(table.column(0).tolist() if verdict.name_columns else table.row_labels())
            columns = tuple(table.header[verdict.name_columns :])
            for row in [row for row, name in enumerate(rows) if is_missing(name)][:1]:
                if verdict.name_columns:
                    raise InvalidArgumentError(f"row {row} has no name", "missing_value")
            refuse_repeated_names(rows, "graph[:, 0]" if verdict.name_columns else "graph.index")
            refuse_repeated_names(columns, "graph.columns")
            if verdict.kind != "bipartite":
                rows = columns = rows if verdict.name_columns or table.has_row_names else columns
            labels = rows, columns
        if (np.diff(verdict.places) < 0).any():
            self.places = np.argsort(verdict.places)
            matrix = matrix[:, self.places]
        super().__init__(_dense_cells(matrix, labels), matrix.shape, labels, verdict, reading)

    def columns_of(self, drawn: Drawn) -> NDArray[Any]:
        """The cells for a frame, in the caller's order of the columns."""
        matrix = self.dense(drawn, "F")
        return matrix if self.places is None else matrix.T[np.argsort(self.places)].T


class DenseForm(TableMatrixForm):
    """A numpy array or matrix, or a list of rows."""

    row_names: NDArray[Any] | None = None

    def __init__(
        self, source: NDArray[Any], original: type, verdict: Verdict, reading: Reading
    ) -> None:
        super().__init__(ArrayTable(source), verdict, reading)
        self.original = original
        if verdict.name_columns:
            self.row_names = source[:, 0].copy()

    def restore(self, drawn: Drawn) -> Any:
        result = self.dense(drawn)
        if self.row_names is not None:
            result = np.column_stack([self.row_names, result])
        return result.tolist() if self.original is list else result.view(self.original)


class SparseForm(MatrixForm):
    """Stored zeros are not edges, and repeated entries add up, as in scipy."""

    def __init__(self, source: Any, verdict: Verdict, reading: Reading) -> None:
        matrix = source.tocsr(copy=True)
        matrix.sum_duplicates()
        matrix.eliminate_zeros()
        entries = matrix.tocoo()
        cells = Cells(entries.row, entries.col, entries.data)
        super().__init__(cells, source.shape, None, verdict, reading)
        self.type, self.index_type = type(source), entries.row.dtype

    def restore(self, drawn: Drawn) -> Any:
        rows, columns, values = self.cells_of(drawn)
        places = rows.astype(self.index_type), columns.astype(self.index_type)
        return self.type(require("scipy.sparse").coo_array((values, places), shape=self.shape))


class FrameForm(TableMatrixForm):
    """A DataFrame of pandas."""

    row_names: Any = None

    def __init__(self, table: PandasTable, verdict: Verdict, reading: Reading) -> None:
        super().__init__(table, verdict, reading)
        source, first = table.source, verdict.name_columns
        self.index, self.header = source.index, source.columns[first:]
        self.dtypes = list(set(table.dtypes[first:]))
        if first:
            self.row_names = source.iloc[:, 0].copy()

    def restore(self, drawn: Drawn) -> Any:
        """Values move between columns, so columns of different types take a common one."""
        matrix, dtypes = self.columns_of(drawn), set(self.dtypes)
        if len(dtypes) == 1 and is_nullable(self.dtypes[0]):
            matrix = matrix.astype(self.dtypes[0].numpy_dtype, copy=False)
        if any(map(is_nullable, dtypes)) and matrix.dtype.kind in "biuf":
            result = nullable_frame(matrix, self.index, self.header)
        else:
            result = require("pandas").DataFrame(matrix, self.index, self.header, copy=False)
            if len(dtypes) == 1 and self.dtypes[0] != matrix.dtype:
                result = result.astype(self.dtypes[0])
        if self.row_names is not None:
            result.insert(0, self.row_names.name, self.row_names.array.copy(), True)
        return result
