"""Ownership of the library's handles, and arrays in the form that it takes."""

import ctypes
from collections.abc import Callable, Iterable
from functools import partial
from operator import attrgetter
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

_POINTERS: dict[str, Any] = {
    "u": ctypes.POINTER(ctypes.c_uint32),
    "f": ctypes.POINTER(ctypes.c_double),
}


class Handle:
    """A pointer that is freed with its last reference. It is NULL until a call fills `out`."""

    def __init__(self, pointer_type: Any, free: Callable[[Any], None]) -> None:
        self._as_parameter_ = pointer_type()
        self._release = partial(free, self._as_parameter_)
        # Callbacks that the library may call for as long as the handle lives.
        self.callbacks: list[object] = []

    @classmethod
    def at(cls, place: Any, free: Callable[[Any], None]) -> "Handle":
        """The owner of a pointer, which may be an item of an array that a call will fill."""
        return cls(lambda: place, free)

    @property
    def out(self) -> Any:
        return ctypes.byref(self._as_parameter_)

    # No line of Python runs in it. Ctrl-C could fall in one, and a finaliser drops its exceptions.
    __del__ = property(attrgetter("_release"))

    def __reduce__(self) -> NoReturn:
        raise TypeError("a handle of the library cannot be pickled or copied")


def pointer(array: NDArray[np.uint32] | NDArray[np.float64]) -> Any:
    """The address of a C-contiguous array. The pointer keeps the array alive."""
    return array.ctypes.data_as(_POINTERS[array.dtype.kind])


def strings(texts: Iterable[str]) -> tuple[Any, int]:
    """A C array of strings, and its length."""
    encoded = [text.encode(errors="replace") for text in texts]
    return (ctypes.c_char_p * len(encoded))(*encoded), len(encoded)


def copied(start: Any, count: int, dtype: type[np.generic]) -> NDArray[Any]:
    """A copy of `count` numbers that the library lends."""
    array = np.empty(count, dtype)
    if count:
        ctypes.memmove(array.ctypes.data, start, array.nbytes)
    return array
