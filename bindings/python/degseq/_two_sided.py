"""Digraphs and bipartite graphs from two lists of degrees."""

from collections.abc import Hashable, Mapping
from typing import Any, Unpack

import numpy as np

from . import _raw
from ._arguments import Seed, as_settings, listing, refuse_unknown
from ._errors import InvalidArgumentError
from ._graph import Graph
from ._handle import Handle, pointer
from ._integers import Degrees, as_degrees
from ._message import check
from ._options import TwoSidedRows
from ._progress import Progress
from ._source import REWIRER, Source
from ._stream import Sampler


class TwoSidedOptions(TwoSidedRows, total=False):
    seed: Seed
    first_index: int


class _DirectedSource(Source):
    calls = REWIRER

    def __init__(self, out_degrees: Degrees, in_degrees: Degrees) -> None:
        self.out, out_names = as_degrees(out_degrees, "out_degrees")
        self.into, in_names = as_degrees(in_degrees, "in_degrees")
        if len(self.out) != len(self.into):
            sentence = f"there are {len(self.out)} out-degrees, but {len(self.into)} in-degrees"
            raise InvalidArgumentError(sentence, "wrong_shape")
        if out_names and in_names:
            self.into = self.into[_places(out_names, in_names)]
        self.names = out_names or in_names
        self.size = len(self.out) + int(self.out.sum(dtype=np.uint64))

    def arguments(self) -> tuple[object, ...]:
        return pointer(self.out), pointer(self.into), len(self.out)

    def create(self, handle: Handle) -> None:
        check(_raw.degseq_rewirer_new_directed(*self.arguments(), handle.out), self.names)


def _places(out_names: tuple[Hashable, ...], in_names: tuple[Hashable, ...]) -> list[int]:
    places = {name: place for place, name in enumerate(in_names)}
    for name in out_names:
        if name not in places:
            sentence = f"vertex {name!r} has an out-degree, but no in-degree"
            raise InvalidArgumentError(sentence, "unknown_vertex", {"vertex": name})
    return [places[name] for name in out_names]


class _BipartiteSource(Source):
    calls = REWIRER

    def __init__(self, left_degrees: Degrees, right_degrees: Degrees) -> None:
        self.left, left_names = as_degrees(left_degrees, "left_degrees")
        self.right, right_names = as_degrees(right_degrees, "right_degrees")
        self.names = None
        if left_names or right_names:
            left, right = left_names or range(len(self.left)), right_names or range(len(self.right))
            self.names = (*left, *right)
        self.size = len(self.left) + len(self.right) + int(self.left.sum(dtype=np.uint64))

    def arguments(self) -> tuple[object, ...]:
        return pointer(self.left), len(self.left), pointer(self.right), len(self.right)

    def create(self, handle: Handle) -> None:
        check(_raw.degseq_rewirer_new_bipartite(*self.arguments(), handle.out), self.names)


def _sampler(source: Source, options: Mapping[str, Any]) -> Sampler[Graph]:
    refuse_unknown(options, TwoSidedOptions)
    source.settings = as_settings(options, TwoSidedRows)
    return Sampler(source, options.get("seed"), options.get("first_index", 0))


@listing(TwoSidedRows)
def directed_sampler(
    out_degrees: Degrees, in_degrees: Degrees, **options: Unpack[TwoSidedOptions]
) -> Sampler[Graph]:
    """Make a stream of random digraphs with the given degrees, connected or not.

    Parameters
    ----------
    out_degrees, in_degrees : iterable
        As for `graph_sampler`. If both have names, they are matched by name.
    **options
    seed, first_index
        As for `graph_sampler`.

    Returns
    -------
    Sampler

    Examples
    --------
    >>> next(degseq.directed_sampler([2, 1, 1, 0], [1, 1, 1, 1])).degrees("out").tolist()
    [2, 1, 1, 0]
    """
    return _sampler(_DirectedSource(out_degrees, in_degrees), options)


def bipartite_sampler(
    left_degrees: Degrees, right_degrees: Degrees, **options: Unpack[TwoSidedOptions]
) -> Sampler[Graph]:
    """Make a stream of random bipartite graphs with the given degrees, connected or not.

    Parameters
    ----------
    left_degrees, right_degrees : iterable
        As for `graph_sampler`. The second side is numbered after the first.
    **options
        As for `directed_sampler`.

    Returns
    -------
    Sampler

    Examples
    --------
    >>> next(degseq.bipartite_sampler([2, 2], [2, 1, 1])).to_scipy().sum(axis=0).tolist()
    [2, 1, 1]
    """
    return _sampler(_BipartiteSource(left_degrees, right_degrees), options)


def sample_directed_graph(
    out_degrees: Degrees,
    in_degrees: Degrees,
    *,
    progress: Progress = None,
    **options: Unpack[TwoSidedOptions],
) -> Graph:
    """Draw one graph of a `directed_sampler`.

    Examples
    --------
    >>> degseq.sample_directed_graph({"a": 1, "b": 0}, {"b": 1, "a": 0}).to_networkx().edges
    OutEdgeView([('a', 'b')])
    """
    return directed_sampler(out_degrees, in_degrees, **options).next_graph(progress=progress)


def sample_bipartite_graph(
    left_degrees: Degrees,
    right_degrees: Degrees,
    *,
    progress: Progress = None,
    **options: Unpack[TwoSidedOptions],
) -> Graph:
    """Draw one graph of a `bipartite_sampler`.

    Examples
    --------
    >>> graph = degseq.sample_bipartite_graph([2, 2], [2, 1, 1])
    >>> graph.left_count, graph.degrees().tolist()
    (2, [2, 2, 2, 1, 1])
    """
    return bipartite_sampler(left_degrees, right_degrees, **options).next_graph(progress=progress)


def check_directed_degrees(out_degrees: Degrees, in_degrees: Degrees) -> None:
    """Raise `NotGraphicalError`, with the reason, unless some simple digraph has the degrees.

    Examples
    --------
    >>> degseq.check_directed_degrees([1, 1, 0], [0, 1, 1])
    """
    source = _DirectedSource(out_degrees, in_degrees)
    check(_raw.degseq_check_directed(*source.arguments()), source.names)


def check_bipartite_degrees(left_degrees: Degrees, right_degrees: Degrees) -> None:
    """Raise `NotGraphicalError`, with the reason, unless some bipartite graph has the degrees.

    Examples
    --------
    >>> degseq.check_bipartite_degrees([2, 2], [2, 1, 1])
    """
    source = _BipartiteSource(left_degrees, right_degrees)
    check(_raw.degseq_check_bipartite(*source.arguments()), source.names)
