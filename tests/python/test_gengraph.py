"""`distrib` and `graph` keep the options, formats and exit codes of gengraph, but not its faults."""

import re
from collections import Counter

import networkx as nx
import pytest


def histogram(text):
    rows = [tuple(map(int, line.split(" "))) for line in text.splitlines()]
    assert rows == sorted(rows) and all(count > 0 for _, count in rows)
    return dict(rows)


def total(rows):
    return sum(degree * count for degree, count in rows.items())


def check_adjacency(text, degrees):
    rows = [list(map(int, line.split(" "))) for line in text.splitlines()]
    assert [row[0] for row in rows] == list(range(len(degrees)))
    assert [len(row) - 1 for row in rows] == degrees
    graph = nx.Graph({row[0]: row[1:] for row in rows})
    assert [graph.degree[v] for v in range(len(degrees))] == degrees
    assert nx.is_connected(graph) and nx.number_of_selfloops(graph) == 0


def test_the_reference_distribution(sh):
    done = sh("distrib -v 10000 2.5 -s 1 1000 5 -t")
    rows = histogram(done.stdout)
    assert (sum(rows.values()), total(rows)) == (10_000, 50_000)
    assert rows[1] == pytest.approx(4050, abs=200) and rows[2] == pytest.approx(1900, abs=160)
    assert "+1.8493" in done.stderr
    assert re.fullmatch(r"Time used : [\d.]+", done.stderr.splitlines()[-1])
    assert sh("distrib -distrib -s 10000 2.5 1 1000 5").stdout == done.stdout
    assert sh("distrib 10000 2.5 1 1000 5").stdout != done.stdout
    raw = list(map(int, sh("distrib -raw -s 10000 2.5 1 1000 5").stdout.split()))
    assert Counter(raw) == rows and raw != sorted(raw)


def test_the_laws_that_the_original_gets_wrong(sh):
    assert histogram(sh("distrib -s -nc 10000 2.5 1 1000").stdout)[2] == pytest.approx(1320, abs=140)
    rows = histogram(sh("distrib -s 100000 0 2 -1 5").stdout)
    assert min(rows) == 2 and total(rows) == pytest.approx(500_000, abs=2500)
    assert total(histogram(sh("distrib -s 100000 2.5 1 -1 4").stdout)) == 400_000


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("", 255),
        ("10 2.5 1", 255),
        ("10 2.5 1 5 2 9", 255),
        ("-x 10 2.5 1 5", 255),
        ("--help", 255),
        ("'-?'", 255),
        ("'/?'", 255),
        ("10 0 1 5", 255),
        ("ten 2.5 1 5", 1),
        ("-3 2.5 1 5", 1),
        ("10 -1 1 5", 2),
        ("10 0.5 1 -1", 2),
        ("10 2.5 x 5", 3),
        ("10 2.5 1 2.5", 4),
        ("10 2.5 6 5", 4),
        ("10 2.5 1 5 1", 5),
        ("10 2.5 1 5 3", 5),
        ("-s 1000 4 1 10", 3),
        ("-s -c 1000 4 1 10", 3),
        ("-s 10 2 20 30", 4),
        ("-s -r 10 2 20 30", 4),
    ],
)
def test_distrib_exit_codes(sh, arguments, status):
    done = sh(f"distrib {arguments}", status)
    assert done.stderr and not done.stdout


def test_checks_can_be_skipped_or_met_by_redrawing(sh):
    sh("distrib -s -nc 1000 4 1 10 && distrib -s -nr 10 2 20 30")
    sh("distrib -s 100 1.5 1 99", 4)
    sh("distrib -s -c -r 100 1.5 1 99 | graph -s")


@pytest.mark.parametrize("option", ["", "-g", "-f", "-o", "-b"])
def test_every_shuffle(sh, option):
    rows = histogram(sh("distrib -s 300 2.5 1 40 4 | tee degs").stdout)
    done = sh(f"graph degs {option} -s -vv -t")
    check_adjacency(done.stdout, [degree for degree, count in rows.items() for _ in range(count)])
    for words in ["cost per surviving swap", "passed", "average window", "isolation width", "%"]:
        assert words in done.stderr
    assert re.fullmatch(r"Time used: [\d.]+", done.stderr.splitlines()[-1])
    quiet = sh(f"graph -s {option} < degs")
    assert (quiet.stdout, quiet.stderr) == (done.stdout, "")
    assert sh(f"graph {option} degs").stdout != done.stdout


def test_input_rules_and_single_graphs(sh):
    check_adjacency(sh("graph", stdin="# k n\ntitle\n3 4 and more\n").stdout, [3] * 4)
    check_adjacency(sh("graph -raw", stdin="1 9\n3\n\n2\n2\n").stdout, [1, 3, 2, 2])
    assert sh("graph").stdout == ""


@pytest.mark.parametrize(
    ("arguments", "text", "status"),
    [
        ("", "3 1\n2 3\n", 2),
        ("", "3 3\n1 1\n", 2),
        ("", "1 4\n", 3),
        ("", "2 3\n0 1\n", 3),
        ("", "2\n2\n2\n", 255),
        ("", "-2 3\n", 255),
        ("absent", "", 255),
        ("one two", "", 255),
        ("-x", "", 255),
    ],
)
def test_graph_exit_codes(sh, arguments, text, status):
    done = sh(f"graph {arguments}", status, text)
    assert done.stderr and not done.stdout
