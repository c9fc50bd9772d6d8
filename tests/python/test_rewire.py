"""`degseq rewire`, and directed and bipartite degrees, with results checked by NetworkX."""

import csv
import json
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest


def rows(text):
    return [line.split() for line in text.splitlines() if line[0] != "#"]


def write_graph(graph):
    Path("g.txt").write_text("".join(f"v{u} v{v}\n" for u, v in graph.edges))
    return nx.read_edgelist("g.txt", create_using=type(graph))


def report():
    return json.loads(Path("r.json").read_text())


PROPERTIES = {
    "connected": nx.is_connected,
    "triangles": lambda graph: sum(nx.triangles(graph).values()),
    "joint-degrees": nx.degree_mixing_dict,
    "component-sizes": lambda graph: sorted(map(len, nx.connected_components(graph))),
}


@pytest.mark.parametrize("k", [2, 3])
@pytest.mark.parametrize("keep", [*PROPERTIES, "connected,triangles,joint-degrees"])
def test_labels_degrees_and_properties_are_kept(sh, keep, k):
    graph = nx.karate_club_graph()
    if keep == "component-sizes":
        graph = nx.disjoint_union_all([graph, nx.path_graph(4), nx.cycle_graph(5)])
    before = write_graph(graph)
    done = sh(f"degseq rewire g.txt --keep {keep} -k {k} --seed 1 --report r.json")
    after = nx.parse_edgelist(done.stdout.splitlines())
    assert dict(after.degree) == dict(before.degree)
    assert len(nx.difference(after, before).edges) == report()["changed_edges"] > 0
    for name in keep.split(","):
        assert PROPERTIES[name](after) == PROPERTIES[name](before)
    assert report()["reaches_all"] == (keep == "connected")
    assert ("can be reached" in done.stderr) == (keep != "connected")


def test_weights_follow_their_rows_and_arcs_their_sources(sh):
    graph = nx.gnm_random_graph(30, 200, seed=1, directed=True)
    before = [[f"n {u}", f"n {v}", f"{at}.5", "a,b"] for at, (u, v) in enumerate(graph.edges)]
    with open("g.csv", "w", newline="") as file:
        csv.writer(file).writerows([["source", "target", "weight", "kind"], *before])
    sh("degseq rewire g.csv --directed --seed 1 -o out.csv")
    header, *after = csv.reader(Path("out.csv").read_text().splitlines())
    assert header == ["source", "target", "weight", "kind"]
    assert [[row[0], *row[2:]] for row in after] == [[row[0], *row[2:]] for row in before]
    assert Counter(row[1] for row in after) == Counter(row[1] for row in before)
    arcs = {tuple(row[:2]) for row in after}
    assert len(arcs) == 200 and after != before
    assert all(
        (old == new) == (tuple(old[:2]) in arcs) for old, new in zip(before, after, strict=True)
    )
    assert "lose" in sh("degseq rewire g.csv --directed -o out.adj", 2).stderr


def test_sides_are_kept_even_if_they_share_labels(sh):
    graph = nx.bipartite.gnmk_random_graph(20, 20, 40, seed=1)
    before = [[str(u), str(v - 20)] for u, v in graph.edges]
    text = "".join(f"{u} {v}\n" for u, v in before)
    line = "degseq rewire - --bipartite --keep projection-degrees -k 4 --seed 1"
    after = rows(sh(line, stdin=text).stdout)

    def projected(edges):
        graph = nx.Graph((u, f"right {v}") for u, v in edges)
        return dict(nx.projected_graph(graph, {u for u, _ in edges}).degree)

    assert after != before and projected(after) == projected(before)
    assert Counter(v for _, v in after) == Counter(v for _, v in before)


def test_loops_and_repeats_are_refused_by_line_or_counted(sh):
    text = "a b\nc d\nc c\nb a\n"
    assert "line 3" in sh("degseq rewire -", 1, text).stderr
    assert len(rows(sh("degseq rewire - --simplify --report r.json", stdin=text).stdout)) == 2
    assert (report()["dropped_loops"], report()["dropped_repeats"]) == (1, 1)


def test_ensembles_can_be_split(sh):
    write_graph(nx.gnm_random_graph(40, 100, seed=1, directed=True))
    line = "degseq rewire g.txt --directed --seed 5"
    whole = sh(f"{line} --count 4 --threads 3").stdout
    assert whole == sh(f"{line} --count 2; {line} --count 2 --first-index 2 --threads 1").stdout


