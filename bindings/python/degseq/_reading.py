"""Reads graphs and degrees from files, as the command does."""

import ctypes
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO, Any, Unpack

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import apply_settings, as_path, as_text, listing, refuse_unknown, wrong_type
from ._graph import Graph, Origin, empty_graph_handle, objects, read_graph_handle
from ._handle import Handle, copied
from ._integers import refuse_repeated_names
from ._message import LOG, check, listed, warn
from ._options import DegreeReadRows, ReadRows
from ._progress import Progress
from ._report import Report
from ._table import read_table, table_handle
from ._watch import ON_PROGRESS, run

File = str | os.PathLike[str] | IO[str] | IO[bytes]

# Digits after a zero, as in 007, are a code and not a number.
_INTEGER = re.compile(r"-?(0|[1-9][0-9]*)")
_REAL = re.compile(r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")


class ReadOptions(ReadRows, total=False):
    format: str | None


class DegreeReadOptions(ReadOptions, DegreeReadRows, total=False):
    pass


@dataclass(frozen=True, eq=False, repr=False)
class FileGraph(Graph):
    """A graph that remembers its file's layout, for `write_graph`. A pickle is a plain graph."""

    file: Handle | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Graph, tuple(getattr(self, name) for name in Graph.__dataclass_fields__)


def _setting(value: object, name: str) -> str:
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, int | np.integer):
        return str(value)
    if isinstance(value, os.PathLike):
        return as_text(os.fsdecode(value), name)
    if isinstance(value, tuple | list | range | np.ndarray):
        return ",".join(_setting(item, name) for item in value)
    return as_text(value, name)


def _add(reader: Handle, file: Any) -> None:
    if not hasattr(file, "read"):
        check(_raw.degseq_reader_add_path(reader, as_path(file, "file")))
        return
    contents, name = file.read(), getattr(file, "name", None)
    if isinstance(contents, str):
        contents = contents.encode(errors="surrogateescape")
    if not isinstance(contents, bytes):
        wrong_type("file", "a path or an open file", file)
    start = ctypes.cast(contents, ctypes.POINTER(ctypes.c_uint8))  # type: ignore[arg-type]
    hint = name.encode(errors="replace") if isinstance(name, str) else None
    check(_raw.degseq_reader_add_bytes(reader, start, len(contents), hint))


def _texts(start: Any, count: int) -> list[str]:
    return [text.decode() for text in start[:count]] if count else []


def _read(
    function: Any, files: list[File], options: Mapping[str, object], progress: Progress
) -> tuple[Handle, tuple[str, ...] | None]:
    """The contents, and the names of the vertices."""
    refuse_unknown(options, DegreeReadOptions)
    reader = Handle(_raw.degseq_reader, _raw.degseq_reader_free)
    check(_raw.degseq_reader_new(reader.out))
    settings = {name: _setting(value, name) for name, value in options.items() if value is not None}
    apply_settings(_raw.degseq_reader_set, reader, settings)
    for file in files:
        _add(reader, file)
    found = Handle(_raw.degseq_file, _raw.degseq_file_free)
    run(function, reader, ON_PROGRESS, None, found.out, progress=progress)
    names = tuple(_texts(_raw.degseq_file_labels(found), _raw.degseq_file_label_count(found)))
    for note in listed(_raw.degseq_file_note, found, names or None):
        LOG.info("%s", note)
    warn(listed(_raw.degseq_file_warning, found, names or None))
    return found, names or None


def _column(cells: list[str]) -> NDArray[Any]:
    if all(map(_INTEGER.fullmatch, cells)):
        fits = max(map(len, cells), default=0) <= 18
        return np.array(cells, np.int64) if fits else objects(cells)
    if all(map(_REAL.fullmatch, filter(None, cells))) and any(cells):
        return np.array([cell or "nan" for cell in cells], np.float64)
    return objects(cells)


