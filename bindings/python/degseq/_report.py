"""Reports: how a result was made."""

import ctypes
import json
import math
from typing import Any

from . import _raw
from ._errors import DegseqWarning
from ._handle import Handle
from ._message import Names, check, listed, warn


class Report(dict[str, Any]):
    """A dict of the fields that describe a result.

    Every report has ``"method"``, ``"seed"`` and ``"guarantee"``, which is ``"exact"``,
    ``"asymptotic"``, ``"weighted"`` or ``"approximate"``.

    Attributes
    ----------
    warnings : tuple of DegseqWarning
        What deserves attention. The field ``"warning"`` joins their sentences.

    Examples
    --------
    >>> report = degseq.sample_graph([2, 2, 2, 1, 1], method="switching", seed=7).report
    >>> report["guarantee"], report["seed"]
    ('asymptotic', 7)
    """

    warnings: tuple[DegseqWarning, ...] = ()

    def to_json(self) -> str:
        """The fields as a JSON object, in which a number that is not finite is null."""
        undefined = [k for k, v in self.items() if isinstance(v, float) and not math.isfinite(v)]
        return json.dumps({**self, **dict.fromkeys(undefined)})

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        shown = {k: f"{v:.7g}" if isinstance(v, float) else v for k, v in self.items()}
        return "\n".join(f"{name:{width}}  {value}" for name, value in shown.items())


def report_handle() -> Handle:
    return Handle(_raw.degseq_report, _raw.degseq_report_free)


def read_report(source: Any, names: Names = None) -> Report:
    # One call instead of three for each field, which would cost more than a small sample does.
    report = Report(json.loads(_raw.degseq_report_json(source)))
    for name in [name for name, value in report.items() if value is None]:
        real = ctypes.c_double()
        check(_raw.degseq_report_get_real(source, name.encode(), ctypes.byref(real)))
        report[name] = real.value
    if "warning" in report:
        report.warnings = tuple(listed(_raw.degseq_report_warning, source, names))
        report["warning"] = "; ".join(map(str, report.warnings))
    return report


def read_and_warn(source: Any, names: Names = None) -> Report:
    report = read_report(source, names)
    warn(report.warnings)
    return report
