"""Finds and loads the shared library. ctypes releases the GIL during every call to it."""

import ctypes
import os
import sys
from pathlib import Path
from typing import Any

_FILE = {"darwin": "libdegseq.dylib", "win32": "degseq.dll"}.get(sys.platform, "libdegseq.so")
_PATH = os.environ.get("DEGSEQ_LIBRARY") or str(Path(__file__).with_name(_FILE))

try:
    _LIBRARY = ctypes.CDLL(_PATH)
except OSError as error:
    raise ImportError(
        f"cannot load degseq's library ({error}): install the package with pip, "
        "or set DEGSEQ_LIBRARY to the library's path"
    ) from None


def opaque(name: str) -> Any:
    """The type of a pointer to a handle. ctypes refuses one of another type in its place."""
    return ctypes.POINTER(type(name, (ctypes.Structure,), {}))


def declare(name: str, result: Any, *parameters: Any) -> Any:
    try:
        function = _LIBRARY[name]
    except AttributeError:
        raise ImportError(f"{_PATH} is older than this package: it lacks {name}") from None
    function.restype, function.argtypes = result, parameters
    return function


def require_abi(wanted: int) -> None:
    found = declare("degseq_abi_version", ctypes.c_uint32)()
    if found != wanted:
        raise ImportError(f"{_PATH} has ABI version {found}, but this package needs {wanted}")
