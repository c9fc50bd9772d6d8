"""Files that igraph, NetworkX, pandas, SciPy and Graphviz write for us, and read from us."""

import csv
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io

LABELS = ["Ann Lee", 'say "hi"', "<b>&", "a\\b", "c,d", "007"]
UNCHANGED = "--swaps-per-edge 0 --seed 1"


def weighted(labels=LABELS, kind=nx.Graph):
    graph = kind()
    for at, (u, v) in enumerate(zip(labels, labels[1:] + labels[:1], strict=True)):
        graph.add_edge(u, v, weight=at + 0.5, kind=f"way {at}")
    return graph


def rows(graph):
    """The edges of a NetworkX or igraph graph, by label and with their attributes."""
    ends = tuple if graph.is_directed() else frozenset
    if isinstance(graph, igraph.Graph):
        return {ends(graph.vs[edge.tuple]["name"]): edge.attributes() for edge in graph.es}
    name = {vertex: data.get("name", vertex) for vertex, data in graph.nodes(data=True)}
    return {ends([name[u], name[v]]): data for u, v, data in graph.edges(data=True)}


def write_csv(graph):
    with open("g.csv", "w", newline="", encoding="utf-8") as file:
        table = [[u, v, data["weight"], data["kind"]] for u, v, data in graph.edges(data=True)]
        csv.writer(file).writerows([["source", "target", "weight", "kind"], *table])


def read_csv(kind):
    table = pd.read_csv("out.csv", dtype={"source": str, "target": str})
    return nx.from_pandas_edgelist(table, edge_attr=True, create_using=kind)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize("ending", ["graphml", "gml", "net"])
def test_igraph_and_networkx_read_what_we_write(sh, ending, kind):
    # Pajek has no escape for a quote that both libraries know.
    graph = weighted([label for label in LABELS if ending != "net" or '"' not in label], kind)
    write_csv(graph)
    sh(f"degseq rewire g.csv {UNCHANGED} -o out.{ending} {'--directed' * graph.is_directed()}")
    read = {"graphml": nx.read_graphml, "gml": nx.read_gml, "net": nx.read_pajek}[ending]
    assert rows(read(f"out.{ending}")) == rows(graph)
    assert rows(igraph.Graph.Read(f"out.{ending}")) == rows(graph)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize(
    "write",
    [
        nx.write_graphml,
        nx.write_gml,
        nx.write_pajek,
        nx.write_gexf,
        lambda graph, path: to_igraph(graph).write_graphml(path),
        lambda graph, path: to_igraph(graph).write_gml(path),
    ],
)
def test_we_read_what_they_write(sh, write, kind):
    graph = weighted([*LABELS, "Zürich"], kind)
    write(graph, "network")
    done = sh(f"degseq rewire network {UNCHANGED} -o out.csv")
    assert rows(read_csv(kind)) == rows(graph)
    assert ("--directed" in done.stderr) == graph.is_directed()


def to_igraph(graph):
    return igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")


@pytest.mark.parametrize("ending", ["graphml", "gml", "net"])
def test_sides_are_written_and_read(sh, ending):
    Path("g.txt").write_text("x x\nx y\nz y\n")
    sh(f"degseq rewire g.txt --bipartite {UNCHANGED} -o out.{ending}")
    graph = igraph.Graph.Read(f"out.{ending}")
    assert (graph.vs["name"], graph.vs["type"]) == (["x", "z", "x", "y"], [0, 0, 1, 1])
    if ending != "net":
        sides = (nx.read_gml if ending == "gml" else nx.read_graphml)(f"out.{ending}")
        assert [side for _, side in sides.nodes(data="bipartite")] == [0, 0, 1, 1]
    graph.write(f"again.{ending}")
    assert sh(f"degseq rewire again.{ending} {UNCHANGED}").stdout == "x x\nx y\nz y\n"


def test_graphml_ids_are_name_tokens(sh):
    for labels in [LABELS, ["a", "b.1", "é"]]:
        write_csv(weighted(labels))
        sh(f"degseq rewire g.csv {UNCHANGED} -o out.graphml")
        ids = [node.get("id") for node in ElementTree.parse("out.graphml").findall(".//{*}node")]
        assert all(re.fullmatch(r"[\w.:-]+", each) for each in ids)
        assert (ids == labels) == (labels != LABELS)


