"""Degrees in every form, and what a sampled graph offers."""

import copy
import itertools
import multiprocessing
import pickle
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import degseq
from support import DEGREES

SHORT = [3, 2, 2, 2, 1, 2]
NAMES = ("a", ("b", 1), 7, "d", "e", "f")


def edges(graphs):
    return [graph.edges.tolist() for graph in graphs]


@pytest.mark.parametrize(
    "make",
    [
        tuple,
        iter,
        lambda d: [float(x) for x in d],
        lambda d: list(np.array(d)),
        lambda d: np.array(d, ">u2"),
        lambda d: np.array(d, np.float32),
        lambda d: np.repeat(d, 2)[::2],
        lambda d: np.array(d)[:, None],
        lambda d: sparse.csr_matrix(np.diag(d)).sum(axis=1),
        lambda d: dict(enumerate(d)).values(),
        pd.Series,
        lambda d: pd.Series(d, dtype="Int64"),
    ],
)
def test_degrees_without_names(make):
    graph = degseq.sample_graph(make(SHORT), seed=1)
    assert graph.names is None
    assert graph.edges.tolist() == degseq.sample_graph(SHORT, seed=1).edges.tolist()


@pytest.mark.parametrize(
    "make",
    [
        lambda pairs: pairs,
        iter,
        dict,
        lambda pairs: pd.Series([d for _, d in pairs], pd.Index(NAMES, tupleize_cols=False)),
        lambda pairs: degseq.sample_graph(dict(pairs)).to_networkx().degree,
    ],
)
def test_degrees_with_names(make):
    pairs = list(zip(NAMES, SHORT, strict=True))
    graph = degseq.sample_graph(make(pairs), seed=1)
    assert graph.names == NAMES
    assert list(graph.to_networkx().degree) == pairs
    assert degseq.vertex_degrees(graph) == dict(pairs)


@pytest.mark.parametrize(
    ("degrees", "error", "words"),
    [
        ([1, -1], ValueError, r"degrees\[1\] is negative: -1"),
        (np.array([1, 1, -1]), ValueError, r"degrees\[2\] is negative"),
        ([1, 1.5], ValueError, r"degrees\[1\] is not a whole number: 1.5"),
        (np.array([1, np.nan]), ValueError, r"degrees\[1\] is missing"),
        ([1, float("inf")], ValueError, r"degrees\[1\] is above"),
        (np.array([1, 2**32 + 1]), ValueError, r"degrees\[1\] is above"),
        (np.array([1, 2**32], np.float32), ValueError, r"degrees\[1\] is above"),
        ([1, 10**400], ValueError, r"degrees\[1\] is above"),
        (np.ma.array([1, 1], mask=[0, 1]), ValueError, r"degrees\[1\] is missing"),
        ({"a": 1, "b": None}, ValueError, r"degrees\['b'\] is missing"),
        (pd.Series([1, None], ["a", "b"], "Int64"), ValueError, r"degrees\['b'\] is missing"),
        (pd.Series([1, 1], ["a", "a"]), ValueError, "'a' at positions 0 and 1"),
        ([1, "1"], TypeError, r"degrees\[1\] is not a number"),
        ([1, [1]], TypeError, r"degrees\[1\] is not a number"),
        (np.array([True, True]), TypeError, r"degrees\[0\] is not a number"),
        (np.ones((2, 2)), ValueError, "one dimension"),
        ("11", TypeError, "iterable of whole numbers"),
        (None, TypeError, "iterable of whole numbers"),
        (nx.path_graph(4), TypeError, "graph.degree"),
        (pd.DataFrame([[1, 1]]), TypeError, "one column"),
        ({"a": 1, "b": 3, "c": 2}, degseq.NotGraphicalError, "vertex 'b' has degree 3"),
        ([1, 1, 1, 1], degseq.NotConnectableError, "`connected=False`"),
    ],
)
def test_bad_degrees(degrees, error, words):
    with pytest.raises(error, match=words) as caught:
        degseq.sample_graph(degrees)
    twin = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(twin, degseq.DegseqError)
    assert (type(twin), str(twin), vars(twin)) == (
        caught.type,
        str(caught.value),
        vars(caught.value),
    )


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"sead": 1}, TypeError, "unexpected keyword `sead`"),
        ({"seed": -1}, ValueError, "`seed` must be from 0"),
        ({"seed": 2**64}, ValueError, "`seed` must be from 0"),
        ({"seed": "1"}, TypeError, "`seed` must be an integer"),
        ({"method": "best"}, ValueError, "`method` must be one of auto"),
        ({"method": "exact\0"}, ValueError, "`method` is not plain text"),
        ({"method": "sequential"}, ValueError, "`connected=False`"),
        ({"connected": "no"}, TypeError, "True or False"),
        ({"swaps_per_edge": float("nan")}, ValueError, "swaps.per.edge"),
        ({"threads": -1}, ValueError, "`threads`"),
        ({"first_index": 2**64}, ValueError, "`first_index`"),
        ({"progress": 1}, TypeError, "`progress`"),
    ],
)
def test_bad_options(options, error, words):
    with pytest.raises(error, match=words):
        degseq.sample_graph(SHORT, **options)


