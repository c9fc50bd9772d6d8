"""The `degseq` command, with its graphs checked by igraph and NetworkX."""

import csv
import gzip
import json
import math
import os
import pty
import signal
import subprocess
import time
from pathlib import Path

import igraph
import networkx as nx
import pytest
import scipy.io

HEAVY = "degseq degrees heavy-tail -n 2000 --exponent 2.3 --mean 4 --max 200 --seed 1"
READ_HEAVY = "degseq: read the degrees of 2000 vertices, from a list\n"
ENDLESS = ["degseq", "sample", "d.txt", "--seed=1", "--swaps-per-edge=1e9", "--method=switching"]


def edge_set(edges):
    return {frozenset(edge) for edge in edges}


def parse_edges(text):
    return [tuple(map(int, line.split())) for line in text.splitlines() if line[0] != "#"]


@pytest.mark.parametrize("flags", ["", "--method switching", "--heuristic doubling --start random"])
def test_the_main_job(sh, flags):
    degrees = list(map(int, sh(f"{HEAVY} | tee d.txt").stdout.split()))
    done = sh(f"degseq sample d.txt --seed 1 -o graph.txt --report report.json {flags}")
    graph = igraph.Graph.Read_Edgelist("graph.txt", directed=False)
    assert graph.is_simple() and graph.is_connected() and graph.degree() == degrees
    assert done.stdout == "" and done.stderr == READ_HEAVY
    report = json.loads(Path("report.json").read_text())
    assert (report["seed"], report["guarantee"], report["edges"]) == (1, "asymptotic", 4000)
    assert sorted(os.listdir()) == ["d.txt", "graph.txt", "report.json"]


def test_histograms_by_flag_and_by_name(sh):
    sh(f"{HEAVY} -o d.distrib")
    by_name = sh("degseq sample d.distrib --seed 1").stdout
    assert sh("gzip -c d.distrib | degseq sample - --histogram --seed 1").stdout == by_name
    assert "--histogram" in sh("degseq sample - < d.distrib", status=1).stderr


@pytest.mark.parametrize("name", ["g.txt", "g.csv", "g.graphml"])
def test_a_name_that_ends_in_gz_gets_gzip_and_the_format_before_it(sh, name):
    sh(f"{HEAVY} -o d.distrib.gz")
    for ending in ("", ".gz"):
        sh(f"degseq sample d.distrib.gz --seed 1 -o {name}{ending}")
    assert gzip.decompress(Path(f"{name}.gz").read_bytes()) == Path(name).read_bytes()


def test_an_ensemble_splits_by_index_and_ignores_threads(sh):
    sh(f"{HEAVY} > d.txt")
    run = "degseq sample d.txt --seed 5"
    whole = sh(f"{run} --count 6 --threads 1 --report r.json").stdout
    assert [line for line in whole.splitlines() if "#" in line] == [
        f"# sample {i}" for i in range(6)
    ]
    assert sh(f"{run} --count 6 --threads 4").stdout == whole
    assert sh(f"{run} --count 2; {run} --count 4 --first-index 2").stdout == whole
    assert whole.endswith("# sample 5\n" + sh(f"{run} --first-index 5").stdout)
    assert [report["index"] for report in json.loads(Path("r.json").read_text())] == list(range(6))
    sh(f"{run} --count 2 --first-index 4 -o 'g{{}}.txt'")
    assert whole.endswith(Path("g4.txt").read_text() + "# sample 5\n" + Path("g5.txt").read_text())


def test_memory_does_not_grow_with_the_count(sh):
    sh("degseq degrees regular -n 20000 --degree 2 --seed 1 > d.txt")

    def peak_kib(count):
        command = ["degseq", "sample", "d.txt", "--seed=1", f"--count={count}", "--threads=2"]
        child = subprocess.Popen(command, stdout=subprocess.PIPE)
        peak = 0
        while child.stdout.read(1 << 20):
            for line in Path(f"/proc/{child.pid}/status").read_text().splitlines():
                peak = int(line.split()[1]) if line.startswith("VmHWM") else peak
        assert child.wait() == 0
        return peak

    # Keeping a thousand of these graphs would take 160 MB.
    assert 0 < peak_kib(1000) < peak_kib(50) + 20_000


