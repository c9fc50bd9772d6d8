"""Writes graphs and degrees to files, as the command does."""

import io
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any, Unpack, overload

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import apply_settings, as_flag, as_path, as_text, refuse_unknown, wrong_type
from ._errors import DegseqWarning, InvalidArgumentError
from ._forms import FormOptions, as_column, as_form
from ._graph import Graph, graph_handle
from ._handle import Handle, copied, pointer, strings
from ._integers import Degrees, as_degrees, is_missing
from ._message import Names, check, listed, warn
from ._optional import is_instance
from ._reading import File, FileGraph

# The formats that declare vertices and a direction, by their names and their endings.
_DECLARING = re.compile(r"(?:^|\.)(graphml|gml|gexf|dot|gv|pajek|net|paj)(\.gz)?$", re.IGNORECASE)


def _texts(values: Iterable[object], what: str) -> tuple[Any, int]:
    return strings(as_text("" if is_missing(value) else str(value), what) for value in values)


def _as_numbers(column: NDArray[Any]) -> NDArray[np.float64] | None:
    """With NaN for what is missing, if a float holds each value."""
    if column.dtype == object:
        column = as_column([np.nan if is_missing(value) else value for value in column])
    if column.dtype.kind not in "iuf" or (np.abs(column) >= 2**53).any():
        return None
    return column.astype(float)


def _add_vertex_columns(handle: Handle, columns: Mapping[Any, NDArray[Any]]) -> None:
    for name, column in columns.items():
        place = handle, _raw.DEGSEQ_OF_VERTICES, as_text(str(name), "a column's name").encode()
        cells = column.tolist()
        if all(isinstance(cell, bool | np.bool_) or is_missing(cell) for cell in cells):
            cells = [None if is_missing(cell) else str(cell).lower() for cell in cells]
        elif (numbers := _as_numbers(column)) is not None:
            check(_raw.degseq_graph_set_numbers(*place, pointer(numbers), len(numbers)))
            continue
        check(_raw.degseq_graph_set_texts(*place, *_texts(cells, str(name))))


def _with_arcs(graph: Graph, is_gml: bool) -> tuple[Handle, dict[str, NDArray[Any]]]:
    """A two-mode digraph as a plain one, and the attributes that then mark its sides."""
    sides = np.array(graph.sides)
    return graph_handle(graph._as_digraph()), {
        "bipartite": sides,
        "type": sides if is_gml else sides == 1,
    }


def _beside_ids(
    columns: dict[Any, NDArray[Any]], graph: Graph, key: str
) -> dict[Any, NDArray[Any]]:
    """The nodes of NetworkX are their own ids, which an attribute called `key` would displace."""
    if key not in columns or list(map(str, columns[key])) == list(map(str, graph.labels)):
        return columns
    free = f"node_{key}"
    while free in columns:
        free += "_"
    sentence = f"this format calls the column `{key}` `{free}`"
    warn([DegseqWarning(sentence, "column_renamed", {"column": key, "name": free})])
    return {free if name == key else name: column for name, column in columns.items()}


def _writer(names: Names, settings: dict[str, str]) -> Handle:
    writer = Handle(_raw.degseq_writer, _raw.degseq_writer_free)
    check(_raw.degseq_writer_new(writer.out))
    apply_settings(_raw.degseq_writer_set, writer, settings)
    if names is not None:
        check(_raw.degseq_writer_set_labels(writer, *_texts(names, "a vertex's name")))
    return writer


def _write(function: Any, writer: Handle, *what: object, file: Any, names: Names) -> str | None:
    path = None if file is None or hasattr(file, "write") else as_path(file, "file")
    check(function(writer, *what, path), names)
    warn(listed(_raw.degseq_writer_warning, writer, names))
    if path is not None:
        return None
    start, count = _raw.degseq_writer_bytes(writer), _raw.degseq_writer_byte_count(writer)
    contents = copied(start, count, np.uint8).tobytes()
    if file is None:
        return contents.decode()
    is_text = isinstance(file, io.TextIOBase) or hasattr(file, "encoding")
    file.write(contents.decode() if is_text else contents)
    return None


