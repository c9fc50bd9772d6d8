"""Options that take a column of the edges: an attribute, or a value for each edge."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import as_text, wrong_type
from ._errors import ArgumentTypeError, InvalidArgumentError
from ._forms import Form
from ._handle import Handle, pointer
from ._integers import is_missing
from ._message import check
from ._options import TYPES


def names_attribute(given: object) -> bool:
    return isinstance(given, str) or not isinstance(given, Iterable)


def add_column(graph: Handle, name: str, array: NDArray[np.float64]) -> None:
    """The library's columns are finite."""
    most, title = np.finfo(float).max, as_text(name, "an attribute's name").encode()
    cells = pointer(np.clip(array, -most, most)), len(array)
    check(_raw.degseq_graph_set_numbers(graph, _raw.DEGSEQ_OF_EDGES, title, *cells))


def _values(form: Form, given: Any, what: str) -> list[Any]:
    if isinstance(given, Mapping):
        wrong_type(what, "an attribute's name, or a value for each edge in order", given)
    if not names_attribute(given):
        return form.for_each_edge(given, what)
    columns = form.columns()
    for name, column in columns.items():
        if name == given:
            return list(column.tolist())
    sentence = f"`{what}` is {given!r}, but the edges have the attributes {list(columns)}"
    raise InvalidArgumentError(sentence, "unknown_name")


def _array(values: list[Any], by_sign: bool) -> NDArray[np.float64]:
    """The numbers themselves if a float holds each, and otherwise a code for each value."""
    exact = (isinstance(v, float) or (isinstance(v, int) and abs(v) < 2**53) for v in values)
    are_numbers, array = by_sign or all(exact), np.full(len(values), np.nan)
    codes: dict[object, int] = {}
    for edge, value in enumerate(values):
        try:
            if not is_missing(value):
                array[edge] = value + 0 if are_numbers else codes.setdefault(value, len(codes))
        except (TypeError, ValueError, OverflowError):
            fault = "is not a number; leave out `by_sign`" if by_sign else "is not hashable"
            sentence = f"the type of edge {edge}, {value!r}, {fault}"
            raise ArgumentTypeError(sentence, "wrong_type", {"edge": edge}) from None
    return array


def edge_arrays(form: Form, options: Mapping[str, Any]) -> dict[str, NDArray[np.float64]]:
    by_sign = bool(options.get("by_sign"))
    if by_sign and options.get("edge_types") is None:
        raise InvalidArgumentError("`by_sign` needs `edge_types`", "conflicting_options")
    return {
        name: _array(_values(form, options[name], name), by_sign)
        for name, (takes, _) in TYPES.items()
        if takes == "edge-column" and options.get(name) is not None
    }
