"""Metrics of one graph, built in or written in Python."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Unpack

from . import _raw
from ._arguments import (
    Seed,
    apply_settings,
    as_seed,
    as_settings,
    as_text,
    as_whole,
    listing,
    refuse_unknown,
    wrong_type,
)
from ._errors import InvalidArgumentError
from ._forms import FormOptions, as_form
from ._graph import read_drawn
from ._handle import Handle
from ._integers import refuse_repeated_names
from ._message import check
from ._options import FindKRows, MeasureRows
from ._own_metric import Function, OwnMetric, Present
from ._progress import Progress
from ._report import Report, read_and_warn, report_handle
from ._table import Table, read_table, table_handle
from ._watch import ON_PROGRESS, run

Metric = str | Function | Mapping[str, Function]
Metrics = Metric | Iterable[Metric] | None


class MeasureOptions(MeasureRows, FormOptions, total=False):
    pass


def _split(metrics: Metrics) -> tuple[list[str], dict[str, Function]]:
    """The built-in names, and the caller's functions by name."""
    is_one = isinstance(metrics, str | Mapping) or not isinstance(metrics, Iterable)
    items: list[Any] = [metrics] if is_one else list(metrics)  # type: ignore[arg-type]
    names, functions, unnamed = [], {}, []
    for item in items:
        if isinstance(item, str):
            names += [name.strip() for name in as_text(item, "metrics").split(",")]
        elif isinstance(item, Mapping):
            for name, function in item.items():
                if not callable(function):
                    wrong_type(f"metrics[{name!r}]", "a function", function)
                functions[as_text(name, "a key of metrics")] = function
        elif callable(item):
            unnamed.append(item)
        else:
            wrong_type("metrics", "names, functions, or a dict of functions", item)
    for function in unnamed:
        own = getattr(getattr(function, "func", function), "__name__", "")
        name = stem = own if own.isidentifier() else "metric"
        number = 1
        while name in functions or name in names:
            name = f"{stem}_{(number := number + 1)}"
        functions[name] = function
    if not (any(names) or functions):
        raise InvalidArgumentError("`metrics` is empty; leave it out for the default", "bad_value")
    return names, functions


def analysis_handle(
    metrics: Metrics, present: Present, first: Callable[[], Handle], options: Mapping[str, object]
) -> Handle:
    """`present` makes what the caller's functions get, from a graph such as `first` gives."""
    handle = Handle(_raw.degseq_analysis, _raw.degseq_analysis_free)
    check(_raw.degseq_analysis_new(handle.out))
    settings, functions = as_settings(options, FindKRows), dict[str, Function]()
    if metrics is not None:
        names, functions = _split(metrics)
        settings["metrics"] = ",".join(names)
    apply_settings(_raw.degseq_analysis_set, handle, settings)
    if functions:
        graph = first()
        own = [OwnMetric(name, function, present, graph) for name, function in functions.items()]
        refuse_repeated_names(tuple(row for metric in own for row in metric.rows), "metrics")
        for metric in own:
            metric.add_to(handle)
    return handle


@listing(MeasureRows)
def graph_metrics(
    graph: Any,
    metrics: Metrics = None,
    *,
    threads: int = 1,
    seed: Seed = None,
    progress: Progress = None,
    **options: Unpack[MeasureOptions],
) -> Report:
    """Measure a graph.

    Parameters
    ----------
    graph : object
        Any graph that `rewire_graph` takes.
    metrics : str, callable, dict, or a list of these, optional
        Names and groups from ``degseq_names("metrics")``, or functions, which get the graph in
        the caller's form. A dict names its functions. One that returns a vector, a Series or a dict
        gets a field ``name[label]`` for each value. All built-in metrics by default.
    **options
    threads, seed, progress
        As for `sample_graph`. The seed only picks the sources.
    kind, form, ends, simplify
        As for `graph_rewirer`.

    Returns
    -------
    Report
        With a field for each metric, NaN if it is undefined.

    Examples
    --------
    >>> import networkx as nx
    >>> report = degseq.graph_metrics(nx.karate_club_graph(), ["triangles", nx.diameter])
    >>> int(report["triangles"]), int(report["diameter"])
    (45, 5)
    """
    refuse_unknown(options, MeasureOptions)
    form, report = as_form(graph, options), report_handle()
    names, handle = form.graph.names, form.handle()
    analysis = analysis_handle(
        metrics, lambda lent: form.restore(read_drawn(lent, names)), lambda: handle, options
    )
    run(
        _raw.degseq_analysis_measure,
        *(analysis, handle, as_seed(seed), as_whole(threads, "threads")),
        *(ON_PROGRESS, None, report.out),
        progress=progress,
        names=names,
    )
    result = read_and_warn(report, names)
    result.update(form.dropped)
    return result


def component_sizes(graph: Any, **options: Unpack[FormOptions]) -> Table:
    """The ``"size"`` of each component, from the largest down, and the ``"count"`` that have it.

    Directions are ignored. The arguments are those of `as_graph`.

    Examples
    --------
    >>> degseq.component_sizes([(0, 1), (1, 2), (3, 4)])["size"].tolist()
    [3, 2]
    """
    refuse_unknown(options, FormOptions)
    table = table_handle()
    check(_raw.degseq_graph_component_sizes(as_form(graph, options).handle(), table.out))
    return read_table(table)
