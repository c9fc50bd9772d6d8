"""Ownership of the library's handles, and arrays in the form that it takes."""

import ctypes
from collections.abc import Callable, Iterable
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
        self._free = free
        # Callbacks that the library may call for as long as the handle lives.
        self.callbacks: list[object] = []

    @classmethod
    def at(cls, place: Any, free: Callable[[Any], None]) -> "Handle":
        """The owner of whatever a call puts in `place`, an item of an array of pointers."""
        return cls(lambda: place, free)

    @property
    def out(self) -> Any:
        return ctypes.byref(self._as_parameter_)

    def __del__(self) -> None:
        self._free(self._as_parameter_)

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
