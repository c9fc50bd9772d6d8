"""Numbered streams of graphs, and lazy stretches of them."""

import os
import time
from collections import deque
from typing import Any, Generic, Self, TypeVar

from . import _raw
from ._arguments import Seed, as_index, as_seed, as_whole
from ._handle import Handle
from ._message import check, warn
from ._progress import Progress, Reporter
from ._report import Report
from ._source import Source
from ._watch import Exclusive, run

T = TypeVar("T")

# An ensemble draws ahead in batches, which grow until they take this long or are this large.
_BATCH_SECONDS = 0.1
_BATCH_SIZE = 1 << 21
_BATCH_COUNT = 1024


class Sampler(Generic[T]):
    """An endless stream of independent graphs, which keeps its set-up between draws.

    It comes from `graph_sampler`, `graph_rewirer`, `directed_sampler` or `bipartite_sampler`.
    Graph number i depends only on the input, the options, the seed and i. A sampler pickles and
    goes on where it was; threads that share one take turns.

    Attributes
    ----------
    seed : int
    next_index : int
        The number of the graph that `next` gives. It may be set.
    report : Report or None
        The report on the graph that was drawn last.

    Examples
    --------
    >>> sampler = degseq.graph_sampler([2, 2, 2, 2, 1, 1], seed=1)
    >>> first, second = next(sampler), next(sampler)
    >>> bool((sampler.sample(1).edges == second.edges).all())
    True
    """

    def __init__(self, source: Source, seed: Seed, first_index: int) -> None:
        self._source, self._seed = source, as_seed(seed)
        self.next_index = as_index(first_index, "first_index")
        self.report: Report | None = None
        self._exclusive = Exclusive()
        self._handle: Handle | None = source.open(self._seed)

    @property
    def seed(self) -> int:
        """The seed that repeats this stream."""
        return self._seed

    def _draw(self, first: int, count: int, progress: Progress) -> list[Handle]:
        """The graphs stay in the library until they are wanted, and are then copied only once."""
        source = self._source
        if self._handle is None:
            self._handle = source.open(self._seed)
        places = (_raw.degseq_graph * count)()
        graphs = [Handle.at(place, _raw.degseq_graph_free) for place in places]
        check(source.calls.set_next_index(self._handle, first))
        arguments = self._handle, count, places
        run(source.calls.run_batch, *arguments, progress=progress, names=source.names)
        return graphs

    def _deliver(self, graph: Handle, warned: set[str]) -> T:
        """Warns once of each kind, however many graphs share it."""
        result: T
        result, report = self._source.present(graph)
        self.report = report
        if report.warnings:
            fresh = [warning for warning in report.warnings if warning.kind not in warned]
            warned.update(warning.kind for warning in fresh)
            warn(fresh)
        return result

    def sample(self, index: int, *, progress: Progress = None) -> T:
        """Draw graph number `index`, and leave `next_index` alone. It suits ``Pool.map``."""
        with self._exclusive("sampler"):
            [graph] = self._draw(as_index(index, "index"), 1, progress)
        return self._deliver(graph, set())

    def next_graphs(self, count: int, *, progress: Progress = None) -> list[T]:
        """Draw the next `count` graphs, as a list. After an error the stream is where it was."""
        count = as_whole(count, "count")
        with self._exclusive("sampler"):
            first = as_index(self.next_index, "next_index")
            graphs = deque(self._draw(first, count, progress))
            self.next_index = first + count
        warned: set[str] = set()
        return [self._deliver(graphs.popleft(), warned) for _ in range(count)]

    def next_graph(self, *, progress: Progress = None) -> T:
        """Draw the next graph, as `next` does."""
        return self.next_graphs(1, progress=progress)[0]

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T:
        return self.next_graph()

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_handle": None, "_exclusive": Exclusive()}

    def __repr__(self) -> str:
        return f"<degseq.Sampler: seed {self.seed}, next index {self.next_index}>"


class Ensemble(Generic[T]):
    """A lazy iterator over a number of independent graphs; `len` counts those that are left.

    It draws a little ahead, on all the threads that it was given, so memory does not grow with
    the number. It pickles. After an error or an interrupt it goes on where it was.

    Attributes
    ----------
    seed : int
    report : Report or None
        The report on the graph that was given last.

    Examples
    --------
    >>> ensemble = degseq.sample_graphs([2] * 8, 10**9, seed=1)
    >>> next(ensemble).edge_count, len(ensemble)
    (8, 999999999)
    """

    def __init__(self, sampler: Sampler[T], count: int, progress: Progress) -> None:
        self._sampler, self._reporter = sampler, Reporter(progress)
        self._count = self._left = as_whole(count, "count", highest=2**63 - 1)
        self._end = sampler.next_index + self._count
        as_index(self._end, "first_index + count")
        self._ready: deque[Handle] = deque()
        self._warned: set[str] = set()
        threads = int(sampler._source.settings.get("threads", 1))
        self._batch = min(threads or os.cpu_count() or 1, _BATCH_COUNT)

    @property
    def seed(self) -> int:
        """The seed that repeats this ensemble."""
        return self._sampler.seed

    @property
    def report(self) -> Report | None:
        """The report on the graph that was given last."""
        return self._sampler.report

    def _report_progress(self, *_: object) -> None:
        self._reporter("sampling", 1 - self._left / self._count)

    def _draw_ahead(self) -> None:
        started, count = time.perf_counter(), min(self._batch, self._left)
        progress = self._reporter if self._count == 1 else self._report_progress
        self._ready.extend(self._sampler._draw(self._end - self._left, count, progress))
        is_small = 2 * count <= min(_BATCH_COUNT, _BATCH_SIZE / (1 + self._sampler._source.size))
        if is_small and time.perf_counter() - started < _BATCH_SECONDS / 2:
            self._batch *= 2

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T:
        with self._sampler._exclusive("ensemble"):
            if not self._left:
                raise StopIteration
            try:
                if not self._ready:
                    self._draw_ahead()
                result = self._sampler._deliver(self._ready[0], self._warned)
            except BaseException:
                self._reporter.close()
                raise
            # In this order, an interrupt cannot fall between the two.
            self._left -= 1
            self._ready.popleft()
            if not self._left:
                self._sampler._handle = None
                self._report_progress()
                self._reporter.close()
            return result

    def __len__(self) -> int:
        return self._left

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_ready": deque(), "_reporter": Reporter(self._reporter.progress)}

    def __repr__(self) -> str:
        return f"<degseq.Ensemble: {self._left} of {self._count} graphs left, seed {self.seed}>"
