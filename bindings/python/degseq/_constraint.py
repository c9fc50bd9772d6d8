"""Constraints written in Python."""

import threading
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Literal, NoReturn

import numpy as np

from . import _raw
from ._arguments import as_choice
from ._errors import ArgumentTypeError, InvalidArgumentError
from ._handle import Handle, pointer
from ._message import check
from ._watch import shielded

Mode = Literal["out", "in"]


class Proposal:
    """The graph as it would be after a switch. It serves only during the constraint's call.

    Vertices go by the caller's own labels; those of an igraph graph by their indices.

    Examples
    --------
    >>> def no_opposite_arcs(removed, added, proposal):
    ...     return not any(proposal.has_edge(v, u) for u, v in added)
    >>> ring = [(v, (v + 1) % 9) for v in range(9)]
    >>> arcs = degseq.rewire_graph(ring, kind="directed", constraint=no_opposite_arcs, seed=1)
    >>> any((v, u) in arcs for u, v in arcs)
    False
    """

    def __init__(self, switch: Any, ids: Sequence[Hashable], numbers: dict[Hashable, int]) -> None:
        self._switch, self._ids, self._numbers = switch, ids, numbers
        self._thread = threading.get_ident()

    def _number(self, vertex: Hashable) -> int:
        # Another thread could still be reading when the call ends.
        if self._switch is None or self._thread != threading.get_ident():
            sentence = "a proposal serves only during the constraint's call, and on its thread"
            raise InvalidArgumentError(sentence, "expired_proposal")
        try:
            return self._numbers[vertex]
        except KeyError:
            sentence = f"the graph has no vertex {vertex!r}"
            raise InvalidArgumentError(sentence, "unknown_vertex", {"vertex": vertex}) from None

    def has_edge(self, u: Hashable, v: Hashable) -> bool:
        """Whether `u` and `v` are joined; in a digraph, from `u` to `v`."""
        return bool(_raw.degseq_switch_has_edge(self._switch, self._number(u), self._number(v)))

    def degree(self, vertex: Hashable, mode: Mode = "out") -> int:
        """The number of `neighbours`."""
        outward = as_choice(mode, "mode", ("out", "in")) == "out"
        count = _raw.degseq_switch_degree if outward else _raw.degseq_switch_in_degree
        return int(count(self._switch, self._number(vertex)))

    def neighbours(self, vertex: Hashable, mode: Mode = "out") -> list[Any]:
        """The neighbours, in no order; in a digraph the successors, or with "in" predecessors."""
        found = np.empty(self.degree(vertex, mode), np.uint32)
        copy = _raw.degseq_switch_copy_predecessors
        if mode == "out":
            copy = _raw.degseq_switch_copy_neighbours
        check(copy(self._switch, self._number(vertex), pointer(found), len(found)))
        return [self._ids[number] for number in found.tolist()]

    def __reduce__(self) -> NoReturn:
        raise TypeError("a proposal cannot be pickled or copied")


Constraint = Callable[[list[tuple[Any, Any]], list[tuple[Any, Any]], Proposal], bool | np.bool_]


def set_constraint(rewirer: Handle, constraint: Constraint, ids: Sequence[Hashable]) -> None:
    numbers = {label: number for number, label in enumerate(ids)}

    def pairs(ends: Any, count: int) -> list[tuple[Any, Any]]:
        return [(ids[ends[2 * edge]], ids[ends[2 * edge + 1]]) for edge in range(count)]

    def judge(switch: Any, removed: Any, added: Any, count: int) -> int:
        proposal = Proposal(switch, ids, numbers)
        try:
            answer = constraint(pairs(removed, count), pairs(added, count), proposal)
        finally:
            proposal._switch = None
        if not isinstance(answer, bool | np.bool_):
            sentence = f"`constraint` must return True or False, not {answer!r}"
            raise ArgumentTypeError(sentence, "wrong_type")
        return _raw.DEGSEQ_SWITCH_ALLOW if answer else _raw.DEGSEQ_SWITCH_REFUSE

    callback = _raw.degseq_constraint_fn(
        lambda _, *switch: shielded(_raw.DEGSEQ_SWITCH_ABORT, judge, *switch)
    )
    rewirer.callbacks.append(callback)
    check(_raw.degseq_rewirer_set_constraint(rewirer, callback, None))
