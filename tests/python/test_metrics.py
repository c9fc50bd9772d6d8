"""`degseq stats` against igraph, and `stats --null` and `converge` as a user meets them."""

import json
import math
import random
import statistics
from pathlib import Path
from xml.etree import ElementTree

import pytest

igraph = pytest.importorskip("igraph")

MOTIFS = {"star": 4, "path": 6, "paw": 7, "cycle": 8, "diamond": 9, "clique": 10}
TRIADS = "003 012 102 021D 021U 021C 111D 111U 030T 030C 201 120D 120U 120C 210 300"
GRAPHS = {
    "karate": lambda: igraph.Graph.Famous("Zachary"),
    "hubs": lambda: igraph.Graph.Barabasi(300, 2),
    "tree": lambda: igraph.Graph.Barabasi(130, 1),
    "grid": lambda: igraph.Graph.Lattice([9, 15], circular=False),
    "long ladder": lambda: igraph.Graph.Lattice([2, 45], circular=False),
    "dense": lambda: igraph.Graph.Erdos_Renyi(40, 0.6),
    "pieces": lambda: igraph.Graph.Erdos_Renyi(200, m=130),
    "digraph": lambda: igraph.Graph.Erdos_Renyi(70, 0.15, directed=True),
    "dense digraph": lambda: igraph.Graph.Erdos_Renyi(25, 0.5, directed=True),
    "sparse digraph": lambda: igraph.Graph.Erdos_Renyi(150, m=220, directed=True),
}


def save(graph):
    """Matrix Market keeps isolated vertices. Returns the arguments that read the file."""
    kind = "general" if graph.is_directed() else "symmetric"
    head = f"%%MatrixMarket matrix coordinate pattern {kind}\n"
    size = f"{graph.vcount()} {graph.vcount()} {graph.ecount()}\n"
    order = (lambda u, v: (u, v)) if graph.is_directed() else (lambda u, v: (v, u))
    rows = (order(u + 1, v + 1) for u, v in graph.get_edgelist())
    Path("g.mtx").write_text(head + size + "".join(f"{u} {v}\n" for u, v in rows))
    return "g.mtx --directed" if graph.is_directed() else "g.mtx"


def by_igraph(graph):
    rows = [[d for d in row if 0 < d < math.inf] for row in graph.distances()]
    ends = 1 if graph.is_directed() else 2
    samples = {
        "average_path": [statistics.mean(row) for row in rows if row],
        "eccentricity": [max(row) for row in rows if row],
        "link_load": [ends * load / graph.vcount() ** 2 for load in graph.edge_betweenness()],
    }
    summaries = {"mean": statistics.mean, "variance": statistics.pvariance, "max": max}
    found = {f"{a}_{b}": f(values) for a, values in samples.items() for b, f in summaries.items()}
    plain = graph.as_undirected()
    counts = plain.motifs_randesu(4)
    found |= {f"motif_{name}": counts[index] for name, index in MOTIFS.items()}
    sizes = plain.connected_components().sizes()
    found |= {
        "triangles": len(plain.list_triangles()),
        "assortativity": graph.assortativity_degree(),
        "transitivity": plain.transitivity_undirected(),
        "clustering_mean": plain.transitivity_avglocal_undirected(mode="zero"),
        "component_count": len(sizes),
        "largest_component": max(sizes),
        "core_size": sum(core >= 2 for core in plain.coreness()),
    }
    if graph.is_directed():
        ring = igraph.Graph.Ring(3, directed=True)
        found["directed_3_cycles"] = graph.count_subisomorphisms_vf2(ring) // 3
        found["reciprocity"] = graph.reciprocity()
        census = graph.triad_census()
        found |= {f"triad_{name}": census[name] for name in TRIADS.split()}
    return found, sorted(sizes, reverse=True)


def words_of(svg):
    return " ".join(ElementTree.parse(svg).getroot().itertext())


@pytest.mark.parametrize("name", GRAPHS)
def test_every_metric_is_igraphs(sh, name):
    random.seed(1)
    graph = GRAPHS[name]()
    ours = json.loads(sh(f"degseq stats {save(graph)} --format json").stdout)
    theirs, sizes = by_igraph(graph)
    assert ours["paths_exact"]
    assert {name: ours[name] for name in theirs} == pytest.approx(theirs, rel=1e-9)
    table = ours["component_sizes"]
    assert [
        s for s, c in zip(table["size"], table["count"], strict=True) for _ in range(int(c))
    ] == sizes


def test_subgraphs_are_counted_whether_induced_or_not(sh):
    graph = GRAPHS["karate"]()
    ours = json.loads(sh(f"degseq stats {save(graph)} --metrics subgraphs --format json").stdout)
    for name, index in MOTIFS.items():
        shape = igraph.Graph.Isoclass(4, index)
        copies = graph.count_subisomorphisms_vf2(shape) // shape.count_automorphisms()
        assert ours[f"subgraph_{name}"] == copies


def test_text_says_whether_paths_are_sampled(sh):
    save(GRAPHS["karate"]())
    exact = sh("degseq stats g.mtx --quiet")
    rows = dict(line.split(maxsplit=1) for line in exact.stdout.splitlines())
    assert (rows["triangles"], rows["paths"], exact.stderr) == ("45", "exact", "")
    sampled = sh("degseq stats g.mtx --sources 5")
    assert "sampled from 5 sources" in sampled.stdout
    assert "lower bounds" in sampled.stderr and "seed" in sampled.stderr


