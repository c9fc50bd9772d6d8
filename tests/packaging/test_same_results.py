"""A seed gives the command's rewirings, metrics and studies from Rust, C, C++ and Julia.

Each driver takes the job, the kind, what is kept, k, the seed, the number of vertices and the size
of the first side; then the ends of the edges, or the degrees. It prints a graph as an edge list,
and otherwise a line for each numeric field of the report and for each column of a table.
"""

import json
import math

import pytest

from support import STAGE, build_drivers, degrees_of, edges_in, run

COMMAND = STAGE / "bin/degseq"
SEED = 11

# Vertices first appear in the order of their numbers, so that the command keeps the numbering.
RING = [(v, (v + 1) % 20) for v in range(20)] + [(v, v + 2) for v in range(0, 18, 3)]
GRAPHS = {
    "undirected": RING + [(1, v) for v in (7, 10, 14)],
    "directed": RING + [(v, 1) for v in (3, 7, 10, 14)],
    "bipartite": [(u, 12 + u) for u in range(12)] + [(u, 12 + u // 3) for u in range(1, 12, 2)],
}


@pytest.fixture(scope="module")
def drivers(tmp_path_factory):
    return build_drivers("results", tmp_path_factory.mktemp("drivers"))


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def on_graph(job, kind, keep, k, *command):
    """The arguments of the drivers, and the output of the command."""
    edges = GRAPHS[kind]
    options = [] if kind == "undirected" else [f"--{kind}"]
    options += [] if keep == "nothing" else ["--keep", keep.replace("_", "-")]
    options += ["-k", k] if k else []
    printed = run(COMMAND, *command, "-", "--seed", SEED, *options, stdin=lines(edges))
    ends = [vertex for edge in edges for vertex in edge]
    left = 12 if kind == "bipartite" else 0
    return [job, kind, keep, k, SEED, max(ends) + 1, left, *ends], printed


def cell(word):
    """As in JSON, where a number that is not finite is null."""
    try:
        return float(word) if math.isfinite(float(word)) else None
    except ValueError:
        return word


def assert_same_figures(drivers, arguments, printed, witness):
    expected = {}
    for name, value in json.loads(printed).items():
        if isinstance(value, dict):
            expected |= {f"{name}.{column}": cells for column, cells in value.items()}
        elif not isinstance(value, str | bool):
            expected[name] = [value]
    assert expected[witness]
    for language, driver in drivers.items():
        rows = map(str.split, run(*driver, *arguments).splitlines())
        assert {name: list(map(cell, words)) for name, *words in rows} == expected, language


def assert_same_edges(drivers, arguments, printed):
    for language, driver in drivers.items():
        assert edges_in(run(*driver, *arguments)) == edges_in(printed), language


@pytest.mark.parametrize(
    ("kind", "keep", "k"),
    [
        ("undirected", "nothing", 0),
        ("undirected", "connected", 0),
        ("undirected", "triangles", 3),
        ("directed", "joint_degrees", 0),
        ("directed", "triangles", 2),
        ("bipartite", "component_sizes", 0),
        ("bipartite", "projection_degrees", 4),
    ],
)
def test_rewiring(drivers, kind, keep, k):
    arguments, printed = on_graph("rewire", kind, keep, k, "rewire")
    assert degrees_of(edges_in(printed)) == degrees_of(GRAPHS[kind])
    assert edges_in(printed) != GRAPHS[kind]
    assert_same_edges(drivers, arguments, printed)


@pytest.mark.parametrize(
    ("kind", "first", "second"),
    [
        ("directed", [3, 2, 2, 1, 1, 0, 2, 1], [1, 1, 2, 2, 3, 2, 0, 1]),
        ("bipartite", [4, 3, 2, 2, 1], [3, 2, 2, 2, 1, 1, 1]),
    ],
)
def test_two_sided_sampling(drivers, tmp_path, kind, first, second):
    (tmp_path / "second.txt").write_text(lines(zip(second)))
    command = ["sample", "-", tmp_path / "second.txt", f"--{kind}", "--seed", SEED]
    printed = run(COMMAND, *command, stdin=lines(zip(first)))
    assert len(edges_in(printed)) == sum(first)
    arguments = ["sample", kind, "nothing", 0, SEED, 0, len(first), *first, *second]
    assert_same_edges(drivers, arguments, printed)


@pytest.mark.parametrize(
    ("job", "kind", "keep", "command", "witness"),
    [
        ("stats", "undirected", "nothing", "stats --sources=5", "average_path_error"),
        ("stats", "directed", "nothing", "stats --sources=5", "directed_3_cycles"),
        ("null", "undirected", "connected", "stats --null=7", "summary.p"),
        ("find_k", "undirected", "joint_degrees", "converge", "summary.acceptance"),
    ],
)
def test_metrics_and_studies_of_a_graph(drivers, job, kind, keep, command, witness):
    arguments, printed = on_graph(job, kind, keep, 0, *command.split(), "--format=json")
    assert_same_figures(drivers, arguments, printed, witness)


def test_converge(drivers):
    degrees = degrees_of(GRAPHS["undirected"])
    command = ["converge", "-", "--seed", SEED, "--format=json"]
    printed = run(COMMAND, *command, stdin=lines(zip(degrees)))
    arguments = ["converge", "undirected", "nothing", 0, SEED, 0, 0, *degrees]
    assert_same_figures(drivers, arguments, printed, "series.triangles")
