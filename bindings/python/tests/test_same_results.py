"""A seed gives what it gives in the command."""

import json
import re
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import degseq
from support import DEGREES, command, flags, lines, listing

CLUB = list(nx.karate_club_graph().edges)
pytestmark = pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")


@pytest.mark.parametrize(
    ("connected", "options"),
    [
        (True, {"seed": 42}),
        (True, {"seed": 2**64 - 1, "first_index": 3}),
        (False, {"seed": 1, "method": "exact", "max_attempts": 10**6}),
        (False, {"seed": 2, "method": "sequential"}),
        (True, {"seed": 3, "method": "switching", "start": "highest", "swaps_per_edge": 2.5}),
        (True, {"seed": 3, "method": "switching", "heuristic": "naive"}),
    ],
)
def test_a_sample_and_its_report(connected, options):
    arguments = [*flags(options), *([] if connected else ["--allow-disconnected"])]
    printed = command("sample", "-", "--report=r.json", *arguments, stdin=listing(DEGREES))
    graph = degseq.sample_graph(DEGREES, connected=connected, **options)
    assert lines(graph.edges) == re.sub("#.*\n", "", printed)
    stored = json.loads(Path("r.json").read_text())
    [stored] = stored if isinstance(stored, list) else [stored]
    shared = (stored.keys() & graph.report.keys()) - {"warning"}
    assert {"method", "guarantee"} < shared
    assert {k: graph.report[k] for k in shared} == pytest.approx({k: stored[k] for k in shared})


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"method": "trades"},
        {"method": "switching"},
        {"keep": "connected"},
        {"keep": "joint-degrees", "k": 3},
        {"swaps_per_edge": 2},
    ],
)
@pytest.mark.parametrize("label", [lambda v: 100 - 2 * v, lambda v: f"v{v}"])
def test_a_rewiring_with_labels_and_weights(options, label):
    rows = [(label(u), label(v), 1000 + row) for row, (u, v) in enumerate(CLUB)]
    arguments = [f"-k{v}" if k == "k" else flags({k: v})[0] for k, v in options.items()]
    printed = command("rewire", "-", "--seed=5", "--no-header", *arguments, stdin=lines(rows))
    assert lines(degseq.rewire_graph(rows, seed=5, **options)) == printed
    frame = pd.DataFrame(rows, columns=["source", "target", "weight"])
    assert lines(degseq.rewire_graph(frame, seed=5, **options).to_numpy()) == printed


@pytest.mark.parametrize("by_sign", [False, True])
@pytest.mark.parametrize("shuffle", [False, True])
def test_types_of_edge_and_shuffled_weights(by_sign, shuffle):
    rows = [(u, v, [3, -1, 2][row % 3], row) for row, (u, v) in enumerate(CLUB)]
    arguments = ["--type-column=3", *["--by-sign"] * by_sign, *["--shuffle-weights"] * shuffle]
    printed = command("rewire", "-", "--seed=5", "--format=edges", *arguments, stdin=lines(rows))
    options = {"by_sign": by_sign, "shuffle_weights": shuffle, "seed": 5, "form": "edges"}
    for types in 2, [row[2] for row in rows]:
        assert lines(degseq.rewire_graph(rows, edge_types=types, **options)) == printed


@pytest.mark.parametrize("kind", ["directed", "bipartite"])
def test_two_sided_graphs(kind):
    printed = command("rewire", "-", "--seed=5", f"--{kind}", stdin=lines(CLUB))
    assert lines(degseq.rewire_graph(CLUB, seed=5, kind=kind)) == printed

    first, second = [3, 2, 2, 1, 1, 1], [1, 2, 2, 2, 2, 1]
    degseq.write_degrees(first, "a.txt")
    degseq.write_degrees(second, "b.txt")
    printed = command("sample", "a.txt", "b.txt", f"--{kind}", "--seed=5")
    sides = degseq.read_degrees("a.txt", "b.txt", kind=kind)
    assert lines(getattr(degseq, f"sample_{kind}_graph")(*sides, seed=5).edges) == printed


def test_a_rewired_file():
    rows = [f"n{u},n{v},{row}.50\n" for row, (u, v) in enumerate(CLUB)]
    Path("club.csv").write_text("".join(["from,to,tie\n", *rows]))
    command("rewire", "club.csv", "--seed=9", "-o", "theirs.csv")
    graph = degseq.read_graph("club.csv")
    degseq.write_graph(degseq.rewire_graph(graph, seed=9), "ours.csv", like=graph)
    assert Path("ours.csv").read_text() == Path("theirs.csv").read_text()


def assert_same_table(ours, theirs):
    assert list(ours) == list(theirs)
    for name, column in ours.items():
        if column.dtype == object:
            assert column.tolist() == theirs[name]
        else:
            finite = np.where(np.isfinite(column), column, np.nan)
            np.testing.assert_array_equal(finite, np.array(theirs[name], float))


def test_a_null_model():
    arguments = "--null=20", "--keep=connected", "--seed=4", "--format=json"
    theirs = json.loads(command("stats", "-", *arguments, stdin=lines(CLUB)))
    ours = degseq.null_model(CLUB, 20, keep="connected", seed=4, threads=2)
    assert_same_table(ours.summary, theirs["summary"])
    assert_same_table(ours.series, theirs["series"])


def test_convergence():
    arguments = "--metrics=triangles", "--seed=4", "--format=json"
    theirs = json.loads(command("converge", "-", *arguments, stdin=listing(DEGREES)))
    assert_same_table(degseq.converge(DEGREES, "triangles", seed=4).summary, theirs["summary"])


def test_counts_drawn_degrees_and_the_baseline():
    command("count", "-", "--seed=4", "--samples=200", "--report=r.json", stdin=listing(DEGREES))
    ours = degseq.count_graphs(DEGREES, samples=200, seed=4)
    assert ours["log_count"] == json.loads(Path("r.json").read_text())["log_count"]
    erased = degseq.erased_configuration(DEGREES, seed=4)
    assert lines(erased.edges) == command("erased", "-", "--seed=4", stdin=listing(DEGREES))
    drawn = degseq.draw_degrees(500, "heavy_tail", exponent=2.3, mean=5, min=2, seed=4)
    law = "--exponent=2.3", "--mean=5", "--min=2"
    assert listing(drawn) == command("degrees", "heavy-tail", "-n", 500, *law, "--seed=4")
