"""Studies: null models, and how long a chain must run."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Literal, Unpack

import numpy as np

from . import _raw
from ._arguments import UINT64_MAX, Seed, as_seed, as_text, as_whole, listing, refuse_unknown
from ._findings import Convergence, NullModel, RichClub, Study
from ._forms import as_form
from ._handle import Handle
from ._integers import Degrees
from ._metrics import Metrics, analysis_handle
from ._options import ConvergeRows, FindKRows, MeasureRows, SampleStepRows
from ._progress import Progress
from ._report import Report, read_and_warn, report_handle
from ._rewirer import GraphSource, NullOptions, RuleOptions
from ._sampler import DegreeSource
from ._source import Source
from ._table import Table, read_table, table_handle
from ._watch import run


class NullModelOptions(NullOptions, MeasureRows, total=False):
    pass


class ConvergeOptions(SampleStepRows, ConvergeRows, total=False):
    seed: Seed


class FindKOptions(RuleOptions, FindKRows, total=False):
    pass


def _run(
    call: Callable[..., int], source: Source, seed: Seed, progress: Progress
) -> tuple[Report, Table, Table]:
    """`call` gets the source's handle, then the places for the report, summary and series."""
    report, summary, series = report_handle(), table_handle(), table_handle()
    arguments = source.open(as_seed(seed)), report.out, summary.out, series.out
    run(call, *arguments, progress=progress, names=source.names)
    found = read_and_warn(report, source.names)
    if isinstance(source, GraphSource):
        found.update(source.form.dropped)
    return found, read_table(summary), read_table(series)


def _analysis(source: Source, metrics: Metrics, options: Mapping[str, object]) -> Handle:
    return analysis_handle(metrics, lambda lent: source.present(lent)[0], source.example, options)


def _as_copies(copies: int) -> int:
    return as_whole(copies, "copies", 1, UINT64_MAX)


def null_model(
    graph: Any,
    copies: int,
    metrics: Metrics = None,
    *,
    progress: Progress = None,
    **options: Unpack[NullModelOptions],
) -> NullModel:
    """Set the metrics of a graph beside those of rewired copies.

    Parameters
    ----------
    graph : object
        Any graph that `rewire_graph` takes.
    copies : int
        The copies are those of `rewire_graphs` with the same seed and options. No p-value is
        below 1 / (1 + `copies`).
    metrics : str, callable, dict, or a list of these, optional
        Names and groups from ``degseq_names("metrics")``, or functions, which get each graph in
        the caller's form. A dict names its functions. One that returns a vector, a Series or a dict
        gets a row ``name[label]`` for each value. A function holds the work to one thread. All
        built-in metrics by default.
    progress : bool or callable, optional
    **options
        Those of `graph_rewirer`, such as `keep` and `seed`, and of `graph_metrics`.

    Returns
    -------
    NullModel

    Examples
    --------
    >>> import networkx as nx
    >>> club = nx.karate_club_graph()
    >>> study = degseq.null_model(club, 99, ["triangles", nx.average_clustering], seed=1)
    >>> table = study.to_pandas()
    >>> print(table.loc["triangles", "observed"], table.loc["average_clustering", "p_upper"])
    45.0 0.01
    >>> figure = study.plot()
    """
    refuse_unknown(options, NullModelOptions)
    count, source = _as_copies(copies), GraphSource(graph, options)
    analysis = _analysis(source, metrics, options)

    def call(rewirer: Handle, *outputs: object) -> Any:
        return _raw.degseq_analysis_null_model(analysis, rewirer, count, *outputs)

    return NullModel(*_run(call, source, options.get("seed"), progress))


def rich_club(
    graph: Any, copies: int, *, progress: Progress = None, **options: Unpack[NullOptions]
) -> RichClub:
    """The density among the vertices of degree above k, for each k, over its null mean.

    The arguments are those of `null_model`.

    Returns
    -------
    RichClub

    Examples
    --------
    >>> import networkx as nx
    >>> curve = degseq.rich_club(nx.karate_club_graph(), 99, seed=1)
    >>> curve.to_pandas()[["degree", "vertices", "edges", "normalised"]].head(2)
       degree  vertices  edges  normalised
    0       0        34     78         1.0
    1       1        33     77         1.0
    """
    refuse_unknown(options, NullOptions)
    count, source = _as_copies(copies), GraphSource(graph, options)

    def call(rewirer: Handle, *outputs: object) -> Any:
        return _raw.degseq_rewirer_rich_club(rewirer, count, *outputs)

    return RichClub(*_run(call, source, options.get("seed"), progress))


