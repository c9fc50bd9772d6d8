"""Recipes for the library's samplers and rewirers. A recipe pickles, where a handle does not."""

from abc import ABC, abstractmethod
from collections.abc import Hashable
from typing import Any, ClassVar, NamedTuple

from . import _raw
from ._arguments import apply_settings
from ._graph import empty_graph_handle, read_graph_handle
from ._handle import Handle
from ._message import check
from ._report import Report
from ._watch import ON_PROGRESS, run


class Calls(NamedTuple):
    """What samplers and rewirers both have."""

    type: Any
    free: Any
    set: Any
    set_seed: Any
    set_progress: Any
    set_next_index: Any
    run_batch: Any
    chain: Any


SAMPLER = Calls(
    _raw.degseq_sampler,
    _raw.degseq_sampler_free,
    _raw.degseq_sampler_set,
    _raw.degseq_sampler_set_seed,
    _raw.degseq_sampler_set_progress,
    _raw.degseq_sampler_set_next_index,
    _raw.degseq_sampler_run_batch,
    _raw.degseq_sampler_chain,
)
REWIRER = Calls(
    _raw.degseq_rewirer,
    _raw.degseq_rewirer_free,
    _raw.degseq_rewirer_set,
    _raw.degseq_rewirer_set_seed,
    _raw.degseq_rewirer_set_progress,
    _raw.degseq_rewirer_set_next_index,
    _raw.degseq_rewirer_run_batch,
    _raw.degseq_rewirer_chain,
)


class Source(ABC):
    calls: ClassVar[Calls]
    settings: dict[str, str]
    names: tuple[Hashable, ...] | None
    # About the vertices plus the edges of one graph.
    size: int

    @abstractmethod
    def create(self, handle: Handle) -> None:
        """Fills an empty handle."""

    def open(self, seed: int) -> Handle:
        handle = Handle(self.calls.type, self.calls.free)
        self.create(handle)
        apply_settings(self.calls.set, handle, self.settings)
        check(self.calls.set_seed(handle, seed))
        check(self.calls.set_progress(handle, ON_PROGRESS, None))
        return handle

    def example(self) -> Handle:
        """A graph with the degrees, at little cost: where a chain starts."""
        sampler, graph = self.open(0), empty_graph_handle()
        chain = Handle(_raw.degseq_chain, _raw.degseq_chain_free)
        run(self.calls.chain, sampler, 0, chain.out, names=self.names)
        check(_raw.degseq_chain_graph(chain, graph.out))
        return graph

    def present(self, graph: Any) -> tuple[Any, Report]:
        """What the caller gets for a graph that the library drew, and the report on it."""
        result = read_graph_handle(graph, self.names)
        return result, result.report
