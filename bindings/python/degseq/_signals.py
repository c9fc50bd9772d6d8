"""Changes Python's handler of a signal, and leaves the process's own alone."""

import ctypes
import os
import signal
from collections.abc import Callable
from types import FrameType

Handler = Callable[[int, FrameType | None], object]

# More than any platform's `struct sigaction` takes. It is only carried, never read.
_Action = ctypes.c_uint64 * 64
_sigaction = ctypes.CDLL(None).sigaction if os.name == "posix" else lambda *_: -1


def replace_handler(number: int, handler: Handler) -> None:
    """`signal.signal` also displaces a handler written in C, and its flags: they are put back."""
    action = _Action()
    is_saved = _sigaction(number, None, action) == 0
    try:
        signal.signal(number, handler)
    finally:
        if is_saved:
            _sigaction(number, action, None)
