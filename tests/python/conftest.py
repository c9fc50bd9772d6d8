"""Runs the built commands as a user would."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("DEGSEQ_BIN_DIR", ROOT / "target" / "release")).resolve()


@pytest.fixture(autouse=True)
def in_empty_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{BIN}{os.pathsep}{os.environ['PATH']}")


@pytest.fixture
def sh():
    """Runs a shell line, and checks its exit status."""

    def run(line, status=0, stdin=""):
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", line],
            input=stdin,
            capture_output=True,
            text=True,
            timeout=120,
            check=False,
        )
        assert done.returncode == status, f"{line}: {done.stderr}"
        assert "panicked" not in done.stderr
        return done

    return run
