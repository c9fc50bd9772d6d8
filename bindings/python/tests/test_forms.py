"""A rewiring has the form of its input, and an input that could be two things is asked about."""

import io
import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import degseq
from support import degrees_of, unordered

pytestmark = pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")

CLUB = nx.karate_club_graph()
WEIGHTS = nx.to_numpy_array(CLUB)
ARCS = np.triu(WEIGHTS) + np.tril(WEIGHTS == 2)
SITES = np.random.default_rng(1).poisson(0.6, (12, 7)) * [1, 1, 1, 1, 1, 1, 0]


def rewire(graph, **options):
    """Through a pickle, so that every form is known to survive one."""
    return next(pickle.loads(pickle.dumps(degseq.graph_rewirer(graph, seed=1, **options))))


class Network(nx.Graph):
    pass


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, Network])
def test_networkx_keeps_its_class_labels_and_attributes(kind):
    graph = kind(name="club")
    graph.add_node("alone", colour="red")
    graph.add_nodes_from(((v, "x"), data) for v, data in CLUB.nodes(data=True))
    graph.add_edges_from(((u, "x"), (v, "x"), {"id": i}) for i, (u, v) in enumerate(CLUB.edges))
    before = pickle.dumps(nx.node_link_data(graph))
    null = rewire(graph)
    assert type(null) is kind and null.graph == {"name": "club"}
    assert list(null.nodes(data=True)) == list(graph.nodes(data=True))
    assert dict(null.degree) == dict(graph.degree)
    old, new = ({i: (u, v) for u, v, i in g.edges(data="id")} for g in (graph, null))
    assert old.keys() == new.keys()
    survivors = [i for i in old if null.has_edge(*old[i])]
    assert 0 < len(survivors) < 60 and all(old[i] == new[i] for i in survivors)
    assert kind is not nx.DiGraph or all(old[i][0] == new[i][0] for i in old)
    assert pickle.dumps(nx.node_link_data(graph)) == before


def test_results_share_nothing_with_the_input_or_each_other():
    graph = CLUB.copy()
    nulls = degseq.rewire_graphs(graph, 2, seed=1)
    first = next(nulls)
    for edited in graph, first:
        nx.set_edge_attributes(edited, 0, "weight")
        nx.set_node_attributes(edited, "", "club")
    second = next(nulls)
    assert second.size("weight") == 231 and second.nodes[0]["club"] == "Mr. Hi"
    nx.write_graphml(second, "null.graphml")


def test_networkx_sides_are_kept_in_any_order_and_direction():
    women = nx.davis_southern_women_graph()
    graph = nx.DiGraph()
    graph.add_nodes_from(sorted(women.nodes(data=True)))
    graph.add_edges_from((v, u) for u, v in women.edges)
    for given in graph, graph.to_undirected():
        null = rewire(given)
        assert list(null.degree) == list(given.degree)
        assert unordered(null.edges) != unordered(given.edges)
        assert all(null.nodes[u]["bipartite"] != null.nodes[v]["bipartite"] for u, v in null.edges)
    assert dict(rewire(graph).out_degree) == dict(graph.out_degree)
    assert not nx.is_bipartite(rewire(women, kind="undirected"))


@pytest.mark.parametrize("directed", [False, True])
def test_igraph_keeps_its_attributes(directed):
    graph = igraph.Graph(35, list(CLUB.edges), directed, {"title": "club"})
    graph.vs["name"] = [f"v{v // 2}" for v in range(35)]
    graph.es["id"] = range(78)
    null = rewire(graph)
    assert null.is_directed() == directed and null["title"] == "club"
    assert null.vs["name"] == graph.vs["name"] and null.es["id"] == graph.es["id"]
    assert (null.indegree(), null.outdegree()) == (graph.indegree(), graph.outdegree())
    old, new = graph.get_edgelist(), null.get_edgelist()
    assert old != new and all(a == b for a, b in zip(old, new, strict=True) if a in new)


def test_igraph_sides_may_alternate():
    graph = igraph.Graph.Bipartite([v % 2 for v in range(20)], igraph.Graph.Ring(20).get_edgelist())
    null = rewire(graph)
    assert null.degree() == [2] * 20 and null.get_edgelist() != graph.get_edgelist()
    assert all((u + v) % 2 for u, v in null.get_edgelist())


def labelled(matrix):
    columns = "v{}" if len(matrix) == len(matrix.T) else "w{}"
    return pd.DataFrame(matrix).rename(index="v{}".format, columns=columns.format)


