"""maturin's build backend, with one more step.

A maturin wheel holds either commands or a library, and ours needs both. So this builds the shared
library into the package, and maturin then adds the command and makes the wheel.
"""

import argparse
import json
import os
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import maturin  # type: ignore[import-untyped]
from maturin import (
    build_sdist,
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]

Settings = Mapping[str, Any] | None

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"
if not shutil.which("cargo"):
    raise SystemExit("Building degseq needs Rust 1.89 or later on PATH as cargo. A wheel does not.")


def cargo_arguments(settings: Settings) -> list[str]:
    """Those of maturin's arguments that decide what Cargo builds, and where."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--profile", default="release")
    parser.add_argument("--target")
    parser.add_argument("--target-dir")
    known, _ = parser.parse_known_args(maturin.get_maturin_pep517_args(settings))
    return [f"--{name.replace('_', '-')}={value}" for name, value in vars(known).items() if value]


def add_library(settings: Settings) -> Path:
    manifest = maturin.get_config().get("manifest-path", "Cargo.toml")
    command = ["cargo", "build", "--lib", "--locked", f"--manifest-path={manifest}"]
    command += ["--message-format=json-render-diagnostics", *cargo_arguments(settings)]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    [library] = [
        name
        for event in map(json.loads, output.splitlines())
        if event["reason"] == "compiler-artifact" and event["target"]["name"] == "degseq"
        for name in event["filenames"]
        if name.endswith((".so", ".dylib", ".dll"))
    ]
    copy = Path("degseq", Path(library).name)
    # Writing over a library that a running Python has loaded would crash it.
    copy.unlink(missing_ok=True)
    shutil.copy(library, copy)
    return copy


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    library = add_library(config_settings)
    try:
        return str(maturin.build_wheel(wheel_directory, config_settings, metadata_directory))
    finally:
        library.unlink()


def build_editable(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    add_library(config_settings)
    return str(maturin.build_editable(wheel_directory, config_settings, metadata_directory))
