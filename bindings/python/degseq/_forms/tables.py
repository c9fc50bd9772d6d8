"""Arrays and data frames behind one face, from which the judge and the forms take cells."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator
from itertools import groupby
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from .._optional import require


class Table(ABC):
    # Whether they have names, and not just numbers.
    has_row_names = has_column_names = False

    header: list[Hashable]
    numeric: list[bool]

    def __init__(self, source: Any) -> None:
        self.source = source
        self.shape: tuple[int, int] = source.shape

    def row_labels(self) -> list[Hashable]:
        return list(range(self.shape[0]))

    def head(self, rows: int) -> Self:
        return type(self)(self.source.head(rows))

    @abstractmethod
    def column(self, place: int) -> NDArray[Any]:
        """One column, of any type."""

    @abstractmethod
    def numbers(self, start: int, stop: int) -> NDArray[Any]:
        """Numeric columns, in a type that holds them all. NaN is a missing value."""

    def blocks(self, start: int = 0) -> Iterator[NDArray[Any]]:
        """The columns in order; numeric neighbours come together, as a matrix has thousands."""
        for is_numeric, run in groupby(self.numeric[start:]):
            stop = start + len(list(run))
            if is_numeric:
                yield self.numbers(start, stop)
            else:
                yield from (self.column(place)[:, None] for place in range(start, stop))
            start = stop

    def cells(self, start: int) -> NDArray[Any]:
        """All the columns from this one on."""
        if all(self.numeric[start:]):
            return self.numbers(start, self.shape[1])
        return np.hstack([block.astype(object) for block in self.blocks(start)])


class ArrayTable(Table):
    def __init__(self, source: NDArray[Any]) -> None:
        super().__init__(source)
        self.header = list(range(self.shape[1]))
        self.numeric = [source.dtype.kind in "biuf"] * self.shape[1]

    def column(self, place: int) -> NDArray[Any]:
        return np.asarray(self.source[:, place])

    def numbers(self, start: int, stop: int) -> NDArray[Any]:
        return np.asarray(self.source[:, start:stop])


def numpy_type(dtype: Any) -> Any:
    """What a nullable or sparse numeric type of pandas holds."""
    return getattr(dtype, "numpy_dtype", getattr(dtype, "subtype", dtype))


class PandasTable(Table):
    def __init__(self, source: Any) -> None:
        super().__init__(source)
        self.header, self.dtypes = source.columns.tolist(), source.dtypes.tolist()
        self.numeric = [dtype.kind in "biuf" for dtype in self.dtypes]
        self._numbers: dict[tuple[int, int], NDArray[Any]] = {}
        self.has_row_names, self.has_column_names = (
            axis.name is not None or not axis.equals(require("pandas").RangeIndex(len(axis)))
            for axis in source.axes
        )
        # Numbers that count from 0 are names too, if the other axis has the same ones.
        if self.has_row_names != self.has_column_names and self.shape[0] == self.shape[1]:
            rows, columns = (set(map(str, axis)) for axis in source.axes)
            if rows == columns:
                self.has_row_names = self.has_column_names = True

    def row_labels(self) -> list[Hashable]:
        return list(self.source.index.tolist())

    def column(self, place: int) -> NDArray[Any]:
        return np.asarray(self.source.iloc[:, place].to_numpy())

    def numbers(self, start: int, stop: int) -> NDArray[Any]:
        if (start, stop) not in self._numbers:
            part = self.source if stop - start == self.shape[1] else self.source.iloc[:, start:stop]
            types = [numpy_type(dtype) for dtype in set(self.dtypes[start:stop])]
            common = np.result_type(*types or [float])
            try:
                cells = part.to_numpy(common)
            except (TypeError, ValueError):
                cells = part.to_numpy(np.result_type(common, np.float32), na_value=np.nan)
            self._numbers[start, stop] = cells
        return self._numbers[start, stop]


class PolarsTable(Table):
    has_column_names = True

    def __init__(self, source: Any) -> None:
        super().__init__(source)
        self.header, self.dtypes, truth = source.columns, source.dtypes, require("polars").Boolean
        is_plain = {t: t.is_integer() or t.is_float() or t == truth for t in set(self.dtypes)}
        self.numeric = [is_plain[dtype] for dtype in self.dtypes]

    def column(self, place: int) -> NDArray[Any]:
        column = self.source.to_series(place)
        if column.dtype.is_nested():
            return np.fromiter(column.to_list(), object, len(column))
        return np.asarray(column.to_numpy())

    def numbers(self, start: int, stop: int) -> NDArray[Any]:
        cells = self.source[:, start:stop].to_numpy().reshape(self.shape[0], stop - start)
        # Truth values come as objects if one is missing.
        return np.asarray(cells, float if cells.dtype == object else None)
