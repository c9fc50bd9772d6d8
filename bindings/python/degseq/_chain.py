"""Chains that are advanced in steps."""

from typing import Generic, NoReturn, Self, TypeVar

from . import _raw
from ._arguments import as_index, as_real, wrong_type
from ._graph import empty_graph_handle
from ._handle import Handle
from ._message import check, warn
from ._progress import Progress
from ._report import Report
from ._stream import Sampler
from ._watch import ON_PROGRESS, Exclusive, run

T = TypeVar("T")


class Chain(Generic[T]):
    """A Markov chain to observe as it runs; see `graph_chain`. Looking changes nothing.

    Attributes
    ----------
    swaps_per_edge : float
        The sum of its steps.
    report : Report or None
        The report on the run up to the last call of `graph`.
    """

    def __init__(self, sampler: Sampler[T], index: int, progress: Progress) -> None:
        self._source = source = sampler._source
        self.swaps_per_edge = 0.0
        self.report: Report | None = None
        self._exclusive = Exclusive()
        self._handle = Handle(_raw.degseq_chain, _raw.degseq_chain_free)
        origin = source.open(sampler.seed)
        self._handle.callbacks += origin.callbacks
        arguments = origin, index, self._handle.out
        run(source.calls.chain, *arguments, progress=progress, names=source.names)

    def advance(self, swaps_per_edge: float, *, progress: Progress = None) -> Self:
        """Go on by `swaps_per_edge`, in the sampler's own unit, and return the chain."""
        step = as_real(swaps_per_edge, "swaps_per_edge")
        with self._exclusive("chain"):
            arguments = self._handle, step, ON_PROGRESS, None
            run(_raw.degseq_chain_advance, *arguments, progress=progress, names=self._source.names)
            self.swaps_per_edge += step
        return self

    def graph(self) -> T:
        """A copy of the current graph, in the form that the sampler gives."""
        handle = empty_graph_handle()
        with self._exclusive("chain"):
            check(_raw.degseq_chain_graph(self._handle, handle.out))
        result: T
        result, self.report = self._source.present(handle)
        warn(self.report.warnings)
        return result

    def __reduce__(self) -> NoReturn:
        raise TypeError("a chain cannot be pickled or copied: send its sampler, and start it there")

    def __repr__(self) -> str:
        return f"<degseq.Chain: at {self.swaps_per_edge:g} swaps per edge>"


def graph_chain(sampler: Sampler[T], index: int = 0, *, progress: Progress = None) -> Chain[T]:
    """Start a chain at a sampler's start graph, or at a rewirer's input.

    Parameters
    ----------
    sampler : Sampler
        It gives the seed and all that is kept.
    index : int
        Chains with different indices are independent.
    progress : bool or callable, optional

    Returns
    -------
    Chain

    Examples
    --------
    >>> import networkx as nx
    >>> chain = degseq.graph_chain(degseq.graph_rewirer(nx.karate_club_graph(), seed=1))
    >>> trace = [nx.transitivity(chain.advance(0.5).graph()) for _ in range(20)]
    >>> chain
    <degseq.Chain: at 10 swaps per edge>
    """
    if not isinstance(sampler, Sampler):
        wrong_type("sampler", "a Sampler, as from `graph_sampler` or `graph_rewirer`", sampler)
    return Chain(sampler, as_index(index, "index"), progress)
