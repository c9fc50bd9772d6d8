"""Asks the library's judge how to read a table or a graph, and puts its words in Python's terms."""

import numbers
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .. import _raw
from .._arguments import apply_settings
from .._errors import DegseqWarning, InvalidArgumentError
from .._graph import KIND_NAMES, KINDS, Edges, Kind, Origin
from .._handle import Handle, copied, pointer, strings
from .._integers import is_missing
from .._message import check, listed, warn
from .form import Positions, Reading
from .tables import ArrayTable, Table

# The kinds of error that programs know from this package.
_ERROR_KINDS = {
    "ambiguous_format": "ambiguous_input",
    "ambiguous_ends": "ambiguous_input",
    "names_differ": "ambiguous_input",
    "no_sides": "ambiguous_input",
    "not_square": "wrong_shape",
}
# A longer frame is first judged by this many rows, as only a matrix needs the names of all.
_FIRST_ROWS = 10_000


class Verdict(NamedTuple):
    is_matrix: bool
    kind: Kind
    ends: tuple[int, int]
    name_columns: int
    # The row of each column of an adjacency matrix, or the side of each vertex of a graph.
    places: Positions
    origin: Origin
    warnings: tuple[DegseqWarning, ...]


def _texts(values: Iterable[object]) -> tuple[Any, int]:
    return strings("" if is_missing(v) else str(v).replace("\0", "\ufffd") for v in values)


class _Judge:
    def __init__(
        self, holder: int, rows: int, header: Sequence[Hashable], reading: Reading
    ) -> None:
        self.header, self.handle = header, Handle(_raw.degseq_judge, _raw.degseq_judge_free)
        check(_raw.degseq_judge_new(holder, rows, len(header), self.handle.out))
        simplify = str(reading.simplify).lower()
        self.set(kind=reading.kind, input_format=reading.form, simplify=simplify)

    def set(self, **options: str | None) -> None:
        given = {name: value for name, value in options.items() if value is not None}
        apply_settings(_raw.degseq_judge_set, self.handle, given)

    def name(self, axis: int, names: Iterable[object]) -> None:
        check(_raw.degseq_judge_set_names(self.handle, axis, *_texts(names)))

    def add(self, block: NDArray[Any]) -> None:
        """Columns of numbers, or one of anything."""
        if block.dtype.kind in "biuf":
            cells = np.ascontiguousarray(block.T, float)
            check(_raw.degseq_judge_add_numbers(self.handle, pointer(cells), *block.shape))
            return
        values = block[:, 0].astype(str) if block.dtype.kind in "mM" else block[:, 0]
        if all(isinstance(v, numbers.Real | np.bool_) or is_missing(v) for v in values):
            plain = [np.nan if is_missing(v) else min(max(v, -1e308), 1e308) for v in values]
            self.add(np.array(plain, float)[:, None])
        else:
            check(_raw.degseq_judge_add_texts(self.handle, *_texts(values)))

    def _column(self, key: str) -> Hashable:
        """The library gives a column's number from 1, or its name."""
        if key.isdecimal() and 0 < int(key) <= len(self.header):
            return self.header[int(key) - 1]
        return next((name for name in self.header if str(name) == key), key)

    def _keyword(self, name: str, value: object) -> tuple[str, object]:
        if name in KINDS:
            return "kind", name
        if name == "ends" and isinstance(value, tuple):
            return name, tuple(self._column(str(key)) for key in value)
        return "form" if name == "input_format" else name, value

    def run(self) -> Verdict:
        found = Handle(_raw.degseq_verdict, _raw.degseq_verdict_free)
        try:
            check(_raw.degseq_judge_run(self.handle, found.out), None, self._keyword)
        except InvalidArgumentError as error:
            error.kind = _ERROR_KINDS.get(error.kind, error.kind)
            raise
        count = _raw.degseq_verdict_place_count(found)
        source = _raw.degseq_verdict_source(found).decode()
        return Verdict(
            _raw.degseq_verdict_form(found) == _raw.DEGSEQ_FORM_MATRIX,
            KIND_NAMES[_raw.degseq_verdict_kind(found)],
            (_raw.degseq_verdict_end(found, 0), _raw.degseq_verdict_end(found, 1)),
            _raw.degseq_verdict_name_columns(found),
            copied(_raw.degseq_verdict_places(found), count, np.uint32).astype(np.intp),
            Origin(source, bool(_raw.degseq_verdict_is_assumed(found))),
            tuple(listed(_raw.degseq_verdict_warning, found, None, self._keyword)),
        )