def test_an_unseeded_run_tells_its_seed(sh):
    sh(f"{HEAVY} > d.txt")
    first = sh("degseq sample d.txt")
    assert sh(f"degseq sample d.txt --seed {first.stderr.split()[-1]}").stdout == first.stdout
    assert sh("degseq sample d.txt -q").stdout != first.stdout


@pytest.mark.parametrize(
    ("degrees", "words"),
    [
        ("1 1 1", "odd"),
        ("1 2 3", "vertex 2 has degree 3"),
        ("1 3 3 3", "Gallai inequality fails for k = 2"),
        ("2 2 2 0", "--allow-disconnected"),
        ("1 1 1 1", "too few edges"),
        ("hub,2\nleft,2\nright,2\nlone,0", "vertex `lone`"),
        ("2\nx\n2\n2", "standard input: line 2"),
    ],
)
def test_refusals(sh, degrees, words):
    for command in ["check", "sample", "count"]:
        done = sh(f"degseq {command} -", status=1, stdin=degrees)
        assert words in done.stderr and done.stdout == ""


def test_check_accepts(sh):
    assert "graphical and connectable: 5 vertices" in sh("degseq check -", stdin="3 2 2 2 1").stdout
    assert "not connectable" in sh("degseq check - --allow-disconnected", stdin="2 2 2 0").stdout


@pytest.mark.parametrize(
    "arguments",
    [
        "sample",
        "sample d.txt --method magic",
        "sample d.txt --count 0",
        "sample d.txt --swaps-per-edge -1",
        "sample d.txt --method sequential",
        "sample d.txt --count 2 --format mtx",
        "sample d.txt --first-index 18446744073709551615",
        "sample d.txt -o d.txt",
        "sample d.txt -o same --report same",
        "degrees power-law -n 5",
        "degrees power-law -n 5 --exponent 2 --min 0",
    ],
)
def test_bad_usage(sh, arguments):
    Path("d.txt").write_text("2 2 2 2")
    assert sh(f"degseq {arguments}", status=2).stderr
    assert os.listdir() == ["d.txt"] and Path("d.txt").read_text() == "2 2 2 2"


def test_weighted_samples_carry_their_weight(sh):
    run = "degseq sample - --method sequential --allow-disconnected --seed 1"
    first = sh(f"{run} --report r.json", stdin="3 2 2 2 1").stdout.splitlines()[0].split()
    report = json.loads(Path("r.json").read_text())
    assert first[:4] == ["#", "sample", "0", "log_weight"] and report["guarantee"] == "weighted"
    assert float(first[4]) == report["log_weight"]
    table = sh(f"{run} --count 2000 --format csv", stdin="3 2 2 2 1").stdout
    weights = {
        row["sample"]: float(row["log_weight"]) for row in csv.DictReader(table.splitlines())
    }
    assert sum(map(math.exp, weights.values())) / 2000 == pytest.approx(6, rel=0.05)


def test_count(sh):
    done = sh("degseq count - --allow-disconnected --seed 1", stdin="3 " * 8)
    fields = dict(line.split() for line in done.stdout.splitlines())
    assert float(fields["count"]) == pytest.approx(19355, rel=0.01)
    assert done.stderr == "degseq: read the degrees of 8 vertices, from a list\n"
    assert "warning" in sh(f"{HEAVY} | degseq count - --samples 50 --allow-disconnected").stderr


def test_erased_reports_its_losses(sh):
    done = sh(f"{HEAVY} | degseq erased - --seed 1 --report r.json")
    graph, report = nx.Graph(parse_edges(done.stdout)), json.loads(Path("r.json").read_text())
    assert nx.is_connected(graph) and "lost" in done.stderr
    assert (report["lost_vertices"], report["lost_edges"]) == (
        2000 - len(graph),
        4000 - graph.size(),
    )


