"""`--keep reciprocity`, `--type-column` and `--shuffle-weights`, as a user meets them."""

import itertools
import json
import random
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest


def save(rows):
    Path("g.txt").write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    return [tuple(map(str, row)) for row in rows]


def rewired(sh, options):
    done = sh(f"degseq rewire g.txt {options} --seed 1 --report r.json")
    return [tuple(line.split()) for line in done.stdout.splitlines()], done.stderr


def test_reciprocity_is_kept_at_each_vertex(sh):
    rows = save(list(nx.gnp_random_graph(40, 0.2, seed=1, directed=True).edges))
    copy, notes = rewired(sh, "--directed --keep reciprocity")

    def ends(arcs):
        return Counter((end, arc[end], arc[::-1] in arcs) for arc in arcs for end in (0, 1))

    assert ends(set(copy)) == ends(set(rows))
    assert len(set(copy) & set(rows)) < len(rows) / 3
    assert "can be reached" in notes and "warning" not in notes


@pytest.mark.parametrize(
    ("options", "values"),
    [
        ("--type-column weight", ["1", "+1", "1.0", "-1"]),
        ("--type-column 3 --by-sign", [2, 0.5, -1, -3]),
    ],
)
def test_a_complete_signed_graph_keeps_its_signed_degrees(sh, options, values):
    random.seed(1)
    rows = save([(*pair, random.choice(values)) for pair in itertools.combinations(range(14), 2)])
    copy, _ = rewired(sh, options)

    def ends(rows):
        return Counter((row[end], float(row[2]) > 0) for row in rows for end in (0, 1))

    assert ends(copy) == ends(rows)
    assert len({frozenset(row[:2]) for row in copy}) == len(rows)
    assert json.loads(Path("r.json").read_text())["changed_edges"] > len(rows) / 5
    for command in ("stats g.txt --null 2", "pairs g.txt --null 2"):
        assert "keep degrees,types" in sh(f"degseq {command} {options}").stdout


def test_a_complete_graph_gets_its_weights_shuffled(sh):
    pairs = itertools.combinations(range(9), 2)
    rows = save([(u, v, weight, f"x{weight}") for weight, (u, v) in enumerate(pairs, 1)])
    copy, notes = rewired(sh, "--shuffle-weights")
    for part in (slice(2), slice(2, 4)):
        assert sorted(row[part] for row in copy) == sorted(row[part] for row in rows)
    assert len(set(copy) & set(rows)) < 6 and "warning" not in notes


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--type-column colour", "no column `colour` for --type-column; they have "),
        ("--type-column 3 --by-sign", "`friend`, which is no number"),
        ("--by-sign", "--type-column"),
        ("--keep reciprocity", "--directed"),
    ],
)
def test_refusals_name_the_cause(sh, options, words):
    save([(1, 2, "friend"), (3, 4, "foe")])
    assert words in sh(f"degseq rewire g.txt {options} -o out.txt", 2).stderr
    assert not Path("out.txt").exists()
