"""The few calls of the C ABI that the benchmarks make."""

import ctypes
import time
from collections.abc import Callable
from ctypes import POINTER, byref, c_char_p, c_double, c_int32, c_size_t, c_uint32, c_uint64, c_void_p
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = ROOT / "target" / "release"
METHODS = {"auto": 0, "switching": 1, "exact": 2, "sequential": 3}
PROGRESS = ctypes.CFUNCTYPE(c_int32, c_void_p, c_char_p, c_double)


class Refusal(Exception):
    """The library returned an error."""


@dataclass
class Run:
    seconds: float
    method: str


def read_degrees(path: Path) -> list[int]:
    """One degree a line or, for the ending .distrib, `degree count` rows."""
    numbers = [int(word) for word in path.read_text().split()]
    if path.suffix != ".distrib":
        return numbers
    return [degree for degree, count in zip(numbers[::2], numbers[1::2], strict=True) for _ in range(count)]


class Sequence:
    """Degrees in the form that the library takes."""

    def __init__(self, degrees: list[int]) -> None:
        self.edges = sum(degrees) // 2
        self.array = (c_uint32 * len(degrees))()
        self.array[:] = degrees
        self.library = ctypes.CDLL(str(RELEASE / "libdegseq.so"))
        self.library.degseq_last_error.restype = c_char_p
        self.library.degseq_graph_report.restype = c_void_p

    def call(self, name: str, *arguments: object) -> None:
        if getattr(self.library, f"degseq_{name}")(*arguments) != 0:
            raise Refusal(self.library.degseq_last_error().decode())

    def sample(
        self,
        seed: int,
        method: str,
        connected: bool,
        count: int = 1,
        threads: int = 1,
        watch: Callable[[], bool] | None = None,
    ) -> Run:
        """Times everything from the bare degrees to the edges. `watch` returns true to cancel."""
        sampler, graphs, name = c_void_p(), (c_void_p * count)(), c_char_p()
        callback = PROGRESS(lambda *_: watch()) if watch else None
        started = time.perf_counter()
        self.call("sampler_new", self.array, c_size_t(len(self.array)), byref(sampler))
        try:
            self.call("sampler_set_seed", sampler, c_uint64(seed))
            self.call("sampler_set_method", sampler, METHODS[method])
            self.call("sampler_set_connected", sampler, int(connected))
            self.call("sampler_set_threads", sampler, threads)
            self.call("sampler_set_progress", sampler, callback, None)
            self.call("sampler_run_batch", sampler, c_size_t(count), ctypes.cast(graphs, POINTER(c_void_p)))
        finally:
            self.library.degseq_sampler_free(sampler)
        seconds = time.perf_counter() - started
        report = c_void_p(self.library.degseq_graph_report(c_void_p(graphs[0])))
        self.call("report_get_text", report, b"method", byref(name))
        run = Run(seconds, (name.value or b"").decode())
        for graph in graphs:
            self.library.degseq_graph_free(c_void_p(graph))
        return run
