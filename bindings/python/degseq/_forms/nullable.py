"""Makes frames of pandas' nullable types, which hold an array and a mask for each column."""

import gc
from contextlib import suppress
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._optional import require

_ARRAYS = {"b": "BooleanArray", "i": "IntegerArray", "u": "IntegerArray", "f": "FloatingArray"}


def _array_type(dtype: Any) -> Any:
    return getattr(require("pandas").arrays, _ARRAYS[dtype.kind])


def is_nullable(dtype: Any) -> bool:
    if isinstance(dtype, np.dtype) or dtype.kind not in _ARRAYS:
        return False
    return dtype.construct_array_type() is _array_type(dtype)


def _checked(columns: NDArray[Any], index: Any, header: Any) -> Any:
    arrays = map(_array_type(columns.dtype), columns, np.zeros(columns.shape, bool))
    frame = require("pandas").DataFrame(dict(enumerate(arrays)), index, copy=False)
    frame.columns = header
    return frame


def _unchecked(columns: NDArray[Any], index: Any, header: Any) -> Any:
    """The public constructors check each column, which takes ten times as long as a rewiring."""
    internals = require("pandas.core.internals.managers")
    block = require("pandas.core.internals.blocks").ExtensionBlock
    arrays = map(_array_type(columns.dtype)._simple_new, columns, np.zeros(columns.shape, bool))
    places = map(internals.BlockPlacement, range(len(columns)))
    blocks = tuple(map(block, arrays, places, repeat(2)))
    manager = internals.BlockManager(blocks, [header.view(), index.view()], verify_integrity=False)
    return require("pandas").DataFrame._from_mgr(manager, manager.axes)


def nullable_frame(matrix: NDArray[Any], index: Any, header: Any) -> Any:
    """The frame takes over `matrix`, in which nothing is missing."""
    # So many new objects set off collections of the whole heap, which would take most of the time.
    collects = gc.isenabled()
    try:
        gc.disable()
        if require("pandas").__version__.startswith("3."):
            with suppress(AttributeError, ImportError, TypeError):
                return _unchecked(matrix.T, index, header)
        return _checked(matrix.T, index, header)
    finally:
        if collects:
            gc.enable()
