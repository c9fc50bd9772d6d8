"""Files: names and columns survive, and errors speak Python."""

import gzip
import io
import pickle
from functools import partial
from pathlib import Path

import igraph
import networkx as nx
import pytest

import degseq

TABLE = "source,target,weight,count,code\nZoë,bo,2.5,1,007\nbo,cy,,2,008\ncy,di,1e3,3,009\n"


def test_paths_and_file_objects_read_alike():
    Path("a.csv.gz").write_bytes(gzip.compress(TABLE.encode()))
    for file in "a.csv.gz", Path("a.csv.gz"), io.StringIO(TABLE), io.BytesIO(TABLE.encode()):
        graph = pickle.loads(pickle.dumps(degseq.read_graph(file)))
        assert graph.names == ("Zoë", "bo", "cy", "di")
        edge = graph.to_networkx().edges["Zoë", "bo"]
        assert edge == {"weight": 2.5, "count": 1, "code": "007"} and type(edge["count"]) is int
        assert graph.to_pandas().weight.isna().tolist() == [False, True, False]
        assert graph.to_igraph().es["count"] == [1, 2, 3]


def test_columns_follow_a_rewiring_into_a_file():
    club = nx.relabel_nodes(nx.karate_club_graph(), "v{}".format)
    null = degseq.rewire_graph(degseq.as_graph(club), seed=1)
    degseq.write_graph(null, "null.graphml")
    expected = degseq.rewire_graph(club, seed=1)
    assert nx.utils.edges_equal(
        nx.read_graphml("null.graphml").edges(data="weight"), expected.edges(data="weight")
    )
    text, binary = io.StringIO(), io.BytesIO()
    for file in text, binary:
        degseq.write_graph(null, file, format="graphml")
    assert text.getvalue() == binary.getvalue().decode() == Path("null.graphml").read_text()


def test_two_sided_degrees_keep_their_names():
    first, second = degseq.read_degrees(
        io.StringIO("a x\na y\nb x\n"), kind="bipartite", from_graph=True
    )
    assert (first, second) == ({"a": 2, "b": 1}, {"x": 2, "y": 1})
    out, into = degseq.read_degrees(io.StringIO("a b\na c\n"), kind="directed", from_graph=True)
    assert (out, into) == ({"a": 2, "b": 0, "c": 0}, {"a": 0, "b": 1, "c": 1})


def test_errors_name_the_line_and_the_keyword():
    looped = "0 1\n1 1\n1 2\n2 3\n"
    with pytest.raises(ValueError, match=r"line 2.*`simplify(=True)?`") as caught:
        degseq.read_graph(io.StringIO(looped))
    assert caught.value.details["line"] == 2
    assert degseq.read_graph(io.StringIO(looped), simplify=True).report["dropped_loops"] == 1
    with pytest.raises(FileNotFoundError, match=r"absent\.txt"):
        degseq.read_degrees("absent.txt")
    with pytest.raises(TypeError, match="unexpected keyword `heading`"):
        degseq.read_graph(io.StringIO(looped), heading=True)
    with pytest.raises(ValueError, match="not a path"):
        degseq.write_degrees([1, 1], "a\0b")
    with pytest.raises(OSError, match="absent"):
        degseq.write_graph([(0, 1)], "absent/a.txt")


def test_what_a_format_leaves_out_is_a_warning():
    with pytest.warns(degseq.DegseqWarning, match="isolated|no edge"):
        assert degseq.write_graph(degseq.simple_graph([(0, 1)], 3)) == "0 1\n"


def test_like_must_be_the_graph_that_was_rewired():
    graph = degseq.read_graph(io.StringIO(TABLE))
    with pytest.raises(ValueError, match="not a rewiring"):
        degseq.write_graph([(0, 1), (1, 2), (2, 3)], like=graph)
    with pytest.raises(TypeError, match="read_graph"):
        degseq.write_graph(graph, like=pickle.loads(pickle.dumps(graph)))