def test_the_triangle_turns_by_default_and_not_with_k_2(sh):
    line, triangle = "degseq rewire - --directed --seed 1 --count 200", "a b\nb c\nc a\n"
    assert 70 < sh(line, stdin=triangle).stdout.count("a c") < 130
    stuck = sh(f"{line} -k 2 --swaps-per-edge 1", stdin=triangle)
    assert "a c" not in stuck.stdout and "larger k (-k 3)" in stuck.stderr


@pytest.mark.parametrize(
    ("line", "text", "status", "words"),
    [
        ("rewire - -k 1", "a b\n", 2, "-k"),
        ("rewire - --directed --bipartite", "a b\n", 2, "cannot be used"),
        ("rewire - --keep projection-degrees", "a b\n", 2, "needs --bipartite"),
        ("rewire - --swaps-per-edge -1", "a b\n", 2, "swaps per edge"),
        ("rewire - --keep connected", "a b\nc d\n", 1, "component-sizes"),
        ("check - --directed", "1 1\n", 1, "vertex 0 has out-degree 1"),
        ("check - --directed", "x 2 0\ny 0 2\n", 1, "vertex `x` has out-degree 2"),
        ("check - --bipartite", "0 0\n0 0\n2 2\n", 1, "Ryser inequality"),
        ("check - --directed", "1 1\n1\n", 1, "line 2"),
        ("check - --directed", "1 1\n1 -1\n", 1, "line 2"),
        ("check - --directed", "0 1 1\n1 1 1\n", 1, "--columns"),
        ("check - --directed --columns a,2", "1 1\n", 1, "no column `a`"),
        ("check - --bipartite", "left,right\n1,2\n1,\n1,1\n", 1, "line 4"),
        ("check - - --directed", "", 2, "standard input"),
        ("check - other", "", 2, "--directed"),
        ("sample - --directed --method exact", "1 1\n1 1\n", 2, "by the chain only"),
        ("sample - --directed --heuristic naive", "1 1\n1 1\n", 2, "cannot be used"),
        ("sample - in.txt --directed -o in.txt", "1\n1\n", 2, "named twice"),
    ],
)
def test_refusals(sh, line, text, status, words):
    done = sh(f"degseq {line}", status, text)
    assert words in done.stderr and not done.stdout


@pytest.mark.parametrize(
    ("flags", "text", "expected"),
    [
        ("--directed", "1 0\n0 2\n1 0\n", "0 1\n2 1\n"),
        ("--directed", "name,in_degree,out_degree\nx,0,1\ny,2,0\nz,0,1\n", "x y\nz y\n"),
        ("--directed", '"a" "b"\n"1" 1 0\n"2" 0 2\n"3" 1 0\n', "0 1\n2 1\n"),
        ("--directed --columns 3,2", "7 0 1\n8 2 0\n9 0 1\n", "0 1\n2 1\n"),
        ("--directed --from-graph", "x y\nz y\n", "x y\nz y\n"),
        ("--directed <(echo 0 2 0)", "1\n0\n1\n", "0 1\n2 1\n"),
        ("--bipartite", "left,right\n1,2\n1,\n", "0 2\n1 2\n"),
        ("--bipartite --from-graph", "x x\ny x\n", "x x\ny x\n"),
        ("--bipartite <(echo 2)", "x 1\ny 1\n", "x 2\ny 2\n"),
    ],
)
def test_each_way_to_give_two_degrees(sh, flags, text, expected):
    done = sh(f"degseq sample - {flags}", stdin=text)
    assert done.stdout == expected and "need not be connected" in done.stderr
    assert "3 vertices, 2 edges" in sh(f"degseq check - {flags}", stdin=text).stdout


def test_a_sampled_digraph_has_its_degrees(sh):
    before = write_graph(nx.gnm_random_graph(300, 2000, seed=1, directed=True))
    lines = sh("degseq sample g.txt --from-graph --directed --seed 1").stdout.splitlines()
    after = nx.parse_edgelist(lines, create_using=nx.DiGraph)
    assert dict(after.in_degree) == dict(before.in_degree)
    assert dict(after.out_degree) == dict(before.out_degree)
    assert nx.number_of_selfloops(after) == 0


@pytest.mark.parametrize("header", ["d_in,d_out", "indeg,outdegree", "kin,kout"])
def test_headers_settle_which_degrees_are_which(sh, header):
    done = sh("degseq sample - --directed --seed 1", stdin=f"{header}\n2,0\n0,1\n0,1\n")
    assert rows(done.stdout) == [["1", "0"], ["2", "0"]]