CONTAINERS = [
    np.array,
    lambda m: m.astype(np.float32),
    lambda m: m > 0,
    lambda m: m.view(np.matrix),
    np.asfortranarray,
    np.ndarray.tolist,
    sparse.csr_array,
    sparse.csc_matrix,
    sparse.coo_array,
    sparse.lil_matrix,
    sparse.dok_array,
    pd.DataFrame,
    labelled,
    lambda m: labelled(m).astype("Int64"),
    lambda m: labelled(m).astype("Float32"),
    lambda m: labelled(m).convert_dtypes() > 0,
    lambda m: labelled(m).astype(pd.SparseDtype(float, 0)),
]


def dense(matrix):
    return np.array(matrix.toarray() if sparse.issparse(matrix) else matrix, float)


@pytest.mark.parametrize("container", CONTAINERS)
@pytest.mark.parametrize(
    ("matrix", "kind"), [(WEIGHTS, None), (ARCS, "directed"), (SITES, None), (ARCS, "bipartite")]
)
def test_a_matrix_keeps_its_type_margins_and_weights(container, matrix, kind):
    given = container(matrix)
    null = rewire(given, kind=kind)
    assert type(null) is type(given)
    assert getattr(null, "dtype", None) == getattr(given, "dtype", None)
    if isinstance(given, pd.DataFrame):
        assert null.index.equals(given.index) and null.dtypes.equals(given.dtypes)
    old, new = dense(given), dense(null)
    assert ((new > 0) == (rewire(matrix, kind=kind) > 0)).all() and (new != old).any()
    for axis in (0, 1):
        assert ((new > 0).sum(axis) == (old > 0).sum(axis)).all()
    assert sorted(new.flat) == sorted(old.flat)
    assert (new == new.T).all() if matrix is WEIGHTS else (new.sum(1) == old.sum(1)).all()
    assert kind == "bipartite" or matrix is SITES or not new.diagonal().any()


@pytest.mark.parametrize("triangle", [np.triu, np.tril])
def test_one_triangle_comes_back_as_that_triangle(triangle):
    null = rewire(triangle(WEIGHTS), kind="undirected")
    assert (null == triangle(null)).all()
    assert (((null + null.T) > 0).sum(0) == (WEIGHTS > 0).sum(0)).all()


def test_a_correlation_matrix_is_symmetric_but_for_rounding():
    matrix = WEIGHTS / 7 + np.eye(34)
    matrix[0, 1] = np.nextafter(matrix[0, 1], 1)
    null, report = degseq.rewire_graph(matrix, simplify=True, return_report=True)
    assert (null == null.T).all() and not null.diagonal().any() and report["dropped_loops"] == 34


def test_stored_zeros_are_not_edges_and_repeated_entries_add_up():
    matrix = sparse.coo_array(([1, 1, 0, 5], ([0, 0, 0, 1], [1, 1, 2, 2])), shape=(2, 3))
    graph = degseq.as_graph(matrix)
    assert graph.to_scipy("weight").toarray().tolist() == [[0, 2, 0], [0, 0, 5]]
    assert graph.edge_count == 2 and matrix.nnz == 4


def test_a_labelled_matrix_is_matched_by_label():
    frame = nx.to_pandas_adjacency(CLUB)
    shuffled = frame[frame.columns[::-1]]
    assert rewire(shuffled).equals(rewire(frame)[shuffled.columns])
    from_file = pd.read_csv(io.StringIO(shuffled.to_csv()), index_col=0)
    assert (rewire(from_file).to_numpy() == rewire(shuffled).to_numpy()).all()
    square = pd.DataFrame(np.eye(4, dtype=int), list("abcd"), list("wxyz"))
    assert degseq.as_graph(square).kind == "bipartite"


@pytest.mark.parametrize("dtype", ["int32", "uint64", "float64", "str", "object", "category"])
@pytest.mark.parametrize("kind", ["undirected", "directed", "bipartite"])
def test_a_table_keeps_its_index_columns_and_types(dtype, kind):
    frame = nx.to_pandas_edgelist(CLUB)[["weight", "target", "source"]].set_axis(range(100, 178))
    frame[["source", "target"]] = (frame[["source", "target"]] * 10 + 101).astype(dtype)
    null = rewire(frame, kind=kind)
    assert null.index.equals(frame.index) and null.weight.equals(frame.weight)
    assert null.dtypes.astype(str).equals(frame.dtypes.astype(str))
    old, new = (list(zip(f.source, f.target, strict=True)) for f in (frame, null))
    assert degrees_of(new) == degrees_of(old) and set(new) != set(old)
    assert kind == "undirected" or null.source.equals(frame.source)
    assert len(set(new) if kind != "undirected" else unordered(new)) == 78