@overload
def write_graph(
    graph: Any,
    file: None = None,
    *,
    format: str | None = None,
    like: Graph | None = None,
    **options: Unpack[FormOptions],
) -> str: ...
@overload
def write_graph(
    graph: Any,
    file: File,
    *,
    format: str | None = None,
    like: Graph | None = None,
    **options: Unpack[FormOptions],
) -> None: ...
def write_graph(
    graph: Any,
    file: File | None = None,
    *,
    format: str | None = None,
    like: Graph | None = None,
    **options: Unpack[FormOptions],
) -> str | None:
    """Write a graph with its names and its attributes, whole or not at all.

    Parameters
    ----------
    graph : object
        Any graph that `rewire_graph` takes.
    file : path or file object, optional
        Without one, the text is returned.
    format : str, optional
        One of ``degseq_names("formats")``. By default the path's ending decides, or else "edges".
    like : Graph, optional
        What `read_graph` gave, if `graph` is a rewiring of it. The labels, the cells and the layout
        are then that file's, as in ``degseq rewire``.
    **options
        `kind`, `form`, `ends` and `simplify`, as for `graph_rewirer`.

    Examples
    --------
    >>> print(degseq.write_graph([("ann", "bo", {"weight": 2})], format="csv"), end="")
    source,target,weight
    ann,bo,2
    """
    refuse_unknown(options, FormOptions)
    form = as_form(graph, options)
    names, handle = form.graph.names, form.handle()
    settings = {} if format is None else {"format": as_text(format, "format")}
    of_vertices = form.vertex_columns()
    path = os.fsdecode(file) if isinstance(file, str | os.PathLike) else ""
    if declaring := _DECLARING.search(format or path):
        is_gml = declaring[1].lower() == "gml"
        if is_instance(graph, "networkx", "Graph"):
            of_vertices = _beside_ids(of_vertices, form.graph, "label" if is_gml else "id")
        if form.graph.source_mark is not None:
            handle, sides = _with_arcs(form.graph, is_gml)
            names, of_vertices = tuple(form.graph.labels), sides | of_vertices
    writer = _writer(names if like is None else None, settings)
    if like is None:
        _add_vertex_columns(handle, of_vertices)
        for name, column in form.columns().items():
            title = as_text(str(name), "a column's name").encode()
            check(_raw.degseq_writer_add_column(writer, title, *_texts(column.tolist(), str(name))))
    elif not isinstance(like, FileGraph):
        wrong_type("like", "a graph that `read_graph` gave in this process", like)
    elif _outline(like) != _outline(form.graph):
        raise InvalidArgumentError("`graph` is not a rewiring of `like`", "conflicting_options")
    else:
        check(_raw.degseq_writer_set_file(writer, like.file))
    return _write(_raw.degseq_writer_write_graph, writer, handle, file=file, names=names)


def _outline(graph: Graph) -> tuple[object, ...]:
    return graph.kind, graph.vertex_count, graph.left_count, graph.edge_count, graph.names


@overload
def write_degrees(degrees: Degrees, file: None = None, *, histogram: bool | None = None) -> str: ...
@overload
def write_degrees(degrees: Degrees, file: File, *, histogram: bool | None = None) -> None: ...
def write_degrees(
    degrees: Degrees, file: File | None = None, *, histogram: bool | None = None
) -> str | None:
    """Write degrees, one on each line, with their names if they have any.

    Parameters
    ----------
    degrees : iterable
        As for `graph_sampler`.
    file : path or file object, optional
        Without one, the text is returned.
    histogram : bool, optional
        Whether to write ``degree count`` rows, as the ending ``.distrib`` does.

    Examples
    --------
    >>> degseq.write_degrees([2, 1, 1], "degrees.txt")
    >>> degseq.read_degrees("degrees.txt")
    array([2, 1, 1])
    """
    values, names = as_degrees(degrees)
    settings = {} if histogram is None else {"histogram": str(int(as_flag(histogram, "histogram")))}
    writer = _writer(names, settings)
    what = pointer(values), len(values)
    return _write(_raw.degseq_writer_write_degrees, writer, *what, file=file, names=names)
