"""Gives a caller's graph the form for its type, and for what the judge takes it to be."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, TypedDict, cast

import numpy as np
from numpy.typing import NDArray

from .. import _raw
from .._arguments import as_choice, as_flag, wrong_type
from .._errors import InvalidArgumentError
from .._graph import KINDS, Graph, Kind, Origin, as_ends
from .._optional import is_instance
from .edge_list import EdgeArrayForm, EdgeFrameForm, EdgeRowsForm
from .form import Form, Reading
from .judge import judge_matrix, judge_table
from .matrix import DenseForm, FrameForm, SparseForm
from .objects import IgraphForm, NetworkxForm
from .polars_frames import PolarsEdgeForm, PolarsMatrixForm
from .tables import ArrayTable, PandasTable, PolarsTable


class FormOptions(TypedDict, total=False):
    kind: Kind | None
    form: Literal["edges", "matrix"] | None
    ends: Sequence[Hashable] | None
    simplify: bool


def _reading(options: Mapping[str, Any]) -> Reading:
    kind, form, ends = (options.get(name) for name in ("kind", "form", "ends"))
    if ends is not None and not (isinstance(ends, tuple | list) and len(ends) == 2):
        wrong_type("ends", "the names of two columns", ends)
    return Reading(
        None if kind is None else cast(Kind, as_choice(kind, "kind", KINDS)),
        None if form is None else as_choice(form, "form", ("edges", "matrix")),
        None if ends is None else (ends[0], ends[1]),
        as_flag(options.get("simplify", False), "simplify"),
    )


def as_form(graph: Any, options: Mapping[str, Any]) -> Form:
    reading = _reading(options)
    if is_instance(graph, "pandas", "DataFrame"):
        verdict = judge_table(frame := PandasTable(graph), reading)
        return (FrameForm if verdict.is_matrix else EdgeFrameForm)(frame, verdict, reading)
    if is_instance(graph, "polars", "DataFrame"):
        verdict = judge_table(table := PolarsTable(graph), reading)
        return (PolarsMatrixForm if verdict.is_matrix else PolarsEdgeForm)(table, verdict, reading)
    if isinstance(graph, np.ndarray):
        return _array_form(graph, reading)
    if form := _own_form(graph, reading):
        if reading.ends is not None:
            sentence = "`ends` is for a DataFrame, an array or a list of edges"
            raise InvalidArgumentError(sentence, "conflicting_options")
        return form
    # NetworkX's `G.edges` is a mapping, but yields edges.
    is_column = any(is_instance(graph, name, "Series") for name in ("pandas", "polars"))
    if is_column or isinstance(graph, dict | str | bytes) or not isinstance(graph, Iterable):
        wanted = "a degseq, NetworkX or igraph graph, a matrix, or a table or list of edges"
        wrong_type("graph", wanted, graph)
    return _rows_form(list(graph), reading)


def _own_form(graph: Any, reading: Reading) -> Form | None:
    """For the types that cannot be a table of edges."""
    if isinstance(graph, Graph):
        if reading.kind not in (None, graph.kind):
            sentence = f"`kind` is {reading.kind!r}, but the graph is {graph.kind}"
            raise InvalidArgumentError(sentence, "conflicting_options")
        as_ends(graph.edges)
        source, is_assumed = graph.origin or Origin("a graph", False)
        origin = Origin(source, is_assumed and reading.kind is None)
        return Form(replace(graph, origin=origin), reading.simplify)
    if is_instance(graph, "networkx", "Graph"):
        return NetworkxForm(graph, reading)
    if is_instance(graph, "igraph", "Graph"):
        return IgraphForm(graph, reading)
    if any(is_instance(graph, "scipy.sparse", name) for name in ("sparray", "spmatrix")):
        _need_two_dimensions(graph.shape)
        return SparseForm(graph, judge_matrix(graph.shape, reading), reading)
    return None


def _need_two_dimensions(shape: tuple[int, ...]) -> None:
    if len(shape) != 2:
        sentence = f"`graph` must have two dimensions, not the shape {shape}"
        raise InvalidArgumentError(sentence, "wrong_shape")


def _array_form(source: NDArray[Any], reading: Reading) -> Form:
    _need_two_dimensions(source.shape)
    if np.ma.is_masked(source):
        row, column = np.argwhere(np.ma.getmask(source))[0]
        raise InvalidArgumentError(f"graph[{row}, {column}] is masked", "missing_value")
    array = np.asarray(source)
    verdict = judge_table(ArrayTable(array), reading)
    if not verdict.is_matrix:
        return EdgeArrayForm(array, verdict, reading)
    original = np.matrix if isinstance(source, np.matrix) else np.ndarray
    return DenseForm(array, original, verdict, reading)


def _as_array(rows: Sequence[Any], width: int) -> NDArray[Any]:
    cells = [cell for row in rows for cell in row[:width]]
    numeric = all(issubclass(t, int | float | np.number | np.bool_) for t in set(map(type, cells)))
    array = np.array(cells) if numeric else np.fromiter(cells, object, len(cells))
    return array.reshape(len(rows), width)


def _rows_form(rows: list[Any], reading: Reading) -> Form:
    for position, row in enumerate(rows):
        if not isinstance(row, tuple | list | np.ndarray) or getattr(row, "ndim", 1) != 1:
            wrong_type(f"graph[{position}]", "an edge such as (u, v), or a row of a matrix", row)
    lengths = [len(row) for row in rows]
    # (u, v) and (u, v, data) are the type of an edge, as NetworkX has it.
    are_edges = all(isinstance(row, tuple) for row in rows) and max(lengths, default=0) <= 3
    if reading.form is None and (are_edges or reading.ends is not None):
        reading = reading._replace(form="edges")
    if reading.form == "edges":
        for position, length in enumerate(lengths):
            if length < 2:
                wrong_type(f"graph[{position}]", "an edge such as (u, v)", rows[position])
        table = _as_array(rows[: _raw.DEGSEQ_JUDGED_ROWS], min(lengths, default=2))
    else:
        for position, length in enumerate(lengths):
            if length != lengths[0]:
                sentence = f"graph[{position}] has {length} items, but graph[0] has {lengths[0]}"
                raise InvalidArgumentError(sentence, "wrong_shape", {"position": position})
        table = _as_array(rows, max(lengths, default=0))
    verdict = judge_table(ArrayTable(table), reading)
    if verdict.is_matrix:
        return DenseForm(table, list, verdict, reading)
    return EdgeRowsForm(rows, verdict, reading)
