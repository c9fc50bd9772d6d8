"""Tables: named columns of equal length."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import as_text
from ._handle import Handle, copied
from ._message import check
from ._optional import require

if TYPE_CHECKING:
    import pandas  # type: ignore[import-untyped]

# The library's tables hold only reals and text. These columns count things.
_WHOLE = {"index", "k", "size", "count", "degree", "vertices", "edges"}
_MOST_ROWS = 60


class Table(dict[str, NDArray[Any]]):
    """A dict of numpy columns that prints as a table. NaN stands for an undefined number.

    Examples
    --------
    >>> sizes = degseq.component_sizes([(0, 1), (1, 2), (3, 4), (5, 6)])
    >>> sizes
    size  count
       3      1
       2      2
    >>> sizes["count"].tolist()
    [1, 2]
    """

    @property
    def row_count(self) -> int:
        """The number of rows; `len` counts the columns."""
        return len(next(iter(self.values()), ()))

    def to_pandas(self) -> "pandas.DataFrame":
        """The table as a DataFrame."""
        return require("pandas").DataFrame(dict(self))

    def __repr__(self) -> str:
        columns = []
        for name, column in self.items():
            cells = [name, *map(_cell, column[:_MOST_ROWS].tolist())]
            align = str.rjust if column.dtype.kind in "iuf" else str.ljust
            width = max(map(len, cells))
            columns.append([align(cell, width) for cell in cells])
        lines = ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]
        if self.row_count > _MOST_ROWS:
            lines.append(f"... and {self.row_count - _MOST_ROWS} more rows")
        return "\n".join(lines)


def _cell(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if 1e4 <= abs(value) < 1e15 else f"{value:.5g}"


def table_handle() -> Handle:
    return Handle(_raw.degseq_table, _raw.degseq_table_free)


def read_table(source: Handle, any_may_count: bool = False) -> Table:
    table, rows = Table(), _raw.degseq_table_row_count(source)
    for column in range(_raw.degseq_table_column_count(source)):
        name = _raw.degseq_table_column_name(source, column).decode()
        if _raw.degseq_table_column_type(source, column) == _raw.DEGSEQ_FIELD_TEXT:
            cells = [_raw.degseq_table_text(source, column, row).decode() for row in range(rows)]
            table[name] = np.array(cells, object)
            continue
        values = copied(_raw.degseq_table_reals(source, column), rows, np.float64)
        counts = (any_may_count or name in _WHOLE) and (np.abs(values) < 2**53).all()
        counts = counts and not (values % 1).any()
        table[name] = values.astype(np.int64) if counts else values
    return table


def degseq_names(topic: str = "topics") -> Table:
    """List the names that options take.

    Parameters
    ----------
    topic : str
        ``"methods"``, ``"heuristics"``, ``"starts"``, ``"constraints"`` (for `keep`),
        ``"metrics"``, or ``"topics"`` for the full list of these words.

    Returns
    -------
    Table
        Its first column is ``"name"``.

    Examples
    --------
    >>> "triangles" in degseq.degseq_names("constraints")["name"]
    True
    """
    table = table_handle()
    check(_raw.degseq_names(as_text(topic, "topic").encode(), table.out))
    return read_table(table)
