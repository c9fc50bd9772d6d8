"""Matrix metrics, adjusted p-values, rich clubs and `degseq pairs`, each worked out again from the
copies that `degseq rewire` writes."""

import csv
import itertools
import json
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from scipy.stats import false_discovery_control

# Few long rows are compared as bits, and many sparse ones along lists.
SHAPES = {"dense": (12, 150, 0.4), "sparse": (420, 130, 0.01)}


def save(edges):
    Path("g.txt").write_text("".join(f"{u} {v}\n" for u, v in edges))


def random_matrix(rows, columns, share):
    random = np.random.default_rng(1)
    matrix = random.random((rows, columns)) < share * 2 * random.random((rows, 1))
    matrix[np.arange(rows), random.integers(columns, size=rows)] = True
    matrix = matrix[:, matrix.any(0)].astype(int)
    save((f"r{row}", f"c{column}") for row, column in np.argwhere(matrix))
    return matrix


def found_by(sh, line):
    return json.loads(sh(f"degseq {line} --seed 1 --format json").stdout)


def copies_of(sh, count, rules=""):
    text = sh(f"degseq rewire g.txt {rules} --seed 1 --count {count}").stdout
    samples = text.split("# sample")[1:]
    return [[tuple(line.split()) for line in sample.splitlines()[1:]] for sample in samples]


def holm(p):
    order = np.argsort(p)
    adjusted = np.empty(len(p))
    adjusted[order] = np.maximum.accumulate(p[order] * np.arange(len(p), 0, -1))
    return np.minimum(adjusted, 1)


def check_comparison(summary, observed, null):
    """`null` has a row for each copy."""
    tied = np.isclose(null, observed, rtol=1e-11, atol=0)
    lower, upper = (
        (1 + (beyond | tied).sum(0)) / (1 + len(null))
        for beyond in (null < observed, null > observed)
    )
    p, tests = np.minimum(1, 2 * np.minimum(lower, upper)), ~tied.all(0)
    expected = {"observed": observed, "null_mean": null.mean(0), "p": p}
    expected |= {"null_deviation": null.std(0, ddof=1), "p_lower": lower, "p_upper": upper}
    for name, adjust in [("p_holm", holm), ("p_fdr", false_discovery_control)]:
        expected[name] = p.copy()
        expected[name][tests] = adjust(p[tests])
    for name, values in expected.items():
        np.testing.assert_allclose(summary[name], values, atol=1e-9, err_msg=name)


def nodf_scores(matrix):
    shared, degrees = matrix @ matrix.T, matrix.sum(1)
    pairs = itertools.combinations(range(len(matrix)), 2)
    return [
        100 * shared[u, v] / min(degrees[u], degrees[v]) * (degrees[u] != degrees[v])
        for u, v in pairs
    ]


@pytest.mark.parametrize("shape", SHAPES)
def test_matrix_metrics_are_as_defined(sh, shape):
    matrix = random_matrix(*SHAPES[shape])
    ours = found_by(sh, "stats g.txt --bipartite")
    alone = matrix @ (1 - matrix).T
    rows, columns = nodf_scores(matrix), nodf_scores(matrix.T)
    assert ours["c_score"] == pytest.approx((alone * alone.T).sum() / 2 / len(rows))
    assert [ours[name] for name in ("nodf", "nodf_columns", "nodf_matrix")] == pytest.approx(
        [np.mean(rows), np.mean(columns), np.mean(rows + columns)]
    )
    assert not {"transitivity", "reciprocity", "triad_003", "subgraph_star"} & set(ours)


def test_p_values_are_adjusted_for_the_metrics_that_vary(sh):
    save(nx.karate_club_graph().edges)
    found = found_by(sh, "stats g.txt --null 400 --keep connected --plot p.svg")
    names = found["summary"]["metric"]
    null = np.array([found["series"][name] for name in names]).T
    check_comparison(found["summary"], np.array(found["summary"]["observed"]), null)
    assert found["tests"] == len(names) - 2
    words = " ".join(ElementTree.parse("p.svg").getroot().itertext())
    assert "small_world_index" in words and "component_count" not in words


def test_the_small_world_index_is_a_ratio_of_ratios(sh):
    graph = nx.connected_watts_strogatz_graph(60, 6, 0.1, seed=1)
    save(graph.edges)
    found = found_by(sh, "stats g.txt --null 10 --keep connected --metrics small_world_index")
    copies = [nx.Graph(edges) for edges in copies_of(sh, 10, "--keep connected")]
    clustering, path = (
        metric(graph) / np.mean([metric(copy) for copy in copies])
        for metric in (nx.transitivity, nx.average_shortest_path_length)
    )
    assert found["summary"]["metric"][-1] == "small_world_index"
    assert found["summary"]["observed"][-1] == pytest.approx(clustering / path)


