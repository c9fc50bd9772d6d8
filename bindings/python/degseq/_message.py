"""Puts the library's errors and warnings in Python's terms."""

import logging
import sys
import warnings
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import count, takewhile
from pathlib import Path
from types import FrameType
from typing import Any

from . import _errors, _raw
from ._handle import Handle
from ._options import TYPES

Names = Sequence[Hashable] | None
# From an option of the library and its value, the keyword and the value that the caller writes.
Keyword = Callable[[str, object], tuple[str, object]]

LOG = logging.getLogger("degseq")

_PACKAGE = str(Path(__file__).with_name("_"))
_ERRORS: dict[int, type[_errors.DegseqError]] = {
    _raw.DEGSEQ_INVALID_ARGUMENT: _errors.InvalidArgumentError,
    _raw.DEGSEQ_NOT_GRAPHICAL: _errors.NotGraphicalError,
    _raw.DEGSEQ_NOT_CONNECTABLE: _errors.NotConnectableError,
    _raw.DEGSEQ_TOO_LARGE: _errors.TooLargeError,
    _raw.DEGSEQ_OUT_OF_MEMORY: _errors.OutOfMemoryError,
    _raw.DEGSEQ_OUT_OF_REACH: _errors.OutOfReachError,
    _raw.DEGSEQ_SYSTEM_ERROR: _errors.OperatingSystemError,
}


def _option_value(name: str, text: bytes | None) -> object:
    if text is None:
        return None
    if TYPES.get(name, ("",))[0] in ("columns", "column-list") and b"," in text:
        return tuple(_option_value("", key) for key in text.split(b","))
    if name in ("separator", "relation"):
        return text.decode()
    if text in (b"true", b"false"):
        return text == b"true"
    for number in (int, float):
        try:
            return number(text)
        except ValueError:
            pass
    return text.decode()


def _part(
    message: Any, index: int, names: Names, keyword: Keyword | None
) -> tuple[str, str | None, object]:
    """The words of a part, and for a detail its name and value."""
    words = _raw.degseq_message_part_text(message, index).decode()
    name = (_raw.degseq_message_part_name(message, index) or b"").decode() or None
    number = _raw.degseq_message_part_number(message, index)
    match _raw.degseq_message_part_type(message, index):
        case _raw.DEGSEQ_PART_VERTEX if names is not None and number < len(names):
            return repr(names[number]), name, names[number]
        case _raw.DEGSEQ_PART_VERTEX | _raw.DEGSEQ_PART_EDGE | _raw.DEGSEQ_PART_COUNT:
            return words, name, number
        case _raw.DEGSEQ_PART_OPTION:
            value = _option_value(name or "", _raw.degseq_message_part_value(message, index))
            if keyword and name:
                name, value = keyword(name, value)
            shown = "format" if name == "output_format" else name
            return f"`{shown}`" if value is None else f"`{shown}={value!r}`", name, value
    return words, name, words


def read_message(
    message: Any, names: Names, keyword: Keyword | None
) -> tuple[str, str, dict[str, object]]:
    """The sentence, the kind and the details."""
    parts = [
        _part(message, i, names, keyword) for i in range(_raw.degseq_message_part_count(message))
    ]
    details: dict[str, object] = {}
    for _, name, value in parts:
        if name:
            details.setdefault(name, value)
    kind = _raw.degseq_message_kind(message).decode()
    return "".join(part[0] for part in parts), kind, details


def listed(
    get: Any, owner: object, names: Names, keyword: Keyword | None = None
) -> Iterator[_errors.DegseqWarning]:
    """The messages that `get` lends by index, until it gives NULL."""
    for message in takewhile(bool, (get(owner, index) for index in count())):
        yield _errors.DegseqWarning(*read_message(message, names, keyword))


def check(status: int, names: Names = None, keyword: Keyword | None = None) -> None:
    """Raises the error of the call that has just returned `status` on this thread."""
    if status == _raw.DEGSEQ_OK:
        return
    message = Handle.at(_raw.degseq_last_message(), _raw.degseq_message_free)
    text, kind, details = read_message(message, names, keyword)
    error = _errors.MissingFileError if kind == "file_not_found" else _ERRORS.get(status)
    raise (error or _errors.DegseqError)(text, kind, details)


def warn(found: Iterable[_errors.DegseqWarning]) -> None:
    """Issues warnings at the first line that is not ours."""
    for warning in found:
        frame: FrameType | None = sys._getframe()
        level = 1
        while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
            frame, level = frame.f_back, level + 1
        warnings.warn(warning, stacklevel=level)
