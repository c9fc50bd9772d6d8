"""Ids and attributes of vertices in the files of NetworkX and igraph, and tables of vertices."""

from pathlib import Path

import igraph
import networkx as nx
import pandas as pd
import pytest

UNCHANGED = "--swaps-per-edge 0 --seed 1"
IDS = ["K7", "p.2", "Q", "r_9"]


def villages(names=("Old Mill", "A & <B>", "Zürich", "007"), kind=nx.Graph):
    graph = kind()
    for at, (key, name) in enumerate(zip(IDS, names, strict=True)):
        graph.add_node(key, name=name, people=10 * at, area=at + 0.5, old=at > 1, zip=f"1{at}")
    graph.add_edge("K7", "p.2", weight=0.5, road="A 1", lanes=2, lit=True)
    graph.add_edge("r_9", "Q", weight=3.0, road="B", lanes=1, lit=False)
    return graph


@pytest.mark.parametrize("names", [("a b", "c", "d", "e"), ("Lee", "Lee", "Kim", "Kim")])
def test_graphml_keeps_ids_and_attributes(sh, names):
    before = villages(names)
    nx.write_graphml(before, "in.graphml")
    done = sh("degseq rewire in.graphml --seed 1 -q -o out.graphml")
    after = nx.read_graphml("out.graphml")
    assert all(before.nodes[key].items() <= after.nodes[key].items() for key in IDS)
    assert list(after) == IDS and "calls the column" not in done.stderr


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_networkx_reads_our_gexf(sh, kind):
    before = villages(kind=kind)
    nx.write_graphml(before, "in.graphml")
    sh(f"degseq rewire in.graphml {UNCHANGED} -o out.gexf")
    after = nx.read_gexf("out.gexf")
    assert type(after) is kind and list(after) == IDS
    for key, data in after.nodes(data=True):
        data["name"] = data.pop("label")
        assert typed(data) == typed(before.nodes[key])
    for *ends, data in after.edges(data=True):
        del data["id"]
        assert typed(data) == typed(before.edges[ends])
    assert after.number_of_edges() == 2


def typed(data):
    return {key: (type(value), value) for key, value in data.items()}


def test_gexf_has_the_sides(sh):
    sh(f"degseq rewire - --bipartite {UNCHANGED} -o out.gexf", stdin="x x\nx y\nz y\n")
    nodes = nx.read_gexf("out.gexf").nodes.values()
    sides = [(data["label"], data["bipartite"]) for data in nodes]
    assert sides == [("x", 0), ("z", 0), ("x", 1), ("y", 1)]
    assert sh(f"degseq rewire out.gexf {UNCHANGED}").stdout == "x x\nx y\nz y\n"


def test_both_libraries_read_the_parameters_of_pajek_vertices(sh):
    Path("people.csv").write_text("id,job,age,r\na,head cook,41,x\nb,vet,7,y\n")
    sh(f"degseq rewire - --vertices people.csv {UNCHANGED} -o out.net", stdin="a b\n")
    graph = igraph.Graph.Read("out.net")
    assert (graph.vs["name"], graph.vs["job"]) == (["a", "b"], ["head cook", "vet"])
    assert dict(nx.read_pajek("out.net").nodes(data="age")) == {"a": "41", "b": "7"}


def test_we_read_the_parameters_that_networkx_writes(sh):
    graph = nx.Graph([("a", "b")])
    nx.set_node_attributes(graph, {"a": "head cook", "b": "vet"}, "job")
    nx.write_pajek(graph, "in.net")
    sh(f"degseq rewire in.net {UNCHANGED} -o out.graphml")
    assert nx.read_graphml("out.graphml").nodes["a"] == {"name": "a", "job": "head cook"}


@pytest.mark.parametrize("index", [False, True])
def test_a_frame_of_vertices_joins_the_edges(sh, index):
    people = pd.DataFrame({"id": [7, 2, 1, 0], "name": ["Di", "Cy", "Bo", "Ann"]})
    people.to_csv("people.csv.gz", index=index)
    done = sh(
        f"degseq rewire - --vertices people.csv.gz {UNCHANGED} -o out.graphml", stdin="0 1\n1 2\n"
    )
    names = dict(nx.read_graphml("out.graphml", int).nodes(data="name"))
    assert names == dict(zip(people["id"], people["name"], strict=True))
    assert "1 add isolated vertices" in done.stderr


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("out.xlsx", "warning: `.xlsx` files are not written, so this one holds an edge list"),
        ("out{}.json", "warning: `.json` files are not written"),
        ("out.csv", "warning: the attributes of the vertices ("),
    ],
)
def test_quiet_does_not_hide_what_is_lost(sh, name, words):
    nx.write_graphml(villages(), "in.graphml")
    said = sh(f"degseq rewire in.graphml --seed 1 -q --count 2 -o '{name}'").stderr
    assert said.count(words) == 1


def test_several_relations_are_refused_with_the_flag_that_picks_one(sh):
    text = '*Vertices 3\n*Edges :1 "helps"\n1 2\n*Edges :2 "owes money"\n1 2\n2 3\n'
    refusal = sh("degseq stats -", 1, text).stderr
    assert "--relation picks one of `helps` (1), `owes money` (2)" in refusal
    assert "--simplify" not in refusal
    done = sh(f"degseq rewire - --relation 'owes money' {UNCHANGED}", stdin=text)
    assert done.stdout == "1 2\n2 3\n" and "from the relation `owes money`" in done.stderr
