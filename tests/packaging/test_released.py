"""Programs, flags and files of the last release work with today's library and command."""

import csv
import json
import re
import shutil
from collections import Counter

import pytest

import abi
from support import DEGREES, ROOT, STAGE, STRICT, degrees_of, edges_in, run

RELEASED = ROOT / "tests/released"
FILES = RELEASED / "files"
COMMAND = STAGE / "bin/degseq"
TODAY = [f"-I{ROOT}/include", f"-I{ROOT}/bindings/cpp/include"]
# A program that was compiled then has the old header in it; one compiled now has today's.
HEADERS = {"released": [f"-I{RELEASED}/c"], "today": TODAY}
RING = [vertex for v in range(8) for vertex in (v, (v + 1) % 8)]


def build(source, includes, directory):
    # Away from the old header, which stands beside it.
    copy, program = shutil.copy(RELEASED / source, directory), directory / "program"
    compiler = ["cc"] if source.endswith(".c") else ["c++", "-std=c++17"]
    link = [f"-L{STAGE}/lib", f"-Wl,-rpath,{STAGE}/lib", "-ldegseq"]
    run(*compiler, *STRICT, *includes, copy, *link, "-o", program)
    return program


def programs(c_source, cpp_source):
    cases = [pytest.param(c_source, includes, id=name) for name, includes in HEADERS.items()]
    return pytest.mark.parametrize(
        ("source", "includes"), [*cases, pytest.param(cpp_source, TODAY, id="c++")]
    )


def test_the_header_keeps_every_promise():
    promised = abi.parse((RELEASED / "c/degseq.h").read_text()).promises()
    assert len(promised) > 100
    assert set(promised) <= set(abi.parse(abi.HEADER.read_text()).promises())


@programs("c/sample.c", "cpp/sample.cpp")
def test_the_sampling_example(source, includes, tmp_path):
    assert degrees_of(edges_in(run(build(source, includes, tmp_path)))) == DEGREES


@programs("c/constraint.c", "cpp/rewire.cpp")
def test_the_constraint_example(source, includes, tmp_path):
    arcs = edges_in(run(build(source, includes, tmp_path)).split("p =")[0])
    assert len(arcs) == 8
    assert not any((target, source) in arcs for source, target in arcs)


@programs("c/results.c", "cpp/results.cpp")
def test_a_program_that_measures_and_studies(source, includes, tmp_path):
    program = build(source, includes, tmp_path)

    def result(job):
        return run(program, job, "undirected", "connected", 0, 1, 8, 0, *RING)

    assert degrees_of(edges_in(result("rewire"))) == [2] * 8
    assert "eccentricity_max 4\n" in result("stats")
    assert "summary.p " in result("null")
    assert "summary.acceptance " in result("find_k")


def degrees_read_from(name, *flags):
    edges = run(COMMAND, "sample", FILES / name, *flags, "--seed=1", "--format=csv")
    return Counter(vertex for row in list(csv.reader(edges.splitlines()))[1:] for vertex in row)


# The release wrote plain text under the ending .gz.
@pytest.mark.parametrize("ending", ["edges", "csv", "adj", "metis", "mtx", "edges.gz"])
def test_a_graph_file(ending):
    expected = edges_in((FILES / "sample.edges").read_text())
    unchanged = ["--swaps-per-edge=0", "--seed=1", "--format=edges"]
    found = edges_in(run(COMMAND, "rewire", FILES / f"sample.{ending}", *unchanged))
    # Formats that count from 1 keep their own numbers.
    lowest = min(map(min, found))
    assert sorted(sorted(v - lowest for v in edge) for edge in found) == sorted(
        map(sorted, expected)
    )


def test_degree_files():
    listed = [int(word) for word in (FILES / "degrees.txt").read_text().split()]
    assert degrees_read_from("degrees.txt") == {str(v): d for v, d in enumerate(listed)}
    assert sorted(degrees_read_from("degrees.distrib").values()) == sorted(listed)


@pytest.mark.parametrize("name", ["rewired.csv", "rewired.edges"])
def test_labels_and_columns(name):
    assert degrees_read_from(name, "--from-graph")["Cy, Jr"] == 2
    rows = csv.reader(run(COMMAND, "rewire", FILES / name, "--format=csv").splitlines())
    assert [row[2] for row in rows][1:] == ["1.5", "2", "3", "4", "5", "6", "7"]


@pytest.mark.parametrize("kind", ["directed", "bipartite"])
def test_a_two_sided_file(kind):
    printed = run(COMMAND, "rewire", FILES / f"{kind}.mtx", f"--{kind}", "--format=edges")
    weights = sorted(
        float(line.split()[-1]) for line in printed.splitlines() if line[0] not in "#%"
    )
    assert weights == [1.5, 2, 3, 4, 5, 6, 7]


def shape(value):
    """The path and the type of every field."""
    if isinstance(value, dict):
        return {(name, *rest) for name, inner in value.items() for rest in shape(inner)}
    if isinstance(value, list):
        return {("[]", *rest) for inner in value for rest in shape(inner)}
    return set() if value is None else {(type(value),)}


@pytest.mark.parametrize("line", (RELEASED / "commands.txt").read_text().splitlines())
def test_a_command_line_and_the_fields_of_its_report(line, tmp_path):
    shutil.copytree(FILES, tmp_path / "files")
    (tmp_path / "reports").mkdir()
    run(COMMAND, *line.split(), "--seed=1", cwd=tmp_path)
    for name in re.findall(r"reports/\S+", line):
        then, now = (shape(json.loads((root / name).read_text())) for root in (RELEASED, tmp_path))
        assert {field for field in then if "warning" not in field} <= now