def test_the_null_model_is_the_ensemble_of_rewire(sh):
    save(GRAPHS["karate"]())
    rules = "g.mtx --keep connected --seed 3"
    text = sh(f"degseq stats {rules} --null 30 --report r.json --plot p.svg").stdout
    sh(f"degseq rewire {rules} --count 30 -o 'copy{{}}.txt'")
    copies = [igraph.Graph.Read_Edgelist(f"copy{i}.txt", directed=False) for i in range(30)]
    counts = [len(copy.list_triangles()) for copy in copies]
    found = json.loads(Path("r.json").read_text())
    at = found["summary"]["metric"].index("triangles")
    row = {name: cells[at] for name, cells in found["summary"].items()}
    assert found["series"]["triangles"] == counts
    assert row["z"] == pytest.approx((45 - statistics.mean(counts)) / statistics.stdev(counts))
    assert row["p_upper"] == pytest.approx((1 + sum(count >= 45 for count in counts)) / 31)
    assert row["p_lower"] == pytest.approx((1 + sum(count <= 45 for count in counts)) / 31)
    assert "30 copies that keep degrees,connected" in text
    assert "link_load_max" in words_of("p.svg")


def test_converge_says_when_and_when_not(sh):
    Path("d.txt").write_text("9 3 2 1 1\n" * 100)
    done = sh("degseq converge d.txt --list --seed 1 --plot p.svg --report r.json")
    needed = json.loads(Path("r.json").read_text())["swaps_per_edge"]
    assert done.stdout.splitlines()[-1].startswith(f"converged after {needed:g} swaps per edge")
    assert "dense-core start" in words_of("p.svg")
    short = sh("degseq converge d.txt --list --seed 1 --max-swaps-per-edge 1 -o r.json")
    assert json.loads(Path("r.json").read_text())["converged"] is False
    assert "not converged" in short.stderr
    assert "single graph" in sh("echo 2 2 2 | degseq converge - --list --plot p.svg").stdout


def test_converge_starts_at_a_given_graph(sh):
    Path("g.txt").write_text("".join(f"{v} {(v + s) % 30}\n" for v in range(30) for s in (1, 2)))
    done = sh("degseq converge g.txt --start-graph --seed 1 --plot p.svg")
    assert "given_overlap" in done.stdout and "\nconverged after" in done.stdout
    assert "given start" in words_of("p.svg")
    apart = sh("printf 'a b\\nb c\\nc a\\nx y\\ny z\\nz x\\n' | degseq converge - --start-graph", 2)
    assert "not connected" in apart.stderr


def test_converge_raises_k(sh):
    Path("g.txt").write_text("".join(f"{v} {v - v % 3 + (v + 1) % 3}\n" for v in range(9)))
    done = sh("degseq converge g.txt --directed --keep triangles --seed 1 --plot p.svg")
    assert "converged with k = 4" in done.stdout
    assert "k = 4" in words_of("p.svg")


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("stats g.mtx --metrics girth", 2, "no metric `girth`"),
        ("stats g.mtx --metrics directed_3_cycles", 2, "directed graph"),
        ("stats g.mtx --metrics nodf", 2, "bipartite graph"),
        ("stats g.mtx --metrics small_world_index", 2, "null model"),
        ("stats g.mtx --rich-club", 2, "--null"),
        ("pairs g.mtx", 2, "--null"),
        ("pairs g.mtx --null 5 --table shared", 2, "--table shared needs a bipartite graph"),
        ("stats g.mtx --sources 0", 2, "from 1"),
        ("stats g.mtx --keep triangles", 2, "--null"),
        ("stats g.mtx --plot p.svg", 2, "--null"),
        ("stats g.mtx --null 5 --plot p.png", 2, "SVG"),
        ("stats g.mtx --null 5 --plot missing/p.svg", 1, "missing/p.svg"),
        ("stats g.mtx --report g.mtx", 2, "named twice"),
        ("stats missing.txt", 1, "missing.txt"),
        ("converge g.mtx --max-swaps-per-edge 0 --plot p.svg", 2, "from 1e-6"),
        ("converge g.mtx --swaps-per-edge 5", 2, "--max-swaps-per-edge"),
        ("converge g.mtx -k 5 --max-k 4", 2, "largest k"),
        ("converge g.mtx --keep triangles --allow-disconnected", 2, "cannot be used"),
        ("converge - --list <<< '3 1 1'", 1, "not graphical"),
    ],
)
def test_refusals_leave_no_file(sh, line, status, words):
    save(GRAPHS["karate"]())
    assert words in sh(f"degseq {line} -o out.txt", status).stderr
    assert [path.name for path in Path().iterdir()] == ["g.mtx"]


def test_a_job_array_gives_the_samples_of_one_run(sh):
    Path("d.txt").write_text("3\n" * 50)
    draw = "degseq sample d.txt --seed 42"
    parts = sh(f"for task in 0 1 2; do {draw} --count 4 --first-index $((4 * task)); done")
    assert parts.stdout == sh(f"{draw} --count 12").stdout