@pytest.mark.parametrize(
    "graph",
    [
        degseq.sample_graph([2, 2, 1, 1, 0], connected=False, seed=1),
        degseq.sample_graph([0, 0], connected=False),
        degseq.sample_directed_graph([2, 1, 1, 0, 0], [1, 1, 1, 1, 0], seed=1),
        degseq.sample_bipartite_graph([2, 1, 0], [1, 2, 0], seed=1),
    ],
    ids=repr,
)
def test_conversions_agree_and_keep_isolated_vertices(graph):
    n, left = graph.vertex_count, graph.left_count
    assert graph.edges.shape == (graph.edge_count, 2) and graph.edges.dtype == np.int64
    matrix = np.zeros((n, n), int)
    matrix[tuple(graph.edges.T)] = 1
    matrix += 0 if graph.kind == "directed" else matrix.T
    assert nx.to_numpy_array(graph.to_networkx()).tolist() == matrix.tolist()
    assert graph.to_igraph().get_adjacency().data == matrix.tolist()
    assert graph.to_scipy().toarray().tolist() == matrix[: left or n, left:].tolist()
    assert graph.to_pandas().to_numpy().tolist() == graph.edges.tolist()
    rows = [np.flatnonzero(row).tolist() for row in matrix]
    assert [sorted(row) for row in graph.adjacency_list()] == rows
    assert graph.degrees("in").tolist() == matrix.sum(axis=0).tolist()
    for other in graph.to_networkx(), graph.to_igraph(), pickle.loads(pickle.dumps(graph)):
        back = degseq.as_graph(other)
        assert (back.kind, back.vertex_count, back.left_count) == (graph.kind, n, left)


def test_two_sides_that_share_names_stay_apart():
    graph = degseq.sample_bipartite_graph({"a": 2, "b": 1}, {"a": 1, "c": 2})
    assert dict(graph.to_networkx().degree) == {(0, "a"): 2, (0, "b"): 1, (1, "a"): 1, (1, "c"): 2}


def test_directed_degrees_are_matched_by_name():
    graph = degseq.sample_directed_graph({"a": 2, "b": 0, "c": 0}, {"c": 1, "b": 1, "a": 0})
    assert set(graph.to_networkx().edges) == {("a", "b"), ("a", "c")}
    with pytest.raises(ValueError, match="'a' has an out-degree, but no in-degree"):
        degseq.check_directed_degrees({"a": 1, "b": 0}, {"b": 1, "c": 0})
    with pytest.raises(ValueError, match="2 out-degrees, but 3 in-degrees"):
        degseq.check_directed_degrees([1, 0], [0, 1, 0])
    with pytest.raises(degseq.NotGraphicalError, match="'x'"):
        degseq.check_bipartite_degrees({"x": 3}, [2, 1])


def test_a_graph_that_was_edited_is_checked_again():
    graph = degseq.simple_graph([(0, 1), (1, 2)])
    for value, words in [(-1, r"edges\[1, 1\] is negative"), (9, "outside"), (1, "loop")]:
        graph.edges[1, 1] = value
        for use in degseq.rewire_graph, degseq.graph_metrics, degseq.Graph.adjacency_list:
            with pytest.raises(ValueError, match=words):
                use(graph)


@pytest.mark.parametrize("make", [np.random.default_rng, np.random.RandomState])
def test_a_generator_gives_a_seed_that_the_report_records(make):
    generator = make(1)
    first, second = (degseq.sample_graph(DEGREES, seed=generator) for _ in range(2))
    assert edges([first]) != edges([second])
    again = [degseq.sample_graph(DEGREES, seed=seed) for seed in (make(1), second.report["seed"])]
    assert edges(again) == edges([first, second])


def test_without_a_seed_calls_differ():
    assert len({degseq.graph_sampler(SHORT).seed for _ in range(5)}) == 5