def null_pairs(
    graph: Any,
    copies: int,
    *,
    table: Literal["auto", "edges", "shared"] = "auto",
    progress: Progress = None,
    **options: Unpack[NullOptions],
) -> Study:
    """Set pairs of vertices beside rewired copies. Memory does not grow with their number.

    Parameters
    ----------
    graph, copies, progress, **options
        As for `null_model`.
    table : {"auto", "edges", "shared"}
        ``"edges"`` gives each edge the ``"count"`` and ``"frequency"`` of the copies that have
        it. ``"shared"``, the default for a bipartite graph, tests the number of neighbours that
        each two vertices of the first side share.

    Returns
    -------
    Study
        Its summary labels each pair in ``"first"`` and ``"second"``. Its series is empty.

    Examples
    --------
    >>> import networkx as nx
    >>> study = degseq.null_pairs(nx.davis_southern_women_graph(), 3000, seed=1)
    >>> study.to_pandas()[["first", "second", "observed"]].head(1)
                  first            second  observed
    0  Evelyn Jefferson  Laura Mandeville       6.0
    """
    refuse_unknown(options, NullOptions)
    count, rows = _as_copies(copies), as_text(table, "table").encode()
    source = GraphSource(graph, options)

    def call(rewirer: Handle, report: object, summary: object, _: object) -> Any:
        return _raw.degseq_rewirer_pairs(rewirer, rows, count, report, summary)

    study = Study(*_run(call, source, options.get("seed"), progress))
    for end in ("first", "second"):
        study.summary[end] = source.form.labels_of(study.summary[end].astype(np.int64))
    return study


@listing(ConvergeRows)
def converge(
    degrees: Degrees,
    metrics: Metrics = None,
    *,
    start_graph: Any = None,
    progress: Progress = None,
    **options: Unpack[ConvergeOptions],
) -> Convergence:
    """Find after how many swaps per edge chains from a dense and a sparse core agree.

    Giving up is a result with a warning, not an error.

    Parameters
    ----------
    degrees : iterable
        As for `graph_sampler`.
    metrics : optional
        As for `null_model`; functions get a `Graph`. By default the mean path, triangles,
        assortativity and the size of the core.
    start_graph : object, optional
        An undirected graph with these degrees, in any order, to start from in place of the dense
        core. The results then say ``given`` for ``dense``.
    **options
    connected, method, threads, seed, progress
        As for `sample_graph`.

    Returns
    -------
    Convergence

    Examples
    --------
    >>> study = degseq.converge([4] * 10 + [2] * 30, "assortativity", seed=1)
    >>> study.report["converged"]
    True
    """
    refuse_unknown(options, ConvergeOptions)
    source = DegreeSource(degrees, options)
    analysis = _analysis(source, metrics, options)
    start = None if start_graph is None else as_form(start_graph, {}).handle()

    def call(sampler: Handle, *outputs: object) -> Any:
        if start is None:
            return _raw.degseq_analysis_converge(analysis, sampler, *outputs)
        return _raw.degseq_analysis_converge_from(analysis, sampler, start, *outputs)

    return Convergence(*_run(call, source, options.get("seed"), progress))


@listing(FindKRows)
def find_k(
    graph: Any,
    metrics: Metrics = None,
    *,
    progress: Progress = None,
    **options: Unpack[FindKOptions],
) -> Convergence:
    """Find how many edges a switch needs under a constraint, and how long the chain must run.

    It raises k until chains agree with those of k + 1 and k + 2, or are known to reach every graph.

    Parameters
    ----------
    graph : object
        Any graph that `rewire_graph` takes.
    metrics : optional
        As for `null_model`, with the defaults of `converge`.
    **options
    keep, constraint, k, seed, progress
        These and the rest are as for `rewire_graph`; `k` is the first to try.

    Returns
    -------
    Convergence
        Its report has ``"k"`` if it converged.

    Examples
    --------
    >>> import networkx as nx
    >>> degseq.find_k(nx.karate_club_graph(), "triangles", keep="connected", seed=1).report["k"]
    2
    """
    refuse_unknown(options, FindKOptions)
    source = GraphSource(graph, options)
    call = partial(_raw.degseq_analysis_find_k, _analysis(source, metrics, options))
    return Convergence(*_run(call, source, options.get("seed"), progress))