@listing(ReadRows)
def read_graph(file: File, *, progress: Progress = None, **options: Unpack[ReadOptions]) -> Graph:
    r"""Read a graph as the command does. A file that could mean two things is an error.

    Parameters
    ----------
    file : path or file object
    progress : bool or callable, optional
    format : str, optional
        Short for `input_format`.
    **options

    Returns
    -------
    Graph
        Its `names` are text. Its `columns` are numbers where every cell is one. Its report has
        the ``"format"``, ``"dropped_loops"`` and ``"dropped_repeats"``.

    Examples
    --------
    >>> from io import StringIO
    >>> graph = degseq.read_graph(StringIO("source,target,weight\nann,bo,2.5\nbo,cy,1\n"))
    >>> graph.names, graph.columns["weight"].tolist()
    (('ann', 'bo', 'cy'), [2.5, 1.0])
    """
    found, names = _read(_raw.degseq_reader_read_graph, [file], options, progress)
    handle = empty_graph_handle()
    check(_raw.degseq_file_graph(found, handle.out))
    graph = read_graph_handle(handle, names)
    columns: dict[str, NDArray[Any]] = {}
    for place in range(_raw.degseq_file_column_count(found)):
        name = _raw.degseq_file_column_name(found, place).decode()
        while name in columns:
            name += "_"
        columns[name] = _column(_texts(_raw.degseq_file_column(found, place), graph.edge_count))
    report = Report(
        format=_raw.degseq_file_format(found).decode(),
        dropped_loops=_raw.degseq_file_dropped_loops(found),
        dropped_repeats=_raw.degseq_file_dropped_repeats(found),
    )
    table = table_handle()
    check(_raw.degseq_graph_columns(handle, _raw.DEGSEQ_OF_VERTICES, table.out))
    read = {"report": report, "columns": columns, "vertex_columns": dict(read_table(table, True))}
    LOG.info("%s", _raw.degseq_file_reading(found).decode())
    source = (_raw.degseq_file_source(found) or b"").decode()
    origin = Origin(source, bool(_raw.degseq_file_is_assumed(found)))
    return FileGraph(**{**vars(graph), **read, "origin": origin}, file=found)


@listing(DegreeReadRows)
def read_degrees(
    file: File,
    second_file: File | None = None,
    *,
    progress: Progress = None,
    **options: Unpack[DegreeReadOptions],
) -> Any:
    r"""Read degrees as the command does, or take those of a graph file.

    Parameters
    ----------
    file : path or file object
    second_file : path or file object, optional
        The in-degrees or the second side, if they have a file of their own.
    progress : bool or callable, optional
    **options

    Returns
    -------
    numpy.ndarray or dict, or a pair of these
        A dict if the vertices have names; a pair if the degrees are directed or bipartite.

    Examples
    --------
    >>> from io import StringIO
    >>> degseq.read_degrees(StringIO("name,degree\nann,1\nbo,2\ncy,1\n"))
    {'ann': 1, 'bo': 2, 'cy': 1}
    >>> degseq.read_degrees(StringIO("1 2\n3 1\n"), histogram=True)
    array([1, 1, 3])
    """
    files = [file] if second_file is None else [file, second_file]
    found, names = _read(_raw.degseq_reader_read_degrees, files, options, progress)
    kind = _raw.degseq_file_kind(found)

    def side(number: int, first: int = 0) -> Any:
        count = _raw.degseq_file_degree_count(found, number)
        degrees = copied(_raw.degseq_file_degrees(found, number), count, np.uint32)
        if names is None:
            return degrees.astype(np.int64)
        labels = names[first : first + count]
        refuse_repeated_names(labels, "file")
        return dict(zip(labels, degrees.tolist(), strict=True))

    left = side(0)
    if kind == _raw.DEGSEQ_UNDIRECTED:
        return left
    return left, side(1, len(left) if kind == _raw.DEGSEQ_BIPARTITE else 0)