def test_every_way_of_drawing_gives_the_same_stream():
    sampler = degseq.graph_sampler(DEGREES, seed=1)
    expected = edges(itertools.islice(sampler, 40))
    assert len({str(graph) for graph in expected}) == 40
    assert edges(degseq.sample_graphs(DEGREES, 40, seed=1, threads=3)) == expected
    assert edges(degseq.sample_graphs(DEGREES, 5, seed=1, first_index=35)) == expected[35:]
    assert edges(map(sampler.sample, range(40))) == expected
    sampler.next_index = 0
    assert edges(degseq.next_graphs(sampler, 40)) == expected
    sampler.next_index = 0
    with ThreadPoolExecutor(4) as pool:
        assert sorted(edges(pool.map(next, [sampler] * 40))) == sorted(expected)
    assert list(degseq.sample_graphs(DEGREES, 0)) == sampler.next_graphs(0) == []


def test_an_ensemble_is_lazy_and_checks_its_input_at_once():
    asked = Counter()

    def constraint(*_):
        asked["switches"] += 1
        return True

    ring = [(v, (v + 1) % 8) for v in range(8)]
    ensemble = degseq.rewire_graphs(ring, 10**12, constraint=constraint)
    assert not asked and ensemble.report is None
    next(ensemble)
    assert asked and len(ensemble) == 10**12 - 1 and ensemble.report["seed"] == ensemble.seed
    with pytest.raises(degseq.NotGraphicalError):
        degseq.sample_graphs([1], 5)


@pytest.mark.parametrize("clone", [lambda x: pickle.loads(pickle.dumps(x)), copy.deepcopy])
@pytest.mark.parametrize(
    "make",
    [
        lambda: degseq.graph_sampler(DEGREES),
        lambda: degseq.sample_graphs(DEGREES, 50),
        lambda: degseq.directed_sampler([2] * 9, [2] * 9),
        lambda: degseq.bipartite_sampler([2] * 9, [3] * 6),
        lambda: degseq.rewire_graphs(degseq.sample_graph(DEGREES), 50, keep=iter(["connected"])),
    ],
)
def test_a_copy_goes_on_where_the_original_was(make, clone):
    stream = make()
    for _ in range(4):
        next(stream)
    twin = clone(stream)
    assert edges(itertools.islice(twin, 9)) == edges(itertools.islice(stream, 9))


@pytest.mark.parametrize("start", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_processes_share_out_a_stream(start):
    sampler = degseq.graph_sampler(DEGREES, threads=2)
    expected = edges(sampler.next_graphs(6))
    with multiprocessing.get_context(start).Pool(2) as pool:
        assert edges(pool.map(sampler.sample, range(6))) == expected
        with pytest.raises(degseq.NotGraphicalError):
            pool.apply(degseq.sample_graph, [[1]])


def test_warnings_point_at_the_caller_and_come_once_for_an_ensemble():
    lattice = nx.circulant_graph(30, [1, 2])
    with pytest.warns(degseq.DegseqWarning) as caught:
        ensemble = degseq.rewire_graphs(lattice, 3, keep="triangles", swaps_per_edge=1, seed=1)
        assert len(list(ensemble)) == 3
    assert {warning.filename for warning in caught} == {__file__}
    kinds = Counter(warning.message.kind for warning in caught)
    assert set(kinds.values()) == {1}
    assert ensemble.report.warnings[0].kind in kinds
    assert "`swaps_per_edge" in ensemble.report["warning"]


def test_a_chain_is_not_changed_by_looking():
    sampler = degseq.graph_sampler(DEGREES, seed=1)
    watched, unwatched, other = (degseq.graph_chain(sampler, index) for index in (0, 0, 1))
    start = watched.graph()
    for chain in watched, unwatched, other:
        chain.advance(1)
    watched.graph()
    ends = edges(chain.advance(1).graph() for chain in (watched, unwatched, other))
    assert start.edges.tolist() != ends[0] == ends[1] != ends[2]
    with pytest.raises(TypeError, match="send its sampler"):
        copy.copy(watched)


def test_effort_reaches_every_function_that_draws():
    ring = [(v, (v + step) % 30) for v in range(30) for step in (1, 2)]
    reports = [
        degseq.sample_graph([4] * 30, method="chain", effort=2).report,
        degseq.sample_directed_graph([2] * 30, [2] * 30, effort=2).report,
        degseq.rewire_graph(ring, effort=2, return_report=True)[1],
        degseq.null_model(ring, 3, "triangles", effort=2).report,
    ]
    assert [report["effort"] for report in reports] == [2] * 4
    assert "effort : float" in degseq.graph_rewirer.__doc__
    with pytest.raises(degseq.InvalidArgumentError, match="either"):
        degseq.rewire_graph(ring, effort=2, swaps_per_edge=1)
    with pytest.raises(degseq.ArgumentTypeError, match="unexpected keyword `effort`"):
        degseq.converge([4] * 30, effort=2)