def test_large_labels_of_two_types_are_not_rounded():
    frame = pd.DataFrame({"u": [2**60 + 1, 2**60 + 2], "v": np.array([2**63 + 1, 2**63 + 2], "u8")})
    null = rewire(frame)
    assert {*null.u, *null.v} == {*frame.u, *frame.v}


@pytest.mark.parametrize(
    "edges",
    [
        list(CLUB.edges),
        list(CLUB.edges(data=True)),
        [[u, v] for u, v in CLUB.edges],
        [((u, 0), str(v) if v > 30 else (v, 0)) for u, v in CLUB.edges],
        np.array(CLUB.edges, np.uint8),
        np.array(CLUB.edges) * 10**15,
        np.array(CLUB.edges).astype(str),
    ],
)
def test_a_list_of_edges_keeps_its_type_and_labels(edges):
    null = rewire(edges)
    assert (type(null), type(null[0]), type(null[0][0])) == tuple(
        map(type, (edges, edges[0], edges[0][0]))
    )
    assert degrees_of(null) == degrees_of(edges) and unordered(null) != unordered(edges)
    assert [list(row[2:]) for row in null] == [list(row[2:]) for row in edges]
    assert degseq.as_graph(edges).vertex_count == len(degrees_of(edges))


@pytest.mark.parametrize(
    "graph",
    [
        nx.Graph(),
        nx.empty_graph(3),
        igraph.Graph(2),
        [],
        np.zeros((4, 4)),
        sparse.csr_array((2, 5)),
    ],
    ids=repr,
)
def test_a_graph_without_edges(graph):
    assert degseq.as_graph(rewire(graph)).edge_count == 0


def test_simplify_keeps_the_first_copy_with_its_attributes():
    rows = [("a", "a", 1), ("a", "b", 2), ("b", "a", 3), ("b", "c", 4)]
    multigraph = nx.MultiGraph()
    multigraph.add_weighted_edges_from(rows)
    frame = pd.DataFrame(rows, columns=["from", "to", "weight"])
    for graph in rows, multigraph, frame, igraph.Graph.TupleList(rows, weights=True):
        null, report = degseq.rewire_graph(graph, simplify=True, return_report=True)
        assert (report["dropped_loops"], report["dropped_repeats"]) == (1, 1)
        assert [column.tolist() for column in degseq.as_graph(null).columns.values()] == [[2, 4]]


def test_types_of_edge_come_from_attributes_and_cells():
    signed = np.where(WEIGHTS > 3, -WEIGHTS, WEIGHTS)
    options = {"edge_types": "weight", "by_sign": True}
    from_graph = nx.to_numpy_array(rewire(nx.from_numpy_array(signed), **options))
    for null in from_graph, rewire(signed, **options):
        assert (null != signed).any()
        for sign in (-1, 1):
            assert ((sign * null > 0).sum(0) == (sign * signed > 0).sum(0)).all()


def test_shuffled_weights_give_a_complete_graph_a_null_model():
    matrix = np.triu(np.arange(36.0).reshape(6, 6), 1)
    matrix += matrix.T
    null = rewire(matrix, shuffle_weights=True)
    assert (null == null.T).all() and (null != matrix).any()
    assert sorted(null.flat) == sorted(matrix.flat)


def with_sides(graph, sides):
    nx.set_node_attributes(graph, dict(enumerate(sides)), "bipartite")
    return graph


WEIGHTED_EDGES = np.array(list(CLUB.edges(data="weight")))
NAMED_ROWS = pd.DataFrame({"site": list("abc"), "x": [1, 0, 1], "y": [0, 1, 1]})


