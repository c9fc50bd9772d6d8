"""Degree sequences: checking them, drawing them, and counting their graphs."""

from typing import Literal, TypedDict, Unpack, overload

import numpy as np
from numpy.typing import NDArray

from . import _raw
from ._arguments import (
    UINT64_MAX,
    Seed,
    as_choice,
    as_flag,
    as_real,
    as_seed,
    as_whole,
    refuse_unknown,
)
from ._errors import InvalidArgumentError, NotConnectableError, NotGraphicalError
from ._graph import Graph, empty_graph_handle, read_graph_handle
from ._handle import pointer
from ._integers import Degrees, as_degrees
from ._message import check, warn
from ._progress import Progress
from ._report import Report, read_and_warn, report_handle
from ._watch import ON_PROGRESS, run

Law = Literal["power_law", "heavy_tail", "binomial", "regular"]

# Each law, with the parameters that it needs.
_LAWS = {
    "power_law": (_raw.DEGSEQ_LAW_POWER, ["exponent"]),
    "heavy_tail": (_raw.DEGSEQ_LAW_HEAVY_TAIL, ["exponent", "mean"]),
    "binomial": (_raw.DEGSEQ_LAW_BINOMIAL, ["mean"]),
    "regular": (_raw.DEGSEQ_LAW_REGULAR, ["degree"]),
}
_REQUIREMENTS = {
    "even": _raw.DEGSEQ_REQUIRE_EVEN_SUM,
    "graphical": _raw.DEGSEQ_REQUIRE_GRAPHICAL,
    "connectable": _raw.DEGSEQ_REQUIRE_CONNECTABLE,
}


class DrawOptions(TypedDict, total=False):
    exponent: float | None
    mean: float | None
    degree: int | None
    min: int
    max: int | None
    require: Literal["even", "graphical", "connectable"]
    max_draws: int
    seed: Seed
    progress: Progress


def check_degrees(degrees: Degrees, *, connected: bool = True) -> None:
    """Raise an error, with the reason, unless some simple graph has the degrees.

    Parameters
    ----------
    degrees : iterable
        As for `graph_sampler`.
    connected : bool, default True
        Whether the graph must be connected.

    Raises
    ------
    NotGraphicalError, NotConnectableError

    Examples
    --------
    >>> degseq.check_degrees([1, 1, 1])
    Traceback (most recent call last):
    degseq.NotGraphicalError: not graphical: the degrees sum to 3, which is odd
    """
    values, names = as_degrees(degrees)
    check(_raw.degseq_check(pointer(values), len(values), as_flag(connected, "connected")), names)


def is_realizable(degrees: Degrees, *, connected: bool = True) -> bool:
    """Whether `check_degrees` finds that a graph exists.

    Examples
    --------
    >>> degseq.is_realizable([1, 1, 1, 1]), degseq.is_realizable([1, 1, 1, 1], connected=False)
    (False, True)
    """
    try:
        check_degrees(degrees, connected=connected)
    except (NotGraphicalError, NotConnectableError):
        return False
    return True


