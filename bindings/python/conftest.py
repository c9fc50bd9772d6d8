"""What the docstrings' examples may take for granted."""

import os
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import degseq

os.environ["MPLBACKEND"] = "agg"


@pytest.fixture(autouse=True)
def surroundings(
    doctest_namespace: dict[str, Any], tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    doctest_namespace.update(degseq=degseq, np=np)
    monkeypatch.chdir(tmp_path)
