"""Programs, flags and files of every release work with today's library and command."""

import csv
import json
import re
import shutil
from collections import Counter

import pytest

import abi
from support import DEGREES, ROOT, STAGE, STRICT, degrees_of, edges_in, run

RELEASES = FIRST, SECOND = [ROOT / "tests/released" / name for name in ("0.1.0", "0.2.0")]
FILES = FIRST / "files"
COMMAND = STAGE / "bin/degseq"
TODAY = [f"-I{ROOT}/include", f"-I{ROOT}/bindings/cpp/include"]
RING = [vertex for v in range(8) for vertex in (v, (v + 1) % 8)]


def build(source, includes, directory):
    # Away from the old header, which stands beside it.
    for file in [source, *source.parent.glob("check.*")]:
        shutil.copy(file, directory)
    compiler = ["cc"] if source.suffix == ".c" else ["c++", "-std=c++17"]
    link = [f"-L{STAGE}/lib", f"-Wl,-rpath,{STAGE}/lib", "-ldegseq"]
    run(*compiler, *STRICT, *includes, source.name, *link, "-o", "program", cwd=directory)
    return directory / "program"


def programs(release, c_source, cpp_source):
    """A program that was compiled then has the old header in it; one compiled now has today's."""
    cases = [
        pytest.param(release / c_source, [f"-I{release}/c"], id="released"),
        pytest.param(release / c_source, TODAY, id="today"),
        pytest.param(release / cpp_source, TODAY, id="c++"),
    ]
    return pytest.mark.parametrize(("source", "includes"), cases)


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_the_header_keeps_every_promise(release):
    promised = abi.parse((release / "c/degseq.h").read_text()).promises()
    assert len(promised) > 100
    assert set(promised) <= set(abi.parse(abi.HEADER.read_text()).promises())


@programs(SECOND, "c/files.c", "cpp/files.cpp")
def test_a_program_that_checks_its_own_files_and_messages(source, includes, tmp_path):
    assert run(build(source, includes, tmp_path), cwd=tmp_path) == ""


@programs(FIRST, "c/sample.c", "cpp/sample.cpp")
def test_the_sampling_example(source, includes, tmp_path):
    assert degrees_of(edges_in(run(build(source, includes, tmp_path)))) == DEGREES


@programs(FIRST, "c/constraint.c", "cpp/rewire.cpp")
def test_the_constraint_example(source, includes, tmp_path):
    arcs = edges_in(run(build(source, includes, tmp_path)).split("p =")[0])
    assert len(arcs) == 8
    assert not any((target, source) in arcs for source, target in arcs)


@programs(FIRST, "c/results.c", "cpp/results.cpp")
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


# The first release wrote plain text under the ending .gz.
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


def edges_of(name, kind, *flags):
    """The rows of a file of the second release, with each weight as a number."""
    unchanged = ["--swaps-per-edge=0", "--seed=1", "--format=csv"]
    printed = run(COMMAND, "rewire", SECOND / "files" / name, *unchanged, *flags)
    rows = list(csv.reader(printed.splitlines()))[1:]
    ends = sorted if kind == "undirected" else list
    return sorted((*ends(row[:2]), *map(float, row[2:])) for row in rows)


@pytest.mark.parametrize("kind", ["undirected", "directed"])
@pytest.mark.parametrize("ending", ["csv", "tsv", "txt", "mtx", "graphml", "gml", "net", "sif"])
def test_labels_directions_and_weights_in_each_format(kind, ending):
    rows = list(csv.reader((SECOND / "files/people.csv").read_text().splitlines()))[1:]
    ends = sorted if kind == "undirected" else list
    expected = sorted((*ends(row[:2]), float(row[2])) for row in rows)
    assert edges_of(f"{kind}.{ending}", kind, f"--{kind}") == expected


@pytest.mark.parametrize("ending", ["csv", "mtx", "graphml", "gml", "net"])
def test_an_incidence_matrix_in_each_format(ending):
    file, unchanged = SECOND / f"files/bipartite.{ending}", ["--swaps-per-edge=0", "--seed=1"]
    printed = run(COMMAND, "rewire", file, "--bipartite", *unchanged, "--format=matrix")
    found, expected = (
        [re.split(r"[,\s]", line) for line in text.splitlines()]
        for text in (printed, (SECOND / "files/visits.csv").read_text())
    )
    # Only a matrix has a name in its corner.
    assert found[0][-4:] == expected[0][1:] and found[1:] == expected[1:]


@pytest.mark.parametrize(
    "name", ["sample.metis", "sample.adj", "sample.edges.gz", "ensemble.edges --input-sample=2"]
)
def test_a_sample_has_its_degrees(name):
    listed = [int(word) for word in (SECOND / "files/degrees.txt").read_text().split()]
    file, *flags = name.split()
    edges = [[int(end) for end in edge] for edge in edges_of(file, "undirected", *flags)]
    lowest = min(map(min, edges))
    assert degrees_of([[end - lowest for end in edge] for edge in edges]) == listed


@pytest.mark.parametrize("line", (SECOND / "flags.txt").read_text().splitlines())
def test_a_command_keeps_its_flags(line):
    name, *flags = line.split()
    assert set(flags) <= set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", run(COMMAND, name, "--help")))


def shape(value):
    """The path and the type of every field."""
    if isinstance(value, dict):
        return {(name, *rest) for name, inner in value.items() for rest in shape(inner)}
    if isinstance(value, list):
        return {("[]", *rest) for inner in value for rest in shape(inner)}
    return set() if value is None else {(type(value),)}


COMMAND_LINES = [
    pytest.param(release, line, id=f"{release.name} {line}")
    for release in RELEASES
    for line in (release / "commands.txt").read_text().splitlines()
]


@pytest.mark.parametrize(("release", "line"), COMMAND_LINES)
def test_a_command_line_and_the_fields_of_its_report(release, line, tmp_path):
    shutil.copytree(release / "files", tmp_path / "files")
    (tmp_path / "reports").mkdir()
    run(COMMAND, *line.split(), "--seed=1", cwd=tmp_path)
    for name in re.findall(r"reports/\S+", line):
        then, now = (shape(json.loads((root / name).read_text())) for root in (release, tmp_path))
        assert {field for field in then if "warning" not in field} <= now
