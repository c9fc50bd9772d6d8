"""DataFrames of polars, as matrices and as lists of edges."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import ArgumentTypeError
from .._graph import Drawn
from .._optional import require
from .edge_list import EdgeListForm
from .form import Reading
from .judge import Verdict
from .matrix import TableMatrixForm
from .tables import PolarsTable


def _holds(dtype: Any, values: Any) -> bool:
    """Whether a column of this type can take the Series `values`, and lose nothing."""
    with suppress(require("polars").exceptions.PolarsError):
        return bool(values.cast(dtype).cast(values.dtype).equals(values))
    return False


class PolarsMatrixForm(TableMatrixForm):
    """Values move between columns, so one keeps its type only if that holds them all."""

    def __init__(self, table: PolarsTable, verdict: Verdict, reading: Reading) -> None:
        super().__init__(table, verdict, reading)
        first = verdict.name_columns
        self.row_names = table.source.to_series(0) if first else None
        self.header, dtypes = table.header[first:], table.dtypes[first:]
        if self.values.dtype == object:
            self.values = self.values.astype(float)
        values = require("polars").Series(np.append(self.values, np.zeros(1, self.values.dtype)))
        others = {dtype for dtype in set(dtypes) - {values.dtype} if _holds(dtype, values)}
        self.casts = {name: t for name, t in zip(self.header, dtypes, strict=True) if t in others}

    def restore(self, drawn: Drawn) -> Any:
        # A wide matrix is transposed, and a long one sliced. `from_numpy` is slower than either.
        polars, (rows, columns) = require("polars"), self.shape
        matrix = self.columns_of(drawn)
        if 0 < rows < columns:
            result = polars.Series(matrix).arr.to_struct(self.header).struct.unnest()
        else:
            cells, names = polars.Series(matrix.T.ravel()), enumerate(self.header)
            result = polars.DataFrame([cells.slice(at * rows, rows).alias(n) for at, n in names])
        if self.casts:
            result = result.cast(self.casts)
        return result if self.row_names is None else result.insert_column(0, self.row_names)


def _joined(first: Any, second: Any) -> Any:
    """The labels of both columns, in a type that holds them all."""
    polars = require("polars")
    if first.dtype == second.dtype:
        return polars.concat([first, second])
    texts = polars.String, polars.Categorical, polars.Enum
    are_texts = all(column.dtype in texts for column in (first, second))
    for dtype in first.dtype, second.dtype, polars.String if are_texts else polars.Int128:
        is_alike = are_texts or (first.dtype.is_numeric() and second.dtype.is_numeric())
        if is_alike and _holds(dtype, first) and _holds(dtype, second):
            return polars.concat([first.cast(dtype), second.cast(dtype)])
    raise ArgumentTypeError(
        f"column {first.name!r} is {first.dtype} and {second.name!r} is {second.dtype}, but a "
        "vertex may come to either; cast them to one type, or pass `kind='bipartite'`",
        "wrong_type",
    )


class PolarsEdgeForm(EdgeListForm):
    def __init__(self, table: PolarsTable, verdict: Verdict, reading: Reading) -> None:
        def where(row: int, place: int) -> str:
            return f"the cell in row {row} of column {table.header[place]!r}"

        super().__init__(map(table.column, verdict.ends), verdict, reading, where)
        self.rows = table.source[self.kept]
        self.labels = [table.source.to_series(place) for place in self.places]
        if self.graph.kind != "undirected":
            self.cells[1] -= table.shape[0]

    @cached_property
    def _pools(self) -> list[Any]:
        """What each column of ends is drawn from. Only a rewiring needs them of one type."""
        if self.graph.kind != "undirected":
            return self.labels
        both = _joined(*self.labels)
        own = (both.cast(c.dtype) if _holds(c.dtype, both) else both for c in self.labels)
        return [pool.alias(column.name) for pool, column in zip(own, self.labels, strict=True)]

    def column_names(self) -> Iterable[Hashable]:
        return [name for at, name in enumerate(self.rows.columns) if at not in self.places]

    def columns(self) -> dict[Any, NDArray[Any]]:
        table = PolarsTable(self.rows)
        listed = enumerate(table.header)
        return {name: table.column(at) for at, name in listed if at not in self.places}

    def restore(self, drawn: Drawn) -> Any:
        ends = (pool.gather(self.cells_of(drawn, side)) for side, pool in enumerate(self._pools))
        return self.rows.with_columns(*ends)