def test_the_rich_club_is_that_of_networkx(sh):
    graph = nx.barabasi_albert_graph(80, 3, seed=1)
    save(graph.edges)
    summary = found_by(sh, "stats g.txt --null 40 --rich-club --plot p.svg")["summary"]

    def curve(edges):
        whole = nx.rich_club_coefficient(nx.Graph(edges), normalized=False)
        return np.array([whole[int(degree)] for degree in summary["degree"]])

    degrees = sorted(degree for _, degree in graph.degree)
    assert summary["degree"] == [0, *sorted({d for d in degrees if d < degrees[-2]})]
    observed, null = curve(graph.edges), np.array([curve(copy) for copy in copies_of(sh, 40)])
    check_comparison(summary, observed, null)
    scaled = np.array([observed, *np.quantile(null, [0.025, 0.975], axis=0)]) / null.mean(0)
    np.testing.assert_allclose(
        [summary[n] for n in ("normalised", "band_low", "band_high")], scaled
    )
    assert "<polygon" in Path("p.svg").read_text()


@pytest.mark.parametrize(
    ("kind", "densities"), [("directed", [4 / 12, 1 / 2]), ("bipartite", [4 / 6, 1])]
)
def test_a_club_has_the_edges_of_its_kind(sh, kind, densities):
    save(["ax", "ay", "bx", "ab" if kind == "directed" else "cx"])
    summary = found_by(sh, f"stats g.txt --{kind} --null 3 --rich-club")["summary"]
    assert [summary["observed"][0], summary["observed"][-1]] == pytest.approx(densities)


@pytest.mark.parametrize("rules", ["", "--directed"])
def test_edges_are_counted_in_the_copies(sh, rules):
    edges = [(f"v{v}", f"v{u}") for u, v in nx.karate_club_graph().edges]
    save(edges)
    summary = found_by(sh, f"pairs g.txt --null 30 {rules}")["summary"]
    copies = [(nx.DiGraph if rules else nx.Graph)(copy) for copy in copies_of(sh, 30, rules)]
    counts = [sum(copy.has_edge(*edge) for copy in copies) for edge in edges]
    assert list(zip(summary["first"], summary["second"], strict=True)) == edges
    assert summary["count"] == counts
    assert summary["frequency"] == pytest.approx([count / 30 for count in counts])


@pytest.mark.parametrize("shape", SHAPES)
def test_shared_neighbours_are_counted_in_the_copies(sh, shape):
    matrix = random_matrix(*SHAPES[shape])
    summary = found_by(sh, "pairs g.txt --bipartite --null 12 --threads 2")["summary"]
    first, second = ([int(label[1:]) for label in summary[end]] for end in ("first", "second"))
    assert list(zip(first, second, strict=True)) == list(
        itertools.combinations(range(len(matrix)), 2)
    )
    null = []
    for edges in copies_of(sh, 12, "--bipartite"):
        copy = np.zeros(matrix.shape)
        copy[tuple(np.array([[int(u[1:]), int(v[1:])] for u, v in edges]).T)] = 1
        null.append((copy @ copy.T)[first, second])
    check_comparison(summary, (matrix @ matrix.T)[first, second], np.array(null))


def test_labels_stay_text_in_csv(sh):
    Path("g.csv").write_text('source,target\n"a, b",x\n=1+1,y\n"a, b",z\n')
    sh("degseq pairs g.csv --bipartite --null 5 -o out.csv")
    (row,) = csv.DictReader(Path("out.csv").read_text().splitlines())
    assert (row["first"], row["second"], row["observed"]) == ("a, b", "'=1+1", "0")


def test_a_table_too_large_is_refused(sh):
    save((f"r{row}", f"c{row % 7}") for row in range(100_000))
    done = sh("degseq pairs g.txt --bipartite --null 1000000 -o out.txt", 1)
    assert "4999950000 pairs" in done.stderr and "--table edges" in done.stderr
    assert not Path("out.txt").exists()


def test_too_few_copies_for_the_adjustment_are_pointed_out(sh):
    random_matrix(*SHAPES["dense"])
    assert "copies are too few" in sh("degseq pairs g.txt --bipartite --null 9 --seed 1").stdout


@pytest.mark.parametrize("command", ["stats", "stats --rich-club", "pairs"])
def test_a_warning_of_the_copies_stands_beside_the_results(sh, command):
    save(nx.watts_strogatz_graph(100, 6, 0, seed=1).edges)
    rules = "--null 3 --keep triangles --swaps-per-edge 2 --seed 1"
    text = sh(f"degseq {command} g.txt {rules} --report r.json").stdout
    found = json.loads(Path("r.json").read_text())
    assert found["copies_warned"] == 3
    assert "warning: 3 of the 3 copies came with a warning" in text
    assert "3 of the 3 copies" in found["warning"]