def test_graphviz_reads_and_draws_every_label(sh):
    labels = [*LABELS, "end\\", 'x\\"y', "\\N", "&lt;"]
    write_csv(weighted(labels))
    sh(f"degseq rewire g.csv {UNCHANGED} -o out.dot")
    drawing = json.loads(sh("neato -Tjson out.dot").stdout)
    drawn = [
        step["text"] for node in drawing["objects"] for step in node["_ldraw_"] if "text" in step
    ]
    assert sorted(drawn) == sorted(labels) and len(drawing["edges"]) == len(labels)
    assert sorted(sh("gvpr 'N{print(name)}' out.dot").stdout.splitlines()) == sorted(labels)


def test_edge_lists_with_spaces_commas_and_dictionaries(sh):
    graph = weighted(["Ann Lee", "Bob Ray", "Day, Cy"])
    nx.write_edgelist(graph, "g.txt", delimiter="\t")
    sh(f"degseq rewire g.txt {UNCHANGED} -o out.txt; degseq rewire g.txt {UNCHANGED} -o out.csv")
    assert rows(nx.read_edgelist("out.txt", delimiter="\t")) == rows(graph)
    assert rows(read_csv(nx.Graph)) == rows(graph)
    Path("g.csv").write_text("source;target;weight\na;b;0,5\nb;c;1,5\n")
    sh(f"degseq rewire g.csv {UNCHANGED} -o out.txt")
    assert igraph.Graph.Read_Ncol("out.txt").es["weight"] == [0.5, 1.5]


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_data_frame_comes_back_with_its_margins(sh, separator):
    cells = np.random.default_rng(1).poisson(0.7, (12, 9))
    cells[3] = cells[:, 8] = 0
    before = pd.DataFrame(cells, [f"plant {i}" for i in range(12)], [f"bee {i}" for i in range(9)])
    before.to_csv("web.txt", sep=separator)
    done = sh("degseq rewire web.txt --bipartite --seed 1 -o null.txt")
    after = pd.read_csv("null.txt", sep=separator, index_col=0)
    assert "warning" not in done.stderr and not after.equals(before)
    assert after.sum(axis=1).equals(before.sum(axis=1))
    assert all((after > 0).sum(axis=axis).equals((before > 0).sum(axis=axis)) for axis in [0, 1])


def test_an_array_comes_back_as_an_array(sh):
    before = nx.to_numpy_array(nx.gnm_random_graph(70, 90, seed=1))
    np.savetxt("a.txt", before)
    scipy.io.mmwrite("a.mtx", before)
    for line in [
        "rewire a.txt",
        "rewire a.mtx --format matrix -o b.txt",
        "sample a.txt --from-graph --allow-disconnected",
    ]:
        lines = sh(f"degseq {line} --seed 1").stdout.splitlines()
        after = np.loadtxt(lines) if lines else pd.read_csv("b.txt", index_col=0).to_numpy()
        assert (after == after.T).all() and (after.sum(0) == before.sum(0)).all()
        assert (after != before).any()
    sh("degseq rewire a.txt --seed 1 --count 3 -o three.txt")
    assert np.loadtxt("three.txt").shape == (210, 70)
    assert "--input-sample" in sh("degseq stats three.txt", 1).stderr
    assert "90" in sh("degseq check three.txt --input-sample 2 --allow-disconnected").stdout


@pytest.mark.parametrize(
    ("text", "flags", "status", "words"),
    [
        ("a b\nb a\nb c\n", "", 1, "--directed keeps both arcs, and --undirected"),
        ("# Directed graph\na b\n", "", 0, "warning: the file says that it is directed"),
        ("a b\n", "--undirected --directed", 2, "cannot be used"),
        ("1,0,1\n0,1,1\n1,1,0\n1,1,1\n", "", 1, "--bipartite"),
        ("id,p,q\n1,a,b\n", "--ends p,r", 1, "no column `r`"),
        ("*Vertices 3\n*Edges\n1 2\n", "", 0, "1 isolated vertices are not written"),
        ("*Vertices 3\n*Edges\n1 2\n", "--ends 1,2", 2, "--ends is for edge lists"),
        ("a b\n", "--encoding none", 2, "--encoding"),
    ],
)
def test_messages_name_the_flags(sh, text, flags, status, words):
    assert words in sh(f"degseq rewire - --seed 1 {flags}", status, text).stderr


def test_attributes_of_vertices_survive_a_rewiring(sh):
    club = nx.karate_club_graph()
    nx.write_graphml(club, "club.graphml")
    sh("degseq rewire club.graphml --seed 1 -o null.graphml")
    null = nx.read_graphml("null.graphml", int)
    assert dict(null.nodes) == dict(club.nodes) and null.edges != club.edges
    assert "attributes of the vertices (club)" in sh("degseq rewire club.graphml").stderr
