"""The library's judge is heard in Python's terms, and every report says what was read."""

import io
import logging
import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import degseq

CLUB = nx.karate_club_graph()
EDGES = np.array(CLUB.edges)
REPEATED = np.r_[EDGES, EDGES[:30]]
LINKS = nx.to_pandas_edgelist(CLUB, "from", "to")
LINE = "34 vertices and 78 undirected edges (assumed), from the columns `from` and `to`"


@pytest.mark.parametrize("graph", [EDGES.T, np.nonzero(nx.to_numpy_array(CLUB))])
def test_edges_in_columns_are_no_matrix(graph):
    with pytest.raises(ValueError, match=r"transpose.*`form='matrix'`") as caught:
        degseq.as_graph(graph)
    assert (caught.value.kind, caught.value.details["form"]) == ("ambiguous_input", "matrix")


def test_timed_edges_are_no_matrix():
    timed = np.c_[REPEATED, np.ones(108, int), np.arange(108)]
    with pytest.raises(ValueError, match="`form='edges'`"):
        degseq.as_graph(timed, simplify=True)
    calls = pd.DataFrame(REPEATED, pd.date_range("2020", periods=108), ["caller", "callee"])
    assert degseq.graph_metrics(calls, "triangles", simplify=True)["triangles"] == 45


def test_a_doubt_about_the_ends_names_columns_as_python_does():
    numbered = np.c_[np.arange(78) + 1, EDGES + 100]
    frame = pd.DataFrame(numbered, columns=["n", "p", "q"])
    for graph, ends, words in (frame, ("p", "q"), "`n` and `p`"), (numbered, (1, 2), "0 and 1"):
        with pytest.warns(degseq.DegseqWarning, match=words) as caught:
            degseq.as_graph(graph, kind="directed")
        assert f"`ends={ends}`" in str(caught[0].message)
        assert degseq.as_graph(graph, ends=ends).vertex_count == 34


def test_a_refusal_names_the_columns_that_it_took():
    with pytest.raises(ValueError, match=r"repeats.*the columns `from` and `to`"):
        degseq.as_graph(pd.concat([LINKS, LINKS]))


@pytest.mark.parametrize("spell", [float, bool, str, np.float32])
@pytest.mark.parametrize("attribute", ["type", "bipartite"])
def test_sides_in_any_spelling(attribute, spell):
    graph = igraph.Graph.Ring(20)
    graph.vs[attribute] = [spell(v % 2) for v in range(20)]
    for given in graph, graph.to_networkx():
        assert degseq.as_graph(given).kind == "bipartite"


def test_a_vertex_without_a_side_is_named():
    women = nx.davis_southern_women_graph()
    women.add_edge("Newcomer", "E1")
    with pytest.warns(degseq.DegseqWarning, match=r"Newcomer.*`kind='undirected'`"):
        assert degseq.as_graph(women).kind == "undirected"
    with pytest.raises(ValueError, match="Newcomer") as caught:
        degseq.as_graph(women, kind="bipartite")
    assert caught.value.kind == "bad_side"


@pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")
@pytest.mark.parametrize(
    "make",
    [
        lambda: LINKS,
        lambda: degseq.as_graph(LINKS),
        lambda: degseq.read_graph(io.StringIO(LINKS.to_csv(index=False))),
    ],
)
def test_every_report_has_the_reading(make):
    graph = pickle.loads(pickle.dumps(make()))
    assert degseq.graph_metrics(graph, "triangles")["reading"] == f"{LINE}; `weight` is not used"
    rewirer = pickle.loads(pickle.dumps(degseq.graph_rewirer(graph)))
    next(rewirer)
    assert rewirer.report["reading"] == f"{LINE}; the edges carry `weight`"
    for study in (
        degseq.null_model(graph, 3, "triangles"),
        degseq.rich_club(graph, 3),
        degseq.null_pairs(graph, 3),
        degseq.find_k(graph, "triangles", max_k=2, max_swaps_per_edge=1),
    ):
        assert repr(study).splitlines()[-1] == study.report["reading"]
        assert repr(study).count(LINE) == 1


@pytest.mark.parametrize(
    ("graph", "options", "words"),
    [
        (LINKS, {"kind": "directed"}, "78 directed edges, from"),
        (LINKS, {"edge_types": "weight"}, "; `weight` gives the types of edge"),
        (list(CLUB.edges(data="weight")), {}, "from the columns 0 and 1; `2` is not used"),
        (nx.to_numpy_array(CLUB), {}, "from an adjacency matrix; `weight` is not used"),
        (nx.davis_southern_women_graph(), {}, "with its sides in `bipartite`"),
        (degseq.simple_graph(EDGES), {}, "78 undirected edges, from a graph"),
    ],
)
def test_the_reading_is_that_of_the_input(graph, options, words):
    assert words in degseq.null_model(graph, 3, "component_count", **options).report["reading"]


def test_the_reading_is_logged(caplog):
    with caplog.at_level(logging.INFO, "degseq"):
        degseq.rewire_graph(LINKS)
        degseq.read_graph(io.StringIO(LINKS.to_csv(index=False)))
    assert [message.startswith(LINE) for message in caplog.messages] == [True, True]
