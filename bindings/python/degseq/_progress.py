"""Where progress goes: nowhere, to a function of the caller's, or to a tqdm bar."""

from collections.abc import Callable
from typing import Any

from ._arguments import wrong_type
from ._errors import call_back
from ._optional import require

Progress = bool | Callable[[str, float], object] | None

_LAYOUT = "{desc}: {percentage:3.0f}%|{bar}| [{elapsed}<{remaining}]"


class Reporter:
    """Passes on (stage, fraction). A bar appears at the first report, and goes at `close`."""

    def __init__(self, progress: Progress) -> None:
        if not (progress is None or isinstance(progress, bool) or callable(progress)):
            wrong_type("progress", "True, False or a function of (stage, fraction)", progress)
        if progress is True:
            require("tqdm.auto")
        self.progress = progress
        self._bar: Any = None
        self._stage = ""

    def __call__(self, stage: str, fraction: float) -> None:
        if callable(self.progress):
            call_back(self.progress, stage, fraction)
        elif self.progress:
            self._show(stage, fraction)

    def _show(self, stage: str, fraction: float) -> None:
        if self._bar is None:
            tqdm = require("tqdm.auto").tqdm
            self._bar = tqdm(total=1.0, desc=stage, bar_format=_LAYOUT, leave=False, miniters=0)
        elif stage != self._stage:
            self._bar.set_description_str(stage, refresh=False)
            self._bar.reset()
        self._stage = stage
        self._bar.update(fraction - self._bar.n)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None