def _warned(verdict: Verdict) -> Verdict:
    warn(verdict.warnings)
    return verdict


def _places(header: list[Hashable], ends: tuple[Hashable, Hashable]) -> tuple[int, int]:
    if ends[0] == ends[1] or any(header.count(name) != 1 for name in ends):
        sentence = f"`ends` must be two of the columns {header}, not {ends}"
        raise InvalidArgumentError(sentence, "unknown_name")
    return header.index(ends[0]), header.index(ends[1])


def _judge_table(table: Table, reading: Reading) -> Verdict:
    is_array = isinstance(table, ArrayTable)
    holder = _raw.DEGSEQ_HOLDER_ARRAY if is_array else _raw.DEGSEQ_HOLDER_FRAME
    header = table.header if table.has_column_names else range(table.shape[1])
    judge = _Judge(holder, table.shape[0], header, reading)
    if table.has_row_names:
        judge.name(_raw.DEGSEQ_AXIS_ROWS, table.row_labels())
    if table.has_column_names:
        judge.name(_raw.DEGSEQ_AXIS_COLUMNS, header)
    for place, block in enumerate(table.blocks()):
        if place == 0 and not is_array:
            judge.add(block[:, :1])
            block = block[:, 1:]
        if block.shape[1]:
            judge.add(block[: _raw.DEGSEQ_JUDGED_ROWS])
    if reading.ends is not None:
        judge.set(ends=",".join(str(place + 1) for place in _places(table.header, reading.ends)))
    verdict = judge.run()
    if verdict.is_matrix or table.has_column_names:
        return verdict
    # The library counts columns from 1.
    source = "the columns {} and {}".format(*verdict.ends)
    for warning in verdict.warnings:
        warning.args = (str(warning).replace(verdict.origin.source, source),)
    return verdict._replace(origin=verdict.origin._replace(source=source))


def judge_table(table: Table, reading: Reading) -> Verdict:
    first_rows = table.shape[1] + _FIRST_ROWS
    if table.shape[0] > first_rows and not isinstance(table, ArrayTable):
        verdict = _judge_table(table.head(first_rows), reading)
        if not verdict.is_matrix:
            return _warned(verdict)
    return _warned(_judge_table(table, reading))


def judge_matrix(shape: tuple[int, int], reading: Reading) -> Verdict:
    """For what its type shows to be a matrix."""
    judge = _Judge(
        _raw.DEGSEQ_HOLDER_ARRAY, shape[0], range(shape[1]), reading._replace(form="matrix")
    )
    return _warned(judge.run())


def judge_graph(
    edges: Edges,
    names: Sequence[Hashable],
    is_directed: bool,
    attributes: Mapping[Any, NDArray[Any]],
    own_attribute: str,
    reading: Reading,
) -> Verdict:
    """`own_attribute` is the one in which the graph's own package marks two sides."""
    holder = _raw.DEGSEQ_HOLDER_DIGRAPH if is_directed else _raw.DEGSEQ_HOLDER_GRAPH
    # A list or an array, such as a position, marks no side, and takes long to spell.
    marks = {
        name: column
        for name, column in attributes.items()
        if not isinstance(column[0], list | tuple | dict | np.ndarray)
    }
    judge = _Judge(holder, len(names), list(marks), reading._replace(form=None))
    if marks:
        judge.name(_raw.DEGSEQ_AXIS_ROWS, names)
        judge.name(_raw.DEGSEQ_AXIS_COLUMNS, marks)
        for column in marks.values():
            judge.add(column[:, None])
        ends, own = pointer(np.ascontiguousarray(edges, np.uint32)), own_attribute.encode()
        check(_raw.degseq_judge_set_edges(judge.handle, ends, len(edges), own))
    try:
        return _warned(judge.run())
    except InvalidArgumentError as error:
        is_unmarked = error.kind == "ambiguous_input" and "ends" not in error.details
        if is_unmarked and reading.kind == "bipartite":
            error.kind = "bad_side"
        raise
