#!/usr/bin/env python3
"""Builds the R package's source tarball, with the crate and its dependencies inside."""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent

# The package is for Unix. A crate that none of these builds is left out.
TARGETS = ["x86_64-unknown-linux-gnu", "aarch64-apple-darwin", "x86_64-unknown-freebsd"]

CARGO_CONFIG = """\
[source.crates-io]
replace-with = "vendored"

[source.vendored]
directory = "vendor"

[env]
DEGSEQ_ABI_VERSION = "{abi_version}"
"""


def core_manifest() -> str:
    """Cargo.toml less what only the commands, the tests and the header's generator need.

    `cargo vendor` takes all that a manifest names, whatever the features: several times as much.
    """
    text = (ROOT / "Cargo.toml").read_text()
    kept = re.compile(r"\[(package|lib|dependencies|target\..*\.dependencies|profile\.release)\]")
    tables = [table for table in re.split(r"(?m)^(?=\[)", text) if kept.match(table)]
    lines = "".join(tables).splitlines()
    features: dict[str, list[str]] = {name: [] for name in tomllib.loads(text)["features"]}
    features["io"] = tomllib.loads(text)["features"]["io"]

    def is_needed(line: str) -> bool:
        name = line.partition(" =")[0]
        if "optional = true" in line:
            return f"dep:{name}" in features["io"]
        return name not in ("readme", "default-run")

    listed = [f"{name} = {json.dumps(needs)}" for name, needs in features.items()]
    return "\n".join([*filter(is_needed, lines), "[features]", *listed, "[workspace]", ""])


def built_crates(crate: Path) -> set[tuple[str, str]]:
    """The name and version of each crate that is compiled for some target."""
    command = ["cargo", "tree", "--quiet", "--features=io", "--edges=normal,build", "--prefix=none"]
    command += [f"--target={target}" for target in TARGETS]
    tree = subprocess.run(command, cwd=crate, stdout=subprocess.PIPE, text=True, check=True)
    return set(re.findall(r"(?m)^(\S+) v(\S+)", tree.stdout))


def hollow_out(manifest: Path) -> None:
    """Cargo wants the manifest of every crate in the lock file, but sources only to build them."""
    checksums = manifest.with_name(".cargo-checksum.json")
    package, text = json.loads(checksums.read_text())["package"], manifest.read_text()
    shutil.rmtree(manifest.parent)
    (manifest.parent / "src").mkdir(parents=True)
    (manifest.parent / "src/lib.rs").touch()
    manifest.write_text(text)
    checksums.write_text(json.dumps({"files": {}, "package": package}))


def vendored(crate: Path) -> dict[Path, dict[str, Any]]:
    manifests = sorted(crate.glob("vendor/*/Cargo.toml"))
    return {manifest: tomllib.loads(manifest.read_text())["package"] for manifest in manifests}


def quicker_profile(names: set[str]) -> str:
    """The crates among these that Cargo.toml optimises less."""
    levels = tomllib.loads((ROOT / "Cargo.toml").read_text())["profile"]["release"]["package"]
    lines = [f"{name}.opt-level = {levels[name]['opt-level']}" for name in levels if name in names]
    return "\n".join(["[profile.release.package]", *lines, ""])


def lay_out_crate(crate: Path) -> None:
    shutil.copytree(ROOT / "src", crate / "src", ignore=shutil.ignore_patterns("bin"))
    shutil.copytree(ROOT / "include", crate / "include")
    shutil.copy(ROOT / "Cargo.lock", crate)
    (crate / "Cargo.toml").write_text(core_manifest())
    # This also prunes the lock file, and keeps its versions.
    subprocess.run(["cargo", "vendor", "--quiet"], cwd=crate, stdout=sys.stderr, check=True)
    built = built_crates(crate)
    for manifest, package in vendored(crate).items():
        if (package["name"], package["version"]) not in built:
            hollow_out(manifest)
    (crate / "Cargo.toml").write_text(
        core_manifest() + quicker_profile({name for name, _ in built})
    )
    header = (ROOT / "include/degseq.h").read_text()
    [abi_version] = re.findall(r"#define DEGSEQ_ABI_VERSION (\d+)", header)
    (crate / ".cargo").mkdir()
    (crate / ".cargo/config.toml").write_text(CARGO_CONFIG.format(abi_version=abi_version))


def copyrights(crate: Path) -> str:
    lines = ["This package bundles these Rust crates. Their licences are in src/rust.tar.xz.", ""]
    built = built_crates(crate)
    for package in vendored(crate).values():
        if (package["name"], package["version"]) not in built:
            continue
        authors = ", ".join(package.get("authors") or [f"the {package['name']} authors"])
        lines.append(f"{package['name']} {package['version']} ({package['license']}): {authors}")
    return "\n".join([*lines, ""])


def build(directory: Path) -> Path:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        package, crate = scratch / "degseq", scratch / "rust"
        shutil.copytree(ROOT / "bindings/r", package)
        lay_out_crate(crate)
        # R CMD build would drop hidden files and long paths, which Cargo's checksums cover.
        with tarfile.open(package / "src/rust.tar.xz", "w:xz", preset=1) as archive:
            archive.add(crate, "rust")
        (package / "inst").mkdir(exist_ok=True)
        (package / "inst/COPYRIGHTS").write_text(copyrights(crate))
        subprocess.run(["R", "CMD", "build", "degseq"], cwd=scratch, stdout=sys.stderr, check=True)
        [tarball] = scratch.glob("degseq_*.tar.gz")
        directory.mkdir(parents=True, exist_ok=True)
        return Path(shutil.copy(tarball, directory))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, epilog="It prints the tarball's path.")
    parser.add_argument("directory", type=Path, nargs="?", default=ROOT / "build")
    print(build(parser.parse_args().directory.resolve()))
