"""Runs long calls, so that Ctrl-C and exceptions in callbacks stop them and reach the caller.

An exception cannot cross the library: ctypes would print it and carry on. So a callback stores it
and asks the library to stop. Python runs signal handlers at any instruction, also just outside a
callback's `try`; during a call they are therefore wrapped, and their exceptions stored likewise.
"""

import atexit
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from types import FrameType
from typing import Any, TypeVar

from . import _raw
from ._errors import InvalidArgumentError, call_back
from ._message import Names, check
from ._progress import Progress, Reporter
from ._signals import Handler, replace_handler

T = TypeVar("T")

# The signals whose handlers commonly raise: interrupts, shutdowns and time limits.
_SIGNALS = [
    getattr(signal, name)
    for name in ("SIGINT", "SIGTERM", "SIGALRM", "SIGHUP", "SIGUSR1", "SIGBREAK")
    if hasattr(signal, name)
]
_EXIT_SECONDS = 5


class _Watch:
    def __init__(self, report: Callable[[str, float], None]) -> None:
        self.report = report
        self.error: BaseException | None = None
        self.in_callback = False

    def on_signal(self, handler: Handler, number: int, frame: FrameType | None) -> None:
        try:
            handler(number, frame)
        except BaseException as error:
            if self.in_callback:
                self.in_callback = False
                raise
            if self.error is None:
                self.error = error


class _Current(threading.local):
    """The library calls back only on the thread that called it."""

    watch: _Watch | None = None


class _Calls:
    """The calls under way. At exit Python kills a daemon thread as it enters a callback, and that
    aborts the process if the library is on its stack. So such calls are stopped first."""

    def __init__(self) -> None:
        self.watches: set[_Watch] = set()
        self.exiting_thread: int | None = None

    def add(self, watch: _Watch) -> None:
        self.watches.add(watch)
        if self.exiting_thread not in (None, threading.get_ident()):
            raise SystemExit

    def stop(self) -> None:
        self.exiting_thread, deadline = threading.get_ident(), time.monotonic() + _EXIT_SECONDS
        for watch in list(self.watches):
            watch.error = SystemExit()
        while self.watches and time.monotonic() < deadline:
            time.sleep(0.005)


_current, _calls = _Current(), _Calls()
atexit.register(_calls.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_calls.watches.clear)


def shielded(stop: T, function: Callable[..., T], *arguments: object) -> T:
    """The body of a callback. It gives `stop` once an exception waits to be raised."""
    watch = _current.watch
    if watch is None or watch.error is not None:
        return stop
    try:
        watch.in_callback = True
        result = call_back(function, *arguments)
        watch.in_callback = False
    except BaseException as error:
        watch.in_callback = False
        watch.error = error
        return stop
    return result


def _report(stage: bytes, fraction: float) -> int:
    if _current.watch is not None:
        _current.watch.report(stage.decode(), fraction)
    return 0


# Always given to the library, since Python only notices a signal while it runs Python.
ON_PROGRESS = _raw.degseq_progress_fn(
    lambda _, stage, fraction: shielded(1, _report, stage, fraction)
)


def run(
    function: Callable[..., int],
    *arguments: object,
    progress: Progress = None,
    names: Names = None,
) -> None:
    """Calls the library where it may call back, and raises whatever stopped it."""
    reporter = Reporter(progress)
    watch, outer = _Watch(reporter), _current.watch
    wrapped: list[tuple[int, Handler, Handler]] = []
    try:
        if threading.current_thread() is threading.main_thread():
            for number in _SIGNALS:
                if callable(handler := signal.getsignal(number)):
                    wrapped.append((number, handler, partial(watch.on_signal, handler)))
                    replace_handler(number, wrapped[-1][2])
        _calls.add(watch)
        _current.watch = watch
        status = function(*arguments)
    finally:
        _current.watch = outer
        _calls.watches.discard(watch)
        for number, handler, wrapper in reversed(wrapped):
            if signal.getsignal(number) is wrapper:
                replace_handler(number, handler)
        reporter.close()
    if watch.error is not None:
        try:
            raise watch.error
        finally:
            # The traceback holds this frame; a cycle would keep large handles alive.
            watch.error = None
    check(status, names)


class Exclusive:
    """Gives a handle to one call at a time: another thread waits, and a callback is refused."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._busy = False

    @contextmanager
    def __call__(self, what: str) -> Iterator[None]:
        with self._lock:
            if self._busy:
                sentence = f"a callback must not use the {what} that called it"
                raise InvalidArgumentError(sentence, "reentry")
            try:
                self._busy = True
                yield
            finally:
                self._busy = False

    def __reduce__(self) -> tuple[Any, ...]:
        return Exclusive, ()
