"""For a seed, R and the command give the same rewirings, two-sided samples, metrics and studies."""

import csv
import json

import pytest

from support import BUILD, HERE, STAGE, edges_in, run

# Vertices first appear in the order of their ids, so R and the command number them alike.
PATH = [(v, v + 1) for v in range(1, 24)]
FILES = {
    "graph": PATH + [(v, v + 2) for v in (1, 5, 9)] + [(v + 7, v) for v in range(1, 17, 2)],
    "sides": [(u, 20 + v) for u in range(1, 13) for v in (u, u + 1)],
    "degrees": [(degree,) for degree in [6, 3, 2, 1] * 10],
    "first": [(degree,) for degree in [3, 2, 1, 2] * 3],
    "second": [(degree,) for degree in [1, 2, 4, 1] * 3],
}

# The command's arguments, and the same in R.
REWIRINGS = {
    "rewire graph --keep connected --first-index 2": (
        "rewire_graph(graph, keep = 'connected', first_index = 2, seed = 7)"
    ),
    "rewire graph --keep triangles -k 3 --swaps-per-edge 20": (
        "rewire_graph(graph, keep = 'triangles', k = 3, swaps_per_edge = 20, seed = 7)"
    ),
    "rewire graph --directed --keep joint-degrees": (
        "rewire_graph(graph, kind = 'directed', keep = 'joint_degrees', seed = 7)"
    ),
    "rewire sides --bipartite --keep projection-degrees": (
        "rewire_graph(sides, kind = 'bipartite', keep = 'projection_degrees', seed = 7)"
    ),
    "sample first second --directed": (
        "sample_directed_graph(first$V1, second$V1, seed = 7)$edges - 1"
    ),
    "sample first second --bipartite": (
        "sample_bipartite_graph(first$V1, second$V1, seed = 7)$edges - 1"
    ),
}
STUDIES = {
    "stats graph --null 20 --keep connected": "null_model(graph, 20, 'connected', seed = 7)",
    "converge degrees": "converge(degrees$V1, seed = 7)",
    "converge graph --directed -k 3": "find_k(graph, kind = 'directed', k = 3, seed = 7)",
}
METRICS = "unclass(graph_metrics(graph, sources = 5, seed = 7))"
READINGS = [
    f"graph_metrics({reader}('named.csv'), 'triangles')['reading']"
    for reader in ("read.csv", "read_graph_file")
]
TABLES = ("summary", "series")


@pytest.fixture(scope="module")
def directory(tmp_path_factory):
    directory = tmp_path_factory.mktemp("inputs")
    for name, rows in FILES.items():
        (directory / name).write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    named = "".join(f"{u / v},v{v},v{u}\n" for u, v in FILES["graph"])
    (directory / "named.csv").write_text("weight,to,from\n" + named)
    return directory


@pytest.fixture(scope="module")
def in_r(directory):
    """The rows that R gives for each call, header first."""
    calls = [f"{name} <- read.table('{name}')" for name in FILES]
    calls += [*REWIRINGS.values(), METRICS, *READINGS]
    calls += [f"{call}${table}" for call in STUDIES.values() for table in TABLES]
    driver, env = HERE / "drivers/evaluate.R", {"R_LIBS": BUILD / "r/library"}
    printed = run("Rscript", driver, cwd=directory, env=env, stdin="\n".join(calls) + "\n")
    tables = [list(csv.reader(text.splitlines())) for text in printed.strip().split("\n\n")]
    return dict(zip(calls, tables, strict=True))


def command(directory, arguments):
    return run(STAGE / "bin/degseq", *arguments.split(), "--seed=7", cwd=directory)


def as_json(cell):
    if cell in ("NaN", "Inf", "-Inf"):
        return None
    try:
        return float(cell)
    except ValueError:
        return {"TRUE": True, "FALSE": False}.get(cell, cell)


def columns(rows):
    return {name: list(map(as_json, cells)) for name, *cells in zip(*rows, strict=True)}


@pytest.mark.parametrize("arguments", REWIRINGS)
def test_the_same_edges(directory, in_r, arguments):
    expected = edges_in(command(directory, arguments))
    assert expected not in FILES.values()
    assert [tuple(map(int, row)) for row in in_r[REWIRINGS[arguments]][1:]] == expected


def test_the_same_metrics(directory, in_r):
    expected = json.loads(command(directory, "stats graph --sources 5 --format json"))
    found = {name: value for name, [value] in columns(in_r[METRICS]).items()}
    assert found["path_sources"] == 5
    assert found.pop("reading") == expected["reading"].replace("1 and 2", "`V1` and `V2`")
    assert found == {name: expected[name] for name in found}


@pytest.mark.parametrize("call", READINGS)
def test_the_same_reading(directory, in_r, call):
    expected = json.loads(command(directory, "stats named.csv --format json"))["reading"]
    assert "from the columns `from` and `to`; `weight` is not used" in expected
    assert in_r[call] == [["reading"], [expected]]


@pytest.mark.parametrize("arguments", STUDIES)
def test_the_same_study(directory, in_r, arguments):
    expected = json.loads(command(directory, f"{arguments} --format json"))
    for table in TABLES:
        rows = in_r[f"{STUDIES[arguments]}${table}"]
        assert len(rows) > 1
        assert columns(rows) == expected[table]
