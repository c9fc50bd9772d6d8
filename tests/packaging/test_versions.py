"""Everything has the version of Cargo.toml, and every report says so."""

import json
import re

import pytest

import abi
import versions
from support import ROOT, STAGE, run
from versions import VERSION

COMMAND = STAGE / "bin/degseq"


@pytest.mark.parametrize("name", versions.COPIES)
def test_a_copy_is_current(name):
    assert (ROOT / name).read_text() == versions.refreshed(name), "run scripts/update-header"


def test_the_header_the_command_and_the_cmake_packages():
    constants = abi.parse(abi.HEADER.read_text()).constants
    parts = [constants[f"DEGSEQ_VERSION_{part}"] for part in ("MAJOR", "MINOR", "PATCH")]
    assert ".".join(map(str, parts)) == VERSION
    assert run(COMMAND, "--version") == f"degseq {VERSION}\n"
    assert run("pkg-config", "--modversion", STAGE / "degseq.pc") == f"{VERSION}\n"
    assert f'PACKAGE_VERSION "{VERSION}"' in (STAGE / "degseq-config-version.cmake").read_text()


def test_the_changelog_opens_with_it():
    assert re.findall(r"(?m)^## (\S+)", (ROOT / "CHANGELOG.md").read_text())[0] == VERSION


@pytest.mark.parametrize(
    "line",
    [
        "sample degrees.txt",
        "sample degrees.txt --count 2",
        "rewire karate.txt",
        "degrees regular -n 6 --degree 2",
        "count degrees.txt --samples 10",
        "erased degrees.txt",
        "stats karate.txt",
        "stats karate.txt --null 3",
        "stats karate.txt --null 3 --rich-club",
        "pairs karate.txt --null 3",
        "converge degrees.txt --metrics triangles",
        "converge karate.txt --keep joint-degrees --metrics triangles",
    ],
)
def test_the_report_of_a_command(line, tmp_path):
    file = tmp_path / "report.json"
    run(COMMAND, *line.split(), "--seed=1", "--report", file, cwd=ROOT / "examples")
    found = json.loads(file.read_text())
    reports = found if isinstance(found, list) else [found]
    assert {report["version"] for report in reports} == {VERSION}
