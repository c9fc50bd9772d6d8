"""The results of studies."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from . import _plot
from ._report import Report
from ._table import Table

if TYPE_CHECKING:
    import pandas  # type: ignore[import-untyped]
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False)
class Study:
    """What a study found. It prints as its report, its summary, and how the graph was read.

    Attributes
    ----------
    report : Report
    summary : Table
        The conclusions.
    series : Table
        The measurements behind them.
    """

    report: Report
    summary: Table
    series: Table

    def to_pandas(self) -> "pandas.DataFrame":
        """The summary as a DataFrame, indexed by metric if it has that column."""
        frame = self.summary.to_pandas()
        return frame.set_index("metric") if "metric" in frame else frame

    def __repr__(self) -> str:
        fields = Report(self.report)
        reading = fields.pop("reading", "")
        parts = fields, self.summary if self.summary.row_count else "", reading
        return "\n\n".join(filter(None, map(str, parts)))


class NullModel(Study):
    """The `Study` of `null_model`.

    Its summary gives each ``"metric"`` its ``"observed"`` value, the ``"null_mean"`` and
    ``"null_deviation"``, ``"z"``, and the p-values ``"p_lower"``, ``"p_upper"`` and two-sided
    ``"p"``, which ``"p_holm"`` and ``"p_fdr"`` adjust for the number of metrics. Its series
    has the metrics of each copy.
    """

    def plot(self, metrics: str | Iterable[str] | None = None, *, ax: Any = None) -> "Figure":
        """Draw each metric's null distribution with its observed value.

        Parameters
        ----------
        metrics : str or iterable of str, optional
            By default, all that vary. The values of a vector share a panel; ``"name[label]"``
            picks one.
        ax : matplotlib axes, or one for each metric, optional
            By default a new figure is made.
        """
        return _plot.panels(_plot.null_distribution, self.summary, self.series, metrics, ax)


class RichClub(Study):
    """The `Study` of `rich_club`.

    For each ``"degree"``, its summary has the ``"vertices"`` above it, their ``"edges"``, the
    ``"normalised"`` coefficient, and the band from ``"band_low"`` to ``"band_high"`` that holds 95%
    of the copies. The columns of a `NullModel` follow, for the density.
    """

    def plot(self, *, ax: Any = None) -> "Figure":
        """Draw the normalised curve with its band, on `ax` or in a new figure."""
        return _plot.rich_club(self.summary, ax)


class Convergence(Study):
    """The `Study` of `converge` or `find_k`.

    Its report says whether the chains ``"converged"``, and after how many ``"swaps_per_edge"``.
    Its summary has the ``"status"`` of each metric, and its series every observation.
    """

    def plot(self, metrics: str | Iterable[str] | None = None, *, ax: Any = None) -> "Figure":
        """Draw each metric along the chains; of a vector, the value that settled last.

        The arguments are those of `NullModel.plot`.
        """
        return _plot.panels(_plot.traces, self.summary, self.series, metrics, ax)