@pytest.mark.parametrize(
    ("graph", "answer"),
    [
        (ARCS, {"kind": "directed"}),
        (sparse.csr_array(ARCS), {"kind": "bipartite"}),
        (np.triu(WEIGHTS), {"kind": "undirected"}),
        (np.eye(4), {"kind": "bipartite"}),
        (WEIGHTS + np.eye(34), {"simplify": True}),
        (WEIGHTED_EDGES, {"form": "edges"}),
        (WEIGHTED_EDGES, {"form": "matrix"}),
        (np.c_[WEIGHTED_EDGES, np.ones(78)], {"form": "edges"}),
        (pd.DataFrame(np.eye(3), list("abc"), list("bcd")), {"kind": "bipartite"}),
        ([("a", "b"), ("b", "a")], {"kind": "directed"}),
        ([("a", "b"), ("a", "b")], {"simplify": True}),
        (with_sides(nx.path_graph(3), [0, 0, 1]), {"kind": "undirected"}),
        (with_sides(nx.path_graph(3, nx.DiGraph), [0, 1, 0]), {"kind": "directed"}),
    ],
)
def test_a_question_names_a_keyword_that_settles_it(graph, answer):
    with pytest.raises(degseq.InvalidArgumentError) as caught:
        degseq.rewire_graph(graph)
    [(name, value)] = answer.items()
    assert f"`{name}={value!r}`" in str(caught.value)
    assert caught.value.kind in ("ambiguous_input", "loop", "repeated_edge")
    assert type(rewire(graph, **answer)) is type(graph)


@pytest.mark.parametrize(
    ("graph", "options", "error", "words"),
    [
        (nx.Graph([(1, "a"), ("a", "a")]), {}, ValueError, r"\('a', 'a'\) is a loop"),
        (CLUB, {"kind": "directed"}, ValueError, "the graph is undirected"),
        (CLUB, {"kind": "bipartite"}, ValueError, "no attribute of the vertices"),
        (CLUB, {"kind": "mixed"}, ValueError, "`kind` must be one of"),
        (CLUB, {"keep": ["connected", "all"]}, ValueError, "`keep` must be one of"),
        (CLUB, {"edge_types": "sign"}, ValueError, r"attributes \['weight'\]"),
        (CLUB, {"edge_types": [0, 1]}, ValueError, "2 values for 78 edges"),
        (CLUB, {"edge_types": {(0, 1): 0}}, TypeError, "a value for each edge"),
        (CLUB, {"edge_types": ["a"] * 78, "by_sign": True}, TypeError, "edge 0, 'a', is not"),
        (CLUB, {"by_sign": True}, ValueError, "needs `edge_types`"),
        (WEIGHTS, {"edge_types": WEIGHTS}, ValueError, "can only be 'weight'"),
        (CLUB, {"k": 1}, ValueError, "`k` must be from 2"),
        (CLUB, {"ends": ("a", "b")}, ValueError, "for a DataFrame"),
        (ARCS, {"kind": "undirected"}, ValueError, r"graph\[0, 1\] is not graph\[1, 0\]"),
        (SITES, {"kind": "directed", "form": "matrix"}, ValueError, "square"),
        (np.where(SITES == 2, np.nan, SITES), {}, ValueError, r"graph\[\d+, \d\] is missing"),
        (np.ma.masked_equal(WEIGHTS, 4), {}, ValueError, r"graph\[0, 1\] is masked"),
        (np.zeros((2, 2, 2)), {}, ValueError, "two dimensions"),
        (NAMED_ROWS.assign(y="z"), {"form": "matrix"}, TypeError, r"\['a', 'y'\] is not a real"),
        (NAMED_ROWS, {"ends": ("x", "z")}, ValueError, "two of the columns"),
        (pd.DataFrame({"from": ["a", None], "to": "b"}), {}, ValueError, "row 1 of column 'from'"),
        ([(0, 1), (1, None)], {}, ValueError, r"graph\[1\]\[1\] is missing"),
        ([(0, 1), (1, [])], {}, TypeError, r"graph\[1\]\[1\] cannot name a vertex"),
        ([(0, 1), (1,)], {}, TypeError, r"graph\[1\]"),
        ([[0, 1, 0], [1, 0]], {}, ValueError, r"graph\[1\] has 2 items"),
        ([3, 2, 1], {}, TypeError, r"graph\[0\]"),
        ("club.txt", {}, TypeError, "`graph` must be"),
        ({(0, 1): 2}, {}, TypeError, "`graph` must be"),
    ],
)
def test_bad_graphs(graph, options, error, words):
    with pytest.raises(error, match=words):
        degseq.rewire_graph(graph, **options)


