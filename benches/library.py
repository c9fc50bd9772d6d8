"""The few calls of the C ABI that the benchmarks make."""

import ctypes
import os
import time
from array import array
from collections.abc import Callable
from ctypes import (
    POINTER,
    byref,
    c_char_p,
    c_double,
    c_int32,
    c_size_t,
    c_uint32,
    c_uint64,
    c_void_p,
)
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parent.parent
# Another build, such as an earlier release, can be timed in its place.
RELEASE = Path(os.environ.get("DEGSEQ_RELEASE", ROOT / "target" / "release"))
COMMAND = RELEASE / "degseq"
UNDIRECTED, DIRECTED, BIPARTITE = range(3)
Edges = NDArray[np.uint32]
METHODS = {"auto": 0, "switching": 1, "exact": 2, "sequential": 3}
PROGRESS = ctypes.CFUNCTYPE(c_int32, c_void_p, c_char_p, c_double)


class Refusal(Exception):
    """The library returned an error."""


@dataclass
class Run:
    seconds: float
    method: str


def timed(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def row(*cells: object) -> None:
    shown = (f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells)
    print("|", " | ".join(shown), "|", flush=True)


class Library:
    def __init__(self, folder: Path = RELEASE) -> None:
        self.loaded = ctypes.CDLL(str(folder / "libdegseq.so"))
        self.loaded.degseq_last_error.restype = c_char_p
        self.loaded.degseq_graph_report.restype = c_void_p

    def call(self, name: str, *arguments: object) -> None:
        if getattr(self.loaded, f"degseq_{name}")(*arguments) != 0:
            raise Refusal(self.loaded.degseq_last_error().decode())

    def new_graph(self, edges: Edges, kind: int, left: int = 0) -> c_void_p:
        graph, edges = c_void_p(), np.ascontiguousarray(edges, dtype=np.uint32)
        sizes = [c_size_t(size) for size in (int(edges.max()) + 1, left, len(edges))]
        self.call("graph_new", kind, *sizes[:2], edges.ctypes, sizes[2], byref(graph))
        return graph

    def reported(self, graph: int | None, field: str) -> str:
        report, text = c_void_p(self.loaded.degseq_graph_report(c_void_p(graph))), c_char_p()
        self.call("report_get_text", report, field.encode(), byref(text))
        return (text.value or b"").decode()


class Sequence(Library):
    """Degrees in the form that the library takes."""

    def __init__(self, degrees: list[int], folder: Path = RELEASE) -> None:
        super().__init__(folder)
        self.edges = sum(degrees) // 2
        self.array = (c_uint32 * len(degrees)).from_buffer(array("I", degrees))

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
        sampler, graphs = c_void_p(), (c_void_p * count)()
        callback = PROGRESS(lambda *_: watch()) if watch else None
        started = time.perf_counter()
        self.call("sampler_new", self.array, c_size_t(len(self.array)), byref(sampler))
        try:
            self.call("sampler_set_seed", sampler, c_uint64(seed))
            self.call("sampler_set_method", sampler, METHODS[method])
            self.call("sampler_set_connected", sampler, int(connected))
            self.call("sampler_set_threads", sampler, threads)
            self.call("sampler_set_progress", sampler, callback, None)
            self.call(
                "sampler_run_batch",
                sampler,
                c_size_t(count),
                ctypes.cast(graphs, POINTER(c_void_p)),
            )
        finally:
            self.loaded.degseq_sampler_free(sampler)
        seconds = time.perf_counter() - started
        run = Run(seconds, self.reported(graphs[0], "method"))
        for graph in graphs:
            self.loaded.degseq_graph_free(c_void_p(graph))
        return run
