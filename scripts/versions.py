#!/usr/bin/env python3
"""Copies the version in Cargo.toml to the files that cannot read it from there."""

import re
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VERSION: str = tomllib.loads((ROOT / "Cargo.toml").read_text())["package"]["version"]

# Each file, and what stands before the version on its line.
COPIES = {
    "CITATION.cff": "version: ",
    "bindings/julia/Project.toml": 'version = "',
    "bindings/r/DESCRIPTION": "Version: ",
}


def refreshed(name: str) -> str:
    """The text that the file should have."""
    pattern = rf"(?m)(?<=^{COPIES[name]})[\d.]+"
    text, count = re.subn(pattern, VERSION, (ROOT / name).read_text())
    if count != 1:
        raise SystemExit(f"{name} must have one line that starts with `{COPIES[name]}`")
    return text


if __name__ == "__main__":
    for name in COPIES:
        (ROOT / name).write_text(refreshed(name))
