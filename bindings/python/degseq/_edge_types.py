"""Types of edge, from an attribute or from a value for each edge."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import wrong_type
from ._errors import ArgumentTypeError, InvalidArgumentError
from ._forms import Form
from ._integers import is_missing


def _values(form: Form, given: Any) -> list[Any]:
    if isinstance(given, Mapping):
        wrong_type("edge_types", "an attribute's name, or a value for each edge in order", given)
    if isinstance(given, Iterable) and not isinstance(given, str):
        return form.for_each_edge(given, "edge_types")
    columns = form.columns()
    for name, column in columns.items():
        if name == given:
            return list(column.tolist())
    sentence = f"`edge_types` is {given!r}, but the edges have the attributes {list(columns)}"
    raise InvalidArgumentError(sentence, "unknown_name")


def as_edge_types(form: Form, given: Any, by_sign: bool) -> NDArray[np.uint32] | None:
    """Numbered by first appearance, as in the command. Missing values are one more type."""
    if given is None:
        if by_sign:
            raise InvalidArgumentError("`by_sign` needs `edge_types`", "conflicting_options")
        return None
    known: dict[object, int] = {}
    types = np.empty(form.graph.edge_count, np.uint32)
    for edge, value in enumerate(_values(form, given)):
        try:
            key = None if is_missing(value) else _sign(value) if by_sign else value
            types[edge] = known.setdefault(key, len(known))
        except TypeError:
            fault = "is not a number; leave out `by_sign`" if by_sign else "is not hashable"
            sentence = f"the type of edge {edge}, {value!r}, {fault}"
            raise ArgumentTypeError(sentence, "wrong_type", {"edge": edge}) from None
    return types


def _sign(value: Any) -> int:
    return int(value > 0) - int(value < 0)