def test_a_nullable_frame_is_the_same_with_any_pandas_and_can_be_edited(monkeypatch):
    frame = labelled(SITES).astype("UInt8")
    null = rewire(frame)
    monkeypatch.setattr(pd, "__version__", "2.0.0")
    pd.testing.assert_frame_equal(null, rewire(frame))
    null.iloc[0, 0], null.index.name = pd.NA, "site"
    assert null.isna().sum().sum() == 1 and frame.index.name is None
    with pytest.raises(ValueError, match=r"graph\['v0', 'w0'\] is missing"):
        rewire(null)


def test_nullable_columns_of_several_types_take_a_common_one():
    null = rewire(labelled(SITES * [0.5, 1, 1, 1, 1, 1, 1]).convert_dtypes())
    assert set(map(str, null.dtypes)) == {"Float64"}


@pytest.mark.parametrize("matrix", [WEIGHTS, SITES])
def test_a_first_column_may_name_the_rows(matrix):
    indexed = labelled(matrix).iloc[:, ::-1]
    frame = indexed.reset_index(names="name").set_axis(range(5, 5 + len(matrix)))
    null = rewire(frame)
    assert null.index.equals(frame.index) and null.dtypes.equals(frame.dtypes)
    assert null.set_index("name").equals(rewire(indexed))
    assert degseq.vertex_degrees(frame) == degseq.vertex_degrees(indexed)


def test_a_long_matrix_keeps_all_its_names():
    frame = labelled(np.tile(SITES, (900, 1)))
    assert degseq.as_graph(frame.reset_index()).names == (*frame.index, *frame.columns)


@pytest.mark.parametrize("container", [np.array, np.ndarray.tolist, pd.DataFrame])
def test_the_ends_may_be_any_columns(container):
    timed = np.c_[np.arange(78) + 1000, WEIGHTED_EDGES[:, [1, 2, 0]]]
    null = np.array(rewire(container(timed), ends=(3, 1), kind="directed"))
    assert (null[:, [3, 1, 2]] == rewire(WEIGHTED_EDGES, form="edges", kind="directed")).all()
    assert (null[:, 0] == timed[:, 0]).all()
    assert list(degseq.as_graph(container(timed), ends=(3, 1)).columns) == ["0", "2"]


def marked_digraph(mark, attribute):
    graph = nx.DiGraph()
    graph.add_nodes_from((f"m{v}" for v in range(8)), **{attribute: 1 - mark})
    graph.add_nodes_from((f"u{v}" for v in range(8)), **{attribute: mark})
    arcs = ((f"u{u}", f"m{(u + k) % 8}", 1 + u * k) for u in range(8) for k in range(3))
    graph.add_weighted_edges_from(arcs)
    return graph


@pytest.mark.parametrize("mark", [0, 1])
def test_a_two_mode_digraph_keeps_its_direction(mark):
    graph = marked_digraph(mark, "bipartite")
    assert degseq.vertex_degrees(graph, "out") == dict(graph.out_degree)
    assert degseq.vertex_degrees(graph, "in") == dict(graph.in_degree)
    assert dict(rewire(graph).out_degree(weight="weight")) == dict(
        graph.out_degree(weight="weight")
    )
    own = degseq.as_graph(graph)
    assert own.kind == "bipartite" and own.names[0] == "u0" and not own.vertex_columns
    assert nx.utils.graphs_equal(own.to_networkx(), graph) and rewire(own).is_directed
    assert [len(row) for row in own.adjacency_list()] == [3] * 8 + [0] * 8
    written = [tuple(line.split()[:2]) for line in degseq.write_graph(graph).splitlines()]
    assert written == list(graph.edges)
    degseq.write_graph(graph, "a.graphml")
    again = nx.read_graphml("a.graphml")
    assert again.is_directed() and set(again.edges) == set(graph.edges)
    assert dict(again.nodes("bipartite")) == dict(graph.nodes("bipartite"))


@pytest.mark.parametrize("mark", [0, 1])
def test_so_does_one_of_igraph(mark):
    graph = igraph.Graph.from_networkx(marked_digraph(mark, "type"), "name")
    assert rewire(graph).strength(mode="out", weights="weight") == graph.strength(
        mode="out", weights="weight"
    )
    again = degseq.as_igraph(graph)
    assert {(v["name"], v["type"], v.outdegree()) for v in again.vs} == {
        (v["name"], v["type"], v.outdegree()) for v in graph.vs
    }


def test_as_igraph_takes_any_graph():
    graph = degseq.as_igraph(CLUB)
    assert graph.get_edgelist() == list(CLUB.edges) and graph.vs["club"][0] == "Mr. Hi"
    assert degseq.as_igraph(ARCS, kind="directed").is_directed()
