"""Decides what a caller's graph is, and asks where it could be two things."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypedDict, cast

import numpy as np
from numpy.typing import NDArray

from .._arguments import as_choice, as_flag, wrong_type
from .._errors import InvalidArgumentError
from .._graph import KINDS, Graph, Kind, as_ends
from .._optional import is_instance
from .edge_list import EdgeArrayForm, EdgeFrameForm, EdgeRowsForm
from .form import Form, Reading, ask
from .matrix import DenseForm, FrameForm, SparseForm
from .objects import IgraphForm, NetworkxForm

_END_NAMES = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")]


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
        return _frame_form(graph, reading)
    if reading.ends is not None:
        raise InvalidArgumentError("`ends` is for a DataFrame", "conflicting_options")
    if isinstance(graph, Graph):
        if reading.kind not in (None, graph.kind):
            sentence = f"`kind` is {reading.kind!r}, but the graph is {graph.kind}"
            raise InvalidArgumentError(sentence, "conflicting_options")
        as_ends(graph.edges)
        return Form(graph, reading.simplify)
    if is_instance(graph, "networkx", "Graph"):
        return NetworkxForm(graph, reading)
    if is_instance(graph, "igraph", "Graph"):
        return IgraphForm(graph, reading)
    if any(is_instance(graph, "scipy.sparse", name) for name in ("sparray", "spmatrix")):
        return SparseForm(graph, reading)
    if isinstance(graph, np.ndarray):
        return _array_form(graph, reading)
    # NetworkX's `G.edges` is a mapping, but yields edges.
    is_dict = isinstance(graph, dict) or is_instance(graph, "pandas", "Series")
    if is_dict or isinstance(graph, str | bytes) or not isinstance(graph, Iterable):
        wanted = "a degseq, NetworkX or igraph graph, a matrix, or a table or list of edges"
        wrong_type("graph", wanted, graph)
    return _rows_form(list(graph), reading)


def _could_be_edges(ends: NDArray[Any]) -> bool:
    """Whether two numeric columns look like vertices, and not just like cells of a matrix."""
    with np.errstate(invalid="ignore"):
        whole = ends.dtype.kind != "b" and not (ends % 1 > 0).any()
    return bool(whole and (len(ends) <= 2 or (ends > 1).any()))


def _is_nearly_simple(ends: NDArray[Any]) -> bool:
    """Two columns of a matrix of counts mostly repeat themselves, which a list of edges cannot."""
    return len(np.unique(ends[ends[:, 0] != ends[:, 1]], axis=0)) >= 0.9 * len(ends)


def _is_edge_list(numbers: NDArray[Any], reading: Reading, favours_matrix: bool) -> bool:
    """For a table of numbers. `favours_matrix` says that its width or its labels suggest one."""
    rows, columns = numbers.shape
    is_one_sided = reading.kind in ("undirected", "directed")
    if reading.form is not None:
        return reading.form == "edges"
    if columns < 2 or not _could_be_edges(numbers[:, :2]):
        return columns == 2 and rows != 2 and is_one_sided
    if favours_matrix and not _is_nearly_simple(numbers[:, :2]):
        return False
    if rows != columns and is_one_sided:
        return True
    if favours_matrix and reading.kind:
        return False
    if rows == columns and not numbers.diagonal().any():
        # As edges, (0, 1) and (1, 0) would be a repeat, unless they have a direction.
        if rows > 3 or (reading.kind != "directed" and (numbers == numbers.T).all()):
            return False
    elif columns == 2 and rows != 2 and reading.kind is None and not favours_matrix:
        return True
    ask(
        f"a table of {rows} by {columns} numbers could be a list of edges or a matrix; "
        "pass `form='edges'` or `form='matrix'`"
    )


def _is_edge_array(array: NDArray[Any], reading: Reading) -> bool:
    if array.dtype.kind in "biuf":
        return _is_edge_list(array, reading, favours_matrix=array.shape[1] > 3)
    if reading.form is not None:
        return reading.form == "edges"
    if array.dtype.kind in "US" or array.shape[1] == 2:
        return True
    if array.dtype.kind == "O" and any(isinstance(cell, str) for cell in array[:1, :2].flat):
        return True
    ask(f"an array of {array.dtype} needs `form='edges'` or `form='matrix'`")


def _need_two_columns(count: int) -> None:
    if count < 2:
        sentence = f"a list of edges needs two columns, not {count}"
        raise InvalidArgumentError(sentence, "wrong_shape")


def _array_form(source: NDArray[Any], reading: Reading) -> Form:
    if source.ndim != 2:
        sentence = f"`graph` must have two dimensions, not the shape {source.shape}"
        raise InvalidArgumentError(sentence, "wrong_shape")
    if np.ma.is_masked(source):
        row, column = np.argwhere(np.ma.getmask(source))[0]
        raise InvalidArgumentError(f"graph[{row}, {column}] is masked", "missing_value")
    array = np.asarray(source)
    if _is_edge_array(array, reading):
        _need_two_columns(array.shape[1])
        return EdgeArrayForm(array, reading)
    return DenseForm(array, np.matrix if isinstance(source, np.matrix) else np.ndarray, reading)


def _rows_form(rows: list[Any], reading: Reading) -> Form:
    for position, row in enumerate(rows):
        if not isinstance(row, tuple | list | np.ndarray) or getattr(row, "ndim", 1) != 1:
            wrong_type(f"graph[{position}]", "an edge such as (u, v), or a row of a matrix", row)
    lengths = [len(row) for row in rows]
    # Short tuples are edges, as NetworkX writes them. Other rows of numbers may be a matrix.
    are_tuples = all(isinstance(row, tuple) for row in rows) and max(lengths, default=0) <= 3
    if reading.form == "matrix" or (reading.form is None and not are_tuples):
        for position, length in enumerate(lengths):
            if length != lengths[0]:
                sentence = f"graph[{position}] has {length} items, but graph[0] has {lengths[0]}"
                raise InvalidArgumentError(sentence, "wrong_shape", {"position": position})
        cells = [cell for row in rows for cell in row]
        numeric = all(isinstance(cell, int | float | np.number | np.bool_) for cell in cells)
        array = np.array(cells) if numeric else np.fromiter(cells, object, len(cells))
        array = array.reshape(len(rows), max(lengths, default=0))
        if reading.form or (array.dtype != object and not _is_edge_array(array, reading)):
            return DenseForm(array, list, reading)
    for position, length in enumerate(lengths):
        if length < 2:
            wrong_type(f"graph[{position}]", "an edge such as (u, v)", rows[position])
    return EdgeRowsForm(rows, reading)


def _named_ends(frame: Any, reading: Reading) -> tuple[int, int] | None:
    columns = frame.columns.tolist()
    if reading.ends is None:
        lowered = [str(name).strip().lower() for name in columns]
        found = [pair for pair in _END_NAMES if set(pair) <= set(lowered)]
        # The columns of an adjacency matrix may be vertices that are called u and v.
        if not found or set(frame.index[: len(columns) + 1]) == set(columns):
            return None
        return lowered.index(found[0][0]), lowered.index(found[0][1])
    for name in reading.ends:
        if columns.count(name) != 1 or reading.ends[0] == reading.ends[1]:
            sentence = f"`ends` must be two of the columns {columns}, not {reading.ends}"
            raise InvalidArgumentError(sentence, "unknown_name")
    return columns.index(reading.ends[0]), columns.index(reading.ends[1])


def _frame_form(frame: Any, reading: Reading) -> Form:
    if reading.form == "matrix":
        if reading.ends is not None:
            raise InvalidArgumentError("`ends` is for a list of edges", "conflicting_options")
        return FrameForm(frame, reading)
    places = _named_ends(frame, reading)
    if places is None and reading.form is None and not _is_edge_frame(frame, reading):
        return FrameForm(frame, reading)
    _need_two_columns(frame.shape[1])
    return EdgeFrameForm(frame, places or (0, 1), reading)


def _is_edge_frame(frame: Any, reading: Reading) -> bool:
    numeric = [getattr(dtype, "subtype", dtype).kind in "biuf" for dtype in frame.dtypes]
    first = frame.columns[:3].tolist()
    if not all(numeric):
        if len(numeric) > 2 and all(numeric[1:]) and frame.iloc[:, 0].is_unique:
            ask(
                f"column {first[0]!r} could be one end of each edge, or name the rows of a matrix; "
                f"pass `ends={tuple(first[:2])}`, or call `.set_index({first[0]!r})` first"
            )
        if len(numeric) > 2 and numeric[0] and not numeric[1] and not numeric[2]:
            ask(
                f"column {first[0]!r} could be one end of each edge, or its number; "
                f"pass `ends={tuple(first[:2])}` or `ends={tuple(first[1:])}`"
            )
        return True
    rows, columns = frame.shape
    # A table with named columns may have any number of further ones; an array seldom has.
    is_bare = frame.columns.tolist() == list(range(columns))
    if (
        not is_bare
        and rows == columns
        and set(map(str, frame.index)) == set(map(str, frame.columns))
    ):
        return False
    favours_matrix = frame.index.dtype.kind not in "iu" or (is_bare and columns > 3)
    return _is_edge_list(frame.to_numpy(float, na_value=np.nan), reading, favours_matrix)
