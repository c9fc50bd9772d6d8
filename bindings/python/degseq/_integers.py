"""Checks of degrees and vertex numbers in bulk. An error names the first that is wrong."""

import array
import numbers
import reprlib
from collections.abc import Callable, Hashable, Iterable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arguments import UINT32_MAX, wrong_type
from ._errors import ArgumentTypeError, InvalidArgumentError
from ._optional import is_instance

Degrees = Iterable[Any]


class NamedDegrees(NamedTuple):
    values: NDArray[np.uint32]
    names: tuple[Hashable, ...] | None


def is_missing(value: object) -> bool:
    """None, NaN, a masked entry, or pandas' NA and NaT."""
    if value is None or value is np.ma.masked or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, float | np.floating | Decimal) and bool(value != value)


def _check_one(value: Any, where: Callable[[], str], position: int) -> int:
    error: type[ArgumentTypeError | InvalidArgumentError] = InvalidArgumentError
    if is_missing(value):
        kind, fault = "missing_value", "is missing"
    elif isinstance(value, bool) or not isinstance(value, numbers.Real | Decimal):
        error, kind, fault = ArgumentTypeError, "wrong_type", "is not a number"
    elif value < 0:
        kind, fault = "negative_value", "is negative"
    elif not value <= UINT32_MAX:
        kind, fault = "value_too_large", f"is above {UINT32_MAX}"
    elif value != int(value):  # type: ignore[arg-type]
        kind, fault = "fractional_value", "is not a whole number"
    else:
        return int(value)  # type: ignore[arg-type]
    shown = reprlib.repr(value.item() if isinstance(value, np.generic) else value)
    raise error(f"{where()} {fault}: {shown}", kind, {"position": position})


def as_uint32(values: list[Any] | NDArray[Any], where: Callable[[int], str]) -> NDArray[np.uint32]:
    """A new, flat array. `where` words a position in it."""
    if isinstance(values, np.ndarray):
        flat = values.reshape(-1)
        if flat.dtype.kind in "iuf" and not np.ma.is_masked(flat):
            if flat.size == 0:
                return np.empty(0, np.uint32)
            if flat.min().item() >= 0 and flat.max().item() <= UINT32_MAX:
                whole = np.array(flat, np.uint32)
                if flat.dtype.kind != "f" or (whole == flat).all():
                    return whole
        values = flat.tolist()
    try:
        if not (values and isinstance(values[0], bool)):
            return np.frombuffer(array.array("I", values), np.uint32)
    except (TypeError, OverflowError):
        pass
    checked = [_check_one(value, lambda: where(i), i) for i, value in enumerate(values)]  # noqa: B023
    return np.array(checked, np.uint32)


def refuse_repeated_names(names: tuple[Hashable, ...], what: str) -> None:
    try:
        if len(set(names)) == len(names):
            return
    except TypeError as error:
        raise ArgumentTypeError(f"a name in `{what}` is {error}", "wrong_type") from None
    first: dict[Hashable, int] = {}
    for position, name in enumerate(names):
        if first.setdefault(name, position) != position:
            sentence = f"`{what}` has the name {name!r} at positions {first[name]} and {position}"
            raise InvalidArgumentError(sentence, "repeated_name", {"position": position})


def _split(degrees: Any, what: str) -> tuple[list[Any] | NDArray[Any], Iterable[Hashable] | None]:
    if is_instance(degrees, "networkx", "Graph") or is_instance(degrees, "igraph", "Graph"):
        wrong_type(what, "degrees, such as `graph.degree()`", degrees)
    if any(is_instance(degrees, name, "DataFrame") for name in ("pandas", "polars")):
        raise ArgumentTypeError(f"`{what}` must be one column of the DataFrame", "wrong_type")
    if is_instance(degrees, "pandas", "Series"):
        numbered = degrees.index.equals(type(degrees)(index=range(len(degrees)), dtype=bool).index)
        return degrees.to_numpy(), None if numbered else degrees.index.tolist()
    if is_instance(degrees, "polars", "Series"):
        is_plain = degrees.dtype.is_integer() and not degrees.null_count()
        return degrees.to_numpy() if is_plain else degrees.to_list(), None
    if isinstance(degrees, Mapping):
        return list(degrees.values()), degrees.keys()
    if isinstance(degrees, np.ndarray):
        # The sums of a sparse matrix's rows come as a matrix of one column.
        if degrees.ndim not in (1, 2) or (degrees.ndim == 2 and 1 not in degrees.shape):
            sentence = f"`{what}` must have one dimension, not the shape {degrees.shape}"
            raise InvalidArgumentError(sentence, "wrong_shape")
        return np.asarray(degrees) if isinstance(degrees, np.matrix) else degrees, None
    if isinstance(degrees, str | bytes) or not isinstance(degrees, Iterable):
        wrong_type(what, "an iterable of whole numbers", degrees)
    items = degrees if isinstance(degrees, list) else list(degrees)
    if items and all(isinstance(item, tuple) and len(item) == 2 for item in items):
        return [degree for _, degree in items], [name for name, _ in items]
    return items, None


def as_degrees(degrees: Any, what: str = "degrees") -> NamedDegrees:
    values, labels = _split(degrees, what)
    names = None if labels is None else tuple(labels)
    if names is not None:
        refuse_repeated_names(names, what)
    checked = as_uint32(values, lambda i: f"{what}[{i if names is None else names[i]!r}]")
    return NamedDegrees(checked, names)
