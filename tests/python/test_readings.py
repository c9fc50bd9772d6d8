"""What the command says of its input, and the table of vertices."""

import json
from pathlib import Path

import pytest

LINKS = "from,to,weight\na,b,2\nb,c,3\nc,d,5\nd,e,7\ne,a,9\na,c,4\n"
ENDS = "from the columns `from` and `to`"


@pytest.fixture(autouse=True)
def links(in_empty_directory):
    Path("links.csv").write_text(LINKS)


@pytest.mark.parametrize(
    "study", ["stats --null 9", "stats --null 9 --rich-club", "pairs --null 9"]
)
@pytest.mark.parametrize(
    ("flag", "edges"), [("", "undirected edges (assumed)"), ("--undirected", "undirected edges")]
)
def test_the_reading_stands_under_every_study(sh, study, flag, edges):
    line = f"5 vertices and 6 {edges}, {ENDS}; `weight` is not used"
    assert f"input: {line}\n" in sh(f"degseq {study} links.csv {flag} --seed 1 -q").stdout
    said = sh(f"degseq {study} links.csv {flag} --seed 1 --format json")
    assert f'"reading": "{line}"' in json.dumps(json.loads(said.stdout))
    assert line in said.stderr


def test_the_report_of_a_rewiring_has_the_reading(sh):
    sh("degseq rewire links.csv --directed --seed 1 --report report.json")
    reading = json.loads(Path("report.json").read_text())["reading"]
    assert reading == f"5 vertices and 6 directed edges, {ENDS}; the edges carry `weight`"


@pytest.mark.parametrize("output", ["-o", "--report"])
def test_the_table_of_vertices_is_not_overwritten(sh, output):
    Path("people.csv").write_text("id,age\na,1\n")
    said = sh(f"degseq rewire links.csv --vertices people.csv {output} people.csv", status=2)
    assert "people.csv" in said.stderr
    assert Path("people.csv").read_text() == "id,age\na,1\n"


@pytest.mark.parametrize(
    "line", ["stats links.csv", "degrees binomial -n 9 --mean 2", "rewire links.csv"]
)
def test_an_ending_that_is_not_written_gets_a_warning(sh, line):
    assert ".xlsx" in sh(f"degseq {line} --seed 1 -q -o out.xlsx").stderr