@overload
def draw_degrees(
    n: int, law: Law, *, return_report: Literal[False] = False, **options: Unpack[DrawOptions]
) -> NDArray[np.int64]: ...
@overload
def draw_degrees(
    n: int, law: Law, *, return_report: Literal[True], **options: Unpack[DrawOptions]
) -> tuple[NDArray[np.int64], Report]: ...
def draw_degrees(
    n: int, law: Law, *, return_report: bool = False, **options: Unpack[DrawOptions]
) -> NDArray[np.int64] | tuple[NDArray[np.int64], Report]:
    """Draw `n` degrees from a distribution. An odd sum is made even by moving one degree by one.

    Parameters
    ----------
    n : int
    law : {"power_law", "heavy_tail", "binomial", "regular"}
        P(k) ~ k^-exponent; P(k) ~ (k + mu)^-exponent, with mu tuned to `mean`; `min` plus a
        binomial, with `mean` in all; or always `degree`.
    exponent, mean, degree : optional
        Those that the law names.
    min, max : int, optional
        The range: from 1 to n - 1 by default.
    require : {"even", "graphical", "connectable"}, default "even"
        The sequence is drawn again until it is so, at most `max_draws` times.
    max_draws : int, default 1000
    return_report : bool, default False
        Whether to return the pair of the degrees and their `Report`.
    seed, progress
        As for `sample_graph`.

    Returns
    -------
    numpy.ndarray

    Examples
    --------
    >>> degrees = degseq.draw_degrees(1000, "heavy_tail", exponent=2.5, mean=6, seed=1)
    >>> int(degrees.sum())
    6000
    """
    refuse_unknown(options, DrawOptions)
    n, with_report = as_whole(n, "n"), as_flag(return_report, "return_report")
    code, needed = _LAWS[as_choice(law, "law", _LAWS)]
    given = {name: options.get(name) for name in ("exponent", "mean", "degree")}
    given = {name: value for name, value in given.items() if value is not None}
    if list(given) != needed:
        takes = " and ".join(f"`{name}`" for name in needed)
        sentence = f"of `exponent`, `mean` and `degree`, the law {law!r} takes {takes}"
        raise InvalidArgumentError(sentence, "conflicting_options")
    floor = "degree" if "degree" in given else "min"
    lowest, highest = as_whole(options.get(floor, 1), floor), options.get("max")
    degrees, handle = np.empty(n, np.uint32), report_handle()
    run(
        _raw.degseq_draw_degrees,
        code,
        as_real(given.get("exponent", 0), "exponent"),
        lowest,
        max(n - 1, lowest) if highest is None else as_whole(highest, "max"),
        as_real(given.get("mean", 0), "mean"),
        _REQUIREMENTS[as_choice(options.get("require", "even"), "require", _REQUIREMENTS)],
        as_whole(options.get("max_draws", 1000), "max_draws", 1, UINT64_MAX),
        as_seed(options.get("seed")),
        *(ON_PROGRESS, None, n, pointer(degrees), handle.out),
        progress=options.get("progress"),
    )
    report, result = read_and_warn(handle), degrees.astype(np.int64)
    return (result, report) if with_report else result


def count_graphs(
    degrees: Degrees,
    *,
    connected: bool = True,
    samples: int | None = None,
    threads: int = 1,
    seed: Seed = None,
    progress: Progress = None,
) -> Report:
    """Estimate the number of labelled simple graphs with the given degrees.

    Parameters
    ----------
    degrees : iterable
        As for `graph_sampler`.
    connected : bool, default True
        Whether to count only connected graphs.
    samples : int, optional
        The number of weighted samples. By default the size of the graph decides.
    threads, seed, progress
        As for `sample_graph`.

    Returns
    -------
    Report
        With ``"log_count"`` (a natural logarithm), its ``"standard_error"`` and the
        ``"effective_sample_size"``.

    Examples
    --------
    >>> report = degseq.count_graphs([2] * 6, connected=False, seed=1)
    >>> bool(abs(np.exp(report["log_count"]) - 70) < 5)
    True
    """
    (values, names), report = as_degrees(degrees), report_handle()
    run(
        _raw.degseq_count_graphs,
        *(pointer(values), len(values), as_flag(connected, "connected")),
        0 if samples is None else as_whole(samples, "samples", 1, UINT64_MAX),
        *(as_seed(seed), as_whole(threads, "threads"), ON_PROGRESS, None, report.out),
        progress=progress,
        names=names,
    )
    return read_and_warn(report, names)


def erased_configuration(
    degrees: Degrees, *, seed: Seed = None, progress: Progress = None
) -> Graph:
    """A baseline that does NOT keep the degrees.

    It pairs half-edges at random, erases loops and repeated edges, and keeps the largest
    component. The graph's report says what was lost.

    Examples
    --------
    >>> graph = degseq.erased_configuration([3] * 100, seed=1)
    >>> bool((graph.degrees() <= 3).all())
    True
    """
    (values, names), handle = as_degrees(degrees), empty_graph_handle()
    arguments = pointer(values), len(values), as_seed(seed), ON_PROGRESS, None, handle.out
    run(_raw.degseq_erased_configuration, *arguments, progress=progress, names=names)
    graph = read_graph_handle(handle, names)
    warn(graph.report.warnings)
    return graph