@pytest.mark.parametrize("ending", ["graphml", "gml"])
def test_attributes_of_vertices_survive_a_rewiring(ending):
    club = nx.relabel_nodes(nx.karate_club_graph(), "v{}".format)
    for number, name in enumerate(club):
        club.nodes[name].update(age=number, score=number / 3, zip=str(10115 + number))
    write, read = getattr(nx, f"write_{ending}"), getattr(nx, f"read_{ending}")
    write(club, f"club.{ending}")
    graph = degseq.read_graph(f"club.{ending}")
    null = pickle.loads(pickle.dumps(degseq.rewire_graph(graph, seed=1)))
    assert dict(null.to_networkx().nodes) == dict(club.nodes)
    assert null.to_igraph().vs["age"] == list(range(34))
    for like in None, graph:
        degseq.write_graph(null, f"null.{ending}", like=like)
        again = read(f"null.{ending}")
        assert all(again.nodes[name] == {"name": name, **club.nodes[name]} for name in club)
        assert type(again.nodes["v1"]["age"]) is int and again.edges != club.edges
    with pytest.warns(degseq.DegseqWarning, match="attributes of the vertices"):
        degseq.write_graph(null, format="csv")


PEOPLE = {
    "p1": {"group": "a & b", "age": 31, "score": 0.5, "staff": True, "zip": "01067"},
    "p2": {"group": "c", "score": 1.25, "staff": False, "zip": "10115"},
    "p3": {"group": "c", "age": 7, "score": 2.5, "zip": "20095"},
}


@pytest.mark.parametrize("ending", ["graphml", "gml"])
@pytest.mark.parametrize(
    "convert", [nx.Graph, partial(igraph.Graph.from_networkx, vertex_attr_hashable="name")]
)
def test_attributes_of_an_objects_vertices_are_written(convert, ending):
    people = nx.path_graph(PEOPLE)
    nx.set_node_attributes(people, PEOPLE)
    graph = convert(people)
    assert dict(degseq.as_graph(graph).to_networkx().nodes) == PEOPLE
    for given in graph, degseq.as_graph(graph):
        degseq.write_graph(given, f"a.{ending}")
        again = getattr(nx, f"read_{ending}")(f"a.{ending}")
        # GML has no truth values.
        for name, staff in again.nodes("staff") if ending == "gml" else ():
            again.nodes[name].update({"staff": staff == "true"} if staff else {})
        assert dict(again.nodes) == {name: {"name": name, **PEOPLE[name]} for name in PEOPLE}
    with pytest.warns(degseq.DegseqWarning, match="attributes of the vertices"):
        degseq.write_graph(graph, format="csv")


def test_the_options_for_columns_and_vertices():
    Path("people.csv").write_text("id,age\nann,31\nbo,7\ncy,50\ndi,2\n")
    text = "from:to:note:likes:knows\nann:bo:x:1:1\nbo:cy:y:0:1\n"
    options = {"separator": ":", "weight_column": "likes", "drop_zeros": True}
    graph = degseq.read_graph(
        io.StringIO(text), skip_columns=["note", 5], vertices=Path("people.csv"), **options
    )
    assert (graph.names, graph.edge_count) == (("ann", "bo", "cy", "di"), 1)
    assert list(graph.columns) == ["likes"]
    assert graph.vertex_columns["age"].tolist() == [31, 7, 50, 2]


def test_a_relation_is_picked_by_name_or_number():
    text = '*Vertices 3\n*Edges :1 "likes"\n1 2\n*Edges :2 "knows"\n1 2\n2 3\n'
    for relation in "knows", 2:
        assert degseq.read_graph(io.StringIO(text), relation=relation).edge_count == 2


@pytest.mark.parametrize("ending", ["graphml", "gexf"])
def test_ids_survive_beside_names(ending):
    ids, names = ["k1", "k2", "k3"], ["Ann Lee", "Bo", "Cy"]
    of_igraph = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"id": ids, "name": names})
    of_networkx = nx.path_graph(ids)
    nx.set_node_attributes(of_networkx, dict(zip(ids, names, strict=True)), "name")
    for graph in of_igraph, of_networkx:
        degseq.write_graph(degseq.as_graph(graph), f"a.{ending}")
        again = getattr(nx, f"read_{ending}")(f"a.{ending}")
        assert list(again) == ids and "Ann Lee" in again.nodes["k1"].values()


@pytest.mark.parametrize(("ending", "key"), [("graphml", "id"), ("gexf", "id"), ("gml", "label")])
def test_an_attribute_does_not_displace_the_nodes_of_networkx(ending, key):
    graph = nx.path_graph("abc")
    nx.set_node_attributes(graph, {"a": "x", "b": "y", "c": "z"}, key)
    with pytest.warns(degseq.DegseqWarning, match=f"`node_{key}`"):
        degseq.write_graph(graph, f"a.{ending}")
    again = getattr(nx, f"read_{ending}")(f"a.{ending}")
    assert dict(again.nodes(f"node_{key}")) == dict(graph.nodes(key))
