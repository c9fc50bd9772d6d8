"""A program of release 0.2.0, and the pickles that it wrote, work with today's package."""

import importlib
import json
import pickle

import pytest

import degseq
from support import ROOT

FOLDER = ROOT / "tests/released/0.2.0/python"

pytestmark = pytest.mark.filterwarnings("ignore::degseq.DegseqWarning")


@pytest.fixture
def objects(monkeypatch):
    """The program. A pickled constraint is one of its functions."""
    monkeypatch.syspath_prepend(FOLDER)
    return importlib.import_module("objects")


def load(name):
    return pickle.loads((FOLDER / f"{name}.pickle").read_bytes())


def test_every_public_name_remains():
    assert set(load("names")) <= set(degseq.__all__)


def test_a_stream_goes_on_as_one_of_today(objects):
    def draws(stream):
        drawn = [(next(stream), stream.report) for _ in range(3)]
        for _, report in drawn:
            # That release did not record where a graph came from.
            report.pop("reading", None)
        return objects.plain(drawn)

    saved, today = load("streams"), objects.streams()
    assert saved.keys() == today.keys()
    for name, stream in saved.items():
        assert repr(stream) == repr(today[name]) and stream.report["seed"] == stream.seed
        assert draws(stream) == draws(today[name]), name


def test_a_result_is_whole(objects):
    saved = load("results")
    assert objects.plain(saved) == load("plain")
    for name, today in objects.results().items():
        assert isinstance(today, type(saved[name])) and repr(saved[name])


def test_a_result_can_be_used(objects):
    saved = load("results")
    for name in ("graph", "weighted", "rewired", "two_sided", "own", "erased"):
        graph = pickle.loads(pickle.dumps(saved[name]))
        rewired = degseq.rewire_graph(graph)
        assert dict(rewired.to_networkx().degree) == dict(graph.to_networkx().degree)
        assert graph.to_igraph().ecount() == len(graph.to_pandas()) == graph.edge_count
        assert degseq.write_graph(graph, format="graphml").count("<edge ") == graph.edge_count
    weighted = degseq.rewire_graph(saved["weighted"])
    assert sorted(weighted.columns["weight"]) == sorted(objects.WEIGHTS)
    assert set(weighted.columns["code"]) == {"007"}
    for name in ("null_model", "rich_club", "convergence"):
        assert saved[name].plot().axes
    assert "version" not in json.loads(saved["count"].to_json())
