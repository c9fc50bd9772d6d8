"""Metrics written in Python. One may give a number, or many: each is then a row of the study."""

import ctypes
import numbers
import reprlib
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import as_text
from ._errors import ArgumentTypeError, InvalidArgumentError, call_back
from ._graph import read_drawn
from ._handle import Handle, strings
from ._integers import is_missing
from ._message import check
from ._optional import is_instance
from ._watch import shielded

Function = Callable[[Any], object]
Present = Callable[[Any], object]


class _Values(NamedTuple):
    """One number has the shape (). Values with `keys` are matched by them, others by position."""

    array: NDArray[np.float64]
    keys: list[Hashable] | None = None

    def __str__(self) -> str:
        if not self.array.ndim:
            return "one number"
        count = " by ".join(map(str, self.array.shape))
        return f"{count} values{'' if self.keys is None else ' with keys'}"


def _split(result: Any) -> tuple[Any, list[Hashable] | None]:
    """The values, and their keys if they have any."""
    if is_instance(result, "pandas", "Series"):
        return result.to_numpy(), result.index.tolist()
    if isinstance(result, Mapping):
        return list(result.values()), list(result)
    if isinstance(result, np.ndarray):
        # The sums of a sparse matrix's rows come as a matrix of one column.
        return (result.A if isinstance(result, np.matrix) else result).squeeze(), None
    items = list(result)
    # As NetworkX's `G.degree` gives them. A list of pairs of numbers could be a table.
    if not isinstance(result, list | tuple) and all(isinstance(i, tuple) for i in items):
        return [item[-1] for item in items], [i[0] if len(i) == 2 else i[:-1] for i in items]
    return items, None


class OwnMetric:
    """It is first taken of one graph, to learn what rows it has."""

    def __init__(self, name: str, function: Function, present: Present, graph: Handle) -> None:
        self.name, self.function, self.present = name, function, present
        self.first = self._take(graph)
        # A study starts with that graph, and the function may be slow, or count its calls.
        self.first_edges: NDArray[np.uint32] | None = read_drawn(graph, None).edges
        if not self.first.array.size:
            self._refuse("gave no values", "bad_value")
        self.rows = self._row_names()

    def _refuse(self, fault: str, kind: str) -> NoReturn:
        error = ArgumentTypeError if kind == "wrong_type" else InvalidArgumentError
        raise error(f"the metric {self.name!r} {fault}", kind, {"metric": self.name})

    def _take(self, graph: Any) -> _Values:
        result = call_back(self.function, self.present(graph))
        if isinstance(result, numbers.Real | np.bool_):
            return _Values(np.array(float(result)))
        is_table = any(is_instance(result, name, "DataFrame") for name in ("pandas", "polars"))
        if is_table or isinstance(result, str | bytes | set) or not isinstance(result, Iterable):
            found = type(result).__name__
            self._refuse(f"must return a vector, a dict or one number, not {found}", "wrong_type")
        values, keys = call_back(_split, result)
        if isinstance(values, np.ndarray) and values.dtype.kind in "biuf":
            return _Values(np.ma.filled(values.astype(float), np.nan), keys)
        shape = values.shape if isinstance(values, np.ndarray) else len(values)
        cells = values.flat if isinstance(values, np.ndarray) else values
        return _Values(np.array(list(map(self._number, cells))).reshape(shape), keys)

    def _number(self, value: Any) -> float:
        if isinstance(value, float | int | numbers.Real | np.bool_):
            return float(value)
        if not is_missing(value):
            self._refuse(f"must return only numbers, not {reprlib.repr(value)}", "wrong_type")
        return np.nan

    def _row_names(self) -> list[str]:
        array, keys = self.first
        if not array.ndim:
            return [self.name]
        if keys is None:
            labels = [", ".join(map(str, place)) for place in np.ndindex(array.shape)]
        else:
            self._places(keys)
            labels = [", ".join(map(str, k)) if isinstance(k, tuple) else str(k) for k in keys]
            if len(set(labels)) < len(labels):
                labels = list(map(repr, keys))
        return [as_text(f"{self.name}[{label}]", "a metric's key") for label in labels]

    def _places(self, keys: list[Hashable]) -> dict[Hashable, int]:
        places = {key: place for place, key in enumerate(keys)}
        if len(places) < len(keys):
            self._refuse(f"gave the key {Counter(keys).most_common(1)[0][0]!r} twice", "bad_value")
        return places

    def _aligned(self, values: _Values) -> NDArray[np.float64]:
        """In the order of the rows."""
        keys = self.first.keys
        if keys is not None and values.keys is not None and keys != values.keys:
            places = self._places(values.keys)
            for key in [key for key in keys if key not in places][:1]:
                self._changed(f"the key {key!r} for the first graph, but not for another")
            for key in list(places.keys() - set(keys))[:1]:
                self._changed(f"the key {key!r} for a later graph, but not for the first")
            return values.array[[places[key] for key in keys]]
        if values.array.shape != self.first.array.shape or keys != values.keys:
            self._changed(f"{self.first} for the first graph, but {values} for another")
        return values.array

    def _changed(self, fault: str) -> NoReturn:
        self._refuse(f"gave {fault}; it must give the same rows for all", "metric_changed")

    def _measure(self, graph: Any, out: Any) -> int:
        known, self.first_edges = self.first_edges, None
        if known is not None and np.array_equal(known, read_drawn(graph, None).edges):
            values = self.first.array
        else:
            values = self._aligned(self._take(graph))
        ctypes.memmove(out, values.tobytes(), values.nbytes)
        return 0

    def add_to(self, analysis: Handle) -> None:
        callback = _raw.degseq_metric_fn(lambda _, *given: shielded(1, self._measure, *given))
        analysis.callbacks.append(callback)
        check(_raw.degseq_analysis_add_metrics(analysis, *strings(self.rows), callback, None))
