"""Null models and convergence: the caller's metrics, tables and plots."""

import json
import pickle
from functools import partial

import igraph
import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest

import degseq
from support import DEGREES

CLUB = nx.karate_club_graph()


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.mark.parametrize(
    ("graph", "count"),
    [
        (CLUB, lambda g: sum(nx.triangles(g).values()) / 3),
        (igraph.Graph.Famous("Zachary"), lambda g: len(g.cliques(3, 3))),
        (nx.to_numpy_array(CLUB, weight=None), lambda a: np.trace(a @ a @ a) / 6),
    ],
)
def test_a_function_gets_the_callers_form_and_agrees_with_the_built_in(graph, count):
    study = degseq.null_model(graph, 20, ["triangles", {"mine": count}], seed=1)
    assert study.series["mine"].tolist() == study.series["triangles"].tolist()
    assert study.series["mine"].tolist() == list(
        map(count, degseq.rewire_graphs(graph, 20, seed=1))
    )
    table = study.to_pandas()
    assert table.loc["mine"].equals(table.loc["triangles"]) and table.observed["mine"] == 45


def test_weights_reach_a_function():
    def strength(graph):
        return graph.degree(0, "weight")

    study = degseq.null_model(CLUB, 10, strength, seed=1)
    assert study.summary["observed"].tolist() == [42]
    expected = list(map(strength, degseq.rewire_graphs(CLUB, 10, seed=1)))
    assert study.series["strength"].tolist() == expected and len(set(expected)) > 1


def test_functions_get_names_that_differ():
    def triangles(_):
        return -1

    metrics = ["triangles", triangles, lambda _: 1, lambda _: np.nan, partial(nx.density)]
    report = degseq.graph_metrics(CLUB, metrics)
    assert [report[name] for name in ("triangles", "triangles_2", "metric")] == [45, -1, 1]
    assert np.isnan(report["metric_2"]) and report["density"] == nx.density(CLUB)
    assert json.loads(report.to_json())["metric_2"] is None


@pytest.mark.parametrize(
    ("metrics", "error"),
    [("nothing", ValueError), ([], ValueError), (3, TypeError), ({"a": 3}, TypeError)],
)
def test_bad_metrics(metrics, error):
    with pytest.raises(error, match="metric"):
        degseq.null_model(CLUB, 5, metrics)


def test_sources_choose_between_exact_and_sampled_paths():
    exact = degseq.graph_metrics(CLUB, "paths", sources="all")
    assert exact["average_path_mean"] == pytest.approx(nx.average_shortest_path_length(CLUB))
    with pytest.warns(degseq.DegseqWarning):
        assert degseq.graph_metrics(CLUB, "paths", sources=5)["path_sources"] == 5


def test_a_null_model_prints_pickles_and_plots():
    metrics = ["triangles", "assortativity", "component_count", {"$\\x$": lambda g: len(g[0])}]
    study = degseq.null_model(CLUB, 30, metrics, keep="connected", seed=1)
    study = pickle.loads(pickle.dumps(study))
    rows = [line.split() for line in repr(study).splitlines()]
    assert ["copies", "30"] in rows and ["triangles", "45"] in [row[:2] for row in rows]
    figure = study.plot()
    assert [axes.get_title() for axes in figure.axes] == ["triangles", "assortativity"]
    assert sum(bar.get_height() for bar in figure.axes[0].patches) == 30
    assert figure.axes[0].lines[0].get_xdata() == [45, 45]
    figure, axes = plt.subplots()
    assert study.plot("$\\x$", ax=axes) is figure
    figure.savefig("constant.png")
    with pytest.raises(ValueError, match="no metric 'paths'"):
        study.plot("paths")
    with pytest.raises(ValueError, match="1 axes for 2 panels"):
        study.plot(ax=axes)


def test_convergence_plots_each_chain():
    study = degseq.converge(DEGREES, "triangles", seed=1)
    lines = study.plot("triangles").axes[0].lines
    assert [line.get_label() for line in lines] == ["dense", "sparse"]
    dense = study.series["triangles"][study.series["chain"] == "dense"]
    assert lines[0].get_ydata().tolist() == dense.tolist()

    study = degseq.find_k(CLUB, "triangles", keep="connected", seed=1)
    legend = study.plot().axes[0].get_legend()
    assert [text.get_text() for text in legend.get_texts()] == ["k = 2"]
    with pytest.raises(ValueError, match="nothing to plot"):
        degseq.converge([1, 1]).plot()


def test_a_chain_can_start_at_the_callers_graph():
    study = degseq.converge(CLUB.degree, "triangles", start_graph=CLUB, seed=1)
    assert (study.series["chain"][0], study.series["triangles"][0]) == ("given", 45)
    with pytest.raises(ValueError, match="same degrees"):
        degseq.converge(DEGREES, start_graph=CLUB)


def test_a_chain_that_is_given_up_is_a_result_with_a_warning():
    with pytest.warns(degseq.DegseqWarning):
        study = degseq.converge(DEGREES, "triangles", max_swaps_per_edge=0.1, seed=1)
    assert study.report["converged"] is False


def test_the_rich_club_curve_is_that_of_networkx():
    study = degseq.rich_club(CLUB, 10, seed=1)
    graphs = [CLUB, *degseq.rewire_graphs(CLUB, 10, seed=1)]
    observed, *nulls = (nx.rich_club_coefficient(graph, normalized=False) for graph in graphs)
    expected = [observed[k] / np.mean([null[k] for null in nulls]) for k in study.summary["degree"]]
    assert len(expected) > 5 and study.summary["normalised"] == pytest.approx(expected)
    assert study.plot().axes[0].lines[0].get_ydata() == pytest.approx(expected)


@pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")
def test_pairs_go_by_label():
    women = nx.davis_southern_women_graph()
    nulls = list(degseq.rewire_graphs(women, 10, seed=1))
    edges = degseq.null_pairs(women, 10, table="edges", seed=1).to_pandas()
    assert len(edges) == 89
    for u, v, count in edges[["first", "second", "count"]].to_numpy():
        assert women.has_edge(u, v) and count == sum(null.has_edge(u, v) for null in nulls)
    shared = degseq.null_pairs(women, 10, seed=1).to_pandas()
    assert len(shared) == 18 * 17 / 2
    for u, v, mean in shared[["first", "second", "null_mean"]].to_numpy():
        assert mean == pytest.approx(np.mean([len(set(n[u]) & set(n[v])) for n in nulls]))


@pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")
def test_pairs_of_a_bare_matrix_are_rows_and_columns():
    matrix = np.array([[1, 1, 0], [0, 1, 1]] * 2)
    pairs = degseq.null_pairs(matrix, 9, table="edges").summary
    assert np.array_equal([pairs["first"], pairs["second"]], np.nonzero(matrix))


def shuffled(values):
    return dict(sorted(values.items(), key=lambda item: (item[1], item[0])))


@pytest.mark.parametrize(
    "wrap",
    [
        shuffled,
        lambda values: pd.Series(shuffled(values)),
        lambda values: shuffled(values).items(),
        lambda values: list(values.values()),
        lambda values: np.array([list(values.values())]),
        lambda values: pl.Series(values.values()),
    ],
)
def test_a_vector_has_a_row_for_each_value(wrap):
    metrics = ["triangles", {"at": lambda graph: wrap(nx.triangles(graph))}]
    study = degseq.null_model(CLUB, 5, metrics, seed=1)
    nulls = list(degseq.rewire_graphs(CLUB, 5, seed=1))
    observed, report = study.to_pandas().observed, degseq.graph_metrics(CLUB, metrics)
    assert len(observed) == 35
    for v in CLUB:
        assert observed[f"at[{v}]"] == report[f"at[{v}]"] == nx.triangles(CLUB, v)
        assert study.series[f"at[{v}]"].tolist() == [nx.triangles(null, v) for null in nulls]


@pytest.mark.parametrize(
    ("result", "fields"),
    [
        (np.array([[5]]), {"m": 5}),
        ({"a": 5}, {"m[a]": 5}),
        ({1: 5, "1": None}, {"m[1]": 5, "m['1']": None}),
        ({("a", 'b"'): True}, {'m[a, b"]': 1}),
        (np.eye(2), {"m[0, 0]": 1, "m[0, 1]": 0, "m[1, 0]": 0, "m[1, 1]": 1}),
        (np.ma.masked_equal([1, 2], 2), {"m[0]": 1, "m[1]": None}),
    ],
)
def test_the_names_of_the_rows(result, fields):
    report = json.loads(degseq.graph_metrics(CLUB, {"m": lambda _: result}).to_json())
    assert {name: report[name] for name in report if name.partition("[")[0] == "m"} == fields


@pytest.mark.parametrize(
    ("first", "later", "error", "words"),
    [
        ([1, 2], [1, 2, 3], ValueError, "2 values for the first graph, but 3 values"),
        (1, [1, 2], ValueError, "one number for the first graph"),
        ({"a": 1}, [1], ValueError, "1 values with keys"),
        ({"a": 1, "b": 2}, {"a": 1}, ValueError, "the key 'b' for the first graph"),
        ({"a": 1}, {"a": 1, "b": 2}, ValueError, "the key 'b' for a later graph"),
        (pd.Series([1, 2], ["a", "a"]), None, ValueError, "the key 'a' twice"),
        ([], None, ValueError, "no values"),
        (["1"], None, TypeError, "only numbers, not '1'"),
        ({1, 2}, None, TypeError, "not set"),
    ],
)
def test_a_vector_must_keep_its_rows(first, later, error, words):
    results = iter([first])
    with pytest.raises(error, match=f"the metric 'm' .*{words}"):
        degseq.null_model(CLUB, 3, {"m": lambda _: next(results, later)})


def test_a_function_is_called_once_for_each_graph_after_simplify():
    seen = []
    edges = pd.DataFrame([*CLUB.edges, (0, 1), (2, 2)], columns=["from", "to"])
    metric = {"m": lambda graph: seen.append(graph.shape) or 0}
    degseq.graph_metrics(edges, metric, simplify=True)
    degseq.null_model(edges, 3, metric, simplify=True)
    assert seen == [(78, 2)] * 5


@pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")
def test_a_vector_takes_one_panel():
    study = degseq.null_model(CLUB, 20, ["triangles", nx.clustering], seed=1)
    axes = study.plot().axes
    assert [panel.get_title() for panel in axes] == ["triangles", "clustering"]
    assert axes[1].lines[0].get_ydata().tolist() == list(nx.clustering(CLUB).values())
    assert sum(bar.get_height() for bar in study.plot("clustering[0]").axes[0].patches) == 20

    ends = {"sums": lambda graph: [row.sum() for row in graph.adjacency_list()[:3]]}
    for study in (
        degseq.converge(DEGREES, ends, max_swaps_per_edge=2, seed=1),
        degseq.find_k(degseq.as_graph(CLUB), ends, max_k=2, max_swaps_per_edge=2, seed=1),
    ):
        [panel] = study.plot("sums").axes
        assert panel.get_title() in {"sums[0]", "sums[1]", "sums[2]"} <= set(study.series)
