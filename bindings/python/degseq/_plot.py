"""Plots of studies, with matplotlib."""

import math
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from ._errors import InvalidArgumentError
from ._optional import require
from ._table import Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Draw = Callable[["Axes", Table, Table, list[str]], None]

_MOST_BINS = 40
_MOST_TICKS = 20


def new_axes(count: int, ax: Any) -> "list[Axes]":
    """The caller's axes, or a new figure's."""
    if ax is not None:
        axes = list(np.ravel(ax))
        if len(axes) < count:
            sentence = f"`ax` has {len(axes)} axes for {count} panels; choose with `metrics`"
            raise InvalidArgumentError(sentence, "wrong_shape")
        return axes[:count]
    columns = math.ceil(math.sqrt(count)) if count > 3 else count
    rows = math.ceil(count / columns)
    size = (3.6 * columns, 2.7 * rows) if count > 1 else None
    figure = require("matplotlib.pyplot").figure(figsize=size, layout="constrained")
    return [figure.add_subplot(rows, columns, place + 1) for place in range(count)]


def figure_of(axes: "Axes") -> "Figure":
    return axes.figure.figure  # type: ignore[no-any-return, unused-ignore]


def _vectors(rows: list[str]) -> dict[str, list[str]]:
    """The rows of each metric. Those of a vector are called `name[label]`."""
    vectors: dict[str, list[str]] = {}
    for row in rows:
        vectors.setdefault(row.partition("[")[0] if row.endswith("]") else row, []).append(row)
    return {name if len(rows) > 1 else rows[0]: rows for name, rows in vectors.items()}


def panels(
    draw: Draw, summary: Table, series: Table, metrics: str | Iterable[str] | None, ax: Any
) -> "Figure":
    """A panel for each metric asked for; by default, for each that varies. A vector has one."""
    every_row = list(dict.fromkeys(summary.get("metric", ())))
    known = _vectors(every_row)
    if metrics is None:
        defined = [n for n in known if any(np.isfinite(series[row]).any() for row in known[n])]
        varied = [n for n in defined if any(_varies(summary, series, row) for row in known[n])]
        chosen = varied or defined
    else:
        chosen = [metrics] if isinstance(metrics, str) else list(metrics)
    for name in chosen:
        if name not in known and name not in every_row:
            sentence = f"the study has no metric {name!r}, only {', '.join(known)}"
            raise InvalidArgumentError(sentence, "unknown_name")
    if not chosen:
        raise InvalidArgumentError("the study has nothing to plot", "nothing_to_plot")
    axes = new_axes(len(chosen), ax)
    for panel, name in zip(axes, chosen, strict=True):
        panel.set_title(name, parse_math=False)
        draw(panel, summary, series, known.get(name, [name]))
    axes[0].legend(frameon=False, fontsize="small")
    return figure_of(axes[0])


def _varies(summary: Table, series: Table, metric: str) -> bool:
    values = series[metric]
    if "observed" in summary:
        values = np.append(values, summary["observed"][summary["metric"] == metric])
    return len(np.unique(values[np.isfinite(values)])) > 1


def _bins(values: Any) -> Any:
    low, high = values.min(), values.max()
    if not (values % 1).any() and high < 2**50:
        # Each bin of a count holds the same number of integers, or the outline would be jagged.
        width = math.ceil((high - low + 1) / _MOST_BINS)
        return np.arange(low - 0.5, high + width, width)
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        return [low - abs(low) / 100, high + abs(high) / 100]
    return min(_MOST_BINS, math.ceil(math.sqrt(len(values))))


def _profile(axes: "Axes", summary: Table, series: Table, rows: list[str]) -> None:
    """The values of a vector side by side, each before the middle 95% of its copies."""
    observed = dict(zip(summary["metric"], summary["observed"], strict=True))
    defined = (series[row][np.isfinite(series[row])] for row in rows)
    bands = np.array([np.quantile(v, [0.025, 0.975]) if len(v) else [np.nan] * 2 for v in defined])
    places = np.arange(len(rows))
    axes.vlines(places, *bands.T, color="C0", alpha=0.5, linewidth=3, label="95% of the null model")
    axes.plot(places, [observed[row] for row in rows], ".", color="C3", label="observed")
    ticks = places[:: math.ceil(len(rows) / _MOST_TICKS)]
    labels = [rows[tick].partition("[")[2][:-1] for tick in ticks]
    axes.set_xticks(ticks, labels, rotation=90, fontsize="small", parse_math=False)


def null_distribution(axes: "Axes", summary: Table, series: Table, rows: list[str]) -> None:
    if len(rows) > 1:
        _profile(axes, summary, series, rows)
        return
    [metric] = rows
    row = summary["metric"].tolist().index(metric)
    values = series[metric][np.isfinite(series[metric])]
    if len(values):
        axes.hist(values, _bins(values), color="C0", alpha=0.7, label="null model")
    axes.axvline(summary["observed"][row], color="C3", label="observed")
    axes.set(xlabel=f"z = {summary['z'][row]:.3g}, p = {summary['p'][row]:.3g}", ylabel="copies")


def traces(axes: "Axes", summary: Table, series: Table, rows: list[str]) -> None:
    """Of a vector, the value that settled last."""
    wanted = set(rows)
    times = zip(np.nan_to_num(summary["settled"], nan=np.inf), summary["metric"], strict=True)
    ranked = [row for _, row in sorted(times, reverse=True) if row in wanted]
    metric = next((row for row in ranked if _varies(summary, series, row)), rows[0])
    axes.set_title(metric, parse_math=False)
    groups = np.array([f"k = {k}" for k in series["k"]]) if "k" in series else series["chain"]
    for number, group in enumerate(dict.fromkeys(groups)):
        label = group
        for chain in dict.fromkeys(series["chain"][groups == group]):
            steps = (groups == group) & (series["chain"] == chain)
            time, values = series["swaps_per_edge"][steps], series[metric][steps]
            axes.plot(time, values, color=f"C{number}", linewidth=0.8, label=label)
            label = None
    axes.set_xlabel("swaps per edge")


def rich_club(summary: Table, ax: Any) -> "Figure":
    [axes] = new_axes(1, ax)
    degrees, band = summary["degree"], (summary["band_low"], summary["band_high"])
    axes.fill_between(degrees, *band, color="C0", alpha=0.25, label="95% of the null model")
    axes.plot(degrees, summary["normalised"], "o-", color="C3", markersize=3, label="observed")
    axes.axhline(1, color="grey", linewidth=0.8)
    axes.set(xlabel="degree k", ylabel="normalised rich-club coefficient")
    axes.legend(frameon=False, fontsize="small")
    return figure_of(axes)