def test_every_format_reads_back_with_its_isolated_vertices(sh):
    Path("d.txt").write_text("0 3 2 2 2 1 0")
    run = "degseq sample d.txt --allow-disconnected --seed 1"
    expected = edge_set(parse_edges(sh(run).stdout))
    for ending in ["csv", "adj", "graphml", "mtx", "metis", "dot"]:
        sh(f"{run} -o g.{ending}")
    rows = csv.DictReader(Path("g.csv").read_text().splitlines())
    assert edge_set((int(row["source"]), int(row["target"])) for row in rows) == expected
    for graph in [
        nx.read_adjlist("g.adj", nodetype=int),
        nx.read_graphml("g.graphml", node_type=int),
        nx.Graph(scipy.io.mmread("g.mtx")),
        nx.Graph(igraph.Graph.Read_GraphML("g.graphml").get_adjacency_sparse()),
    ]:
        assert sorted(graph) == list(range(7)) and edge_set(graph.edges) == expected
    header, *lists = Path("g.metis").read_text().splitlines()
    assert (header, len(lists)) == ("7 5", 7)
    assert (
        edge_set((u, int(v) - 1) for u, line in enumerate(lists) for v in line.split()) == expected
    )
    dot = nx.nx_pydot.read_dot("g.dot")
    assert len(dot) == 7 and edge_set(map(int, edge) for edge in dot.edges()) == expected
    for ending in ["adj", "mtx", "metis"]:
        assert "7 vertices, 5 edges" in sh(f"degseq check g.{ending} --allow-disconnected").stdout


def degrees_by_name(path):
    graph = nx.read_graphml(path)
    return {name: graph.degree[vertex] for vertex, name in graph.nodes(data="name")}


def test_labels_stay_text(sh):
    degrees = {'say "hi"': 3, "<b>&": 2, "=1+1": 2, "Zürich, CH": 2, "#tag": 1}
    with open("d.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(
            [("name", "degree"), *degrees.items()]
        )
    for ending in ["graphml", "csv", "txt", "dot"]:
        sh(f"degseq sample d.csv --seed 1 -o g.{ending}")
    assert degrees_by_name("g.graphml") == degrees
    assert igraph.Graph.Read_GraphML("g.graphml").vs["name"] == list(degrees)
    assert [degree for _, degree in nx.nx_pydot.read_dot("g.dot").degree] == list(degrees.values())
    cells = {
        cell for row in csv.reader(Path("g.csv").read_text("utf-8").splitlines()) for cell in row
    }
    assert "'=1+1" in cells and not any(cell.startswith("=") for cell in cells)
    for ending in ["csv", "txt"]:
        sh(f"degseq sample g.{ending} --from-graph --seed 2 -o again.graphml")
        assert degrees_by_name("again.graphml") == degrees


def test_a_closed_pipe_ends_quietly(sh):
    done = sh(f"{HEAVY} > d.txt; degseq sample d.txt --seed 1 --count 100000000 | head -n 1")
    assert (done.stdout, done.stderr) == ("# sample 0\n", READ_HEAVY)


@pytest.mark.parametrize(
    ("limit", "histogram", "words"),
    [
        ("ulimit -f 8", "4 5000", "out.txt: File too large"),
        ("ulimit -v 400000", "20 5000000", "out of memory"),
        ("ulimit -v 400000", "1 4000000000", "memory"),
    ],
)
def test_a_failure_leaves_the_old_output_whole(sh, limit, histogram, words):
    Path("out.txt").write_text("old")
    line = f"{limit}; degseq sample - --histogram --seed 1 -o out.txt --report r.json"
    assert words in sh(line, status=1, stdin=histogram).stderr
    assert os.listdir() == ["out.txt"] and Path("out.txt").read_text() == "old"


def test_a_full_disk_and_a_missing_folder_are_errors(sh):
    assert "No space left" in sh("degseq sample - --seed 1 > /dev/full", 1, "2 2 2").stderr
    assert "nowhere/g.txt" in sh("degseq sample - -o nowhere/g.txt", 1, "2 2 2").stderr


def test_the_progress_bar_shows_on_a_terminal_and_ctrl_c_cleans_up(sh):
    sh(f"{HEAVY} > d.txt; echo old > out.txt")
    screen, terminal = pty.openpty()
    child = subprocess.Popen(
        [*ENDLESS, "-o", "out.txt"],
        stderr=terminal,
        env={**os.environ, "TERM": "xterm"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        os.set_blocking(screen, False)
        shown, deadline = b"", time.monotonic() + 60
        with open(screen, "rb", buffering=0, closefd=False) as reader:
            while b"shuffling [" not in shown and time.monotonic() < deadline:
                time.sleep(0.05)
                shown += reader.read(4096) or b""
        assert b"shuffling [" in shown
        child.send_signal(signal.SIGINT)
        assert child.wait(60) == 130
    finally:
        child.kill()
        os.close(screen)
        os.close(terminal)
    assert sorted(os.listdir()) == ["d.txt", "out.txt"] and Path("out.txt").read_text() == "old\n"
