"""DataFrames of polars are read as those of pandas, and come back with their types."""

import os
import pickle
import subprocess
import sys

import networkx as nx
import numpy as np
import polars as pl
import pytest

import degseq
from support import ROOT

CLUB = nx.karate_club_graph()
ROWS = list(CLUB.edges(data="weight"))
LINKS = pl.DataFrame(ROWS, ["from", "to", "weight"], orient="row")
SITES = np.random.default_rng(1).poisson(0.6, (12, 7))
NAMES = [f"v{v}" for v in range(34)]


def rewire(graph, **options):
    return next(pickle.loads(pickle.dumps(degseq.graph_rewirer(graph, seed=1, **options))))


@pytest.mark.parametrize("kind", ["undirected", "directed", "bipartite"])
@pytest.mark.parametrize(
    "types",
    [
        (pl.Int64, pl.Int64),
        (pl.UInt8, pl.Int32),
        (pl.Float64, pl.Int64),
        (pl.String, pl.String),
        (pl.Categorical, pl.String),
        (pl.Enum(map(str, range(34))),) * 2,
    ],
)
def test_edges_keep_their_columns_and_types(types, kind):
    ends = [pl.col(n).cast(pl.String).cast(t) for n, t in zip(("from", "to"), types, strict=True)]
    frame = LINKS.with_columns(*ends, day=pl.date(2020, 1, "weight"), tags=pl.lit([1, 2]))
    frame = frame.select("day", "to", "weight", "from", "tags")
    null = rewire(frame, kind=kind)
    assert null.schema == frame.schema and null.drop("from", "to").equals(frame.drop("from", "to"))
    rows = frame.select("from", "to").rows()
    assert null.select("from", "to").rows() == rewire(rows, kind=kind) != rows
    assert list(degseq.as_graph(frame, kind=kind).columns) == ["day", "weight", "tags"]


@pytest.mark.parametrize("dtype", [pl.Int64, pl.UInt8, pl.Float32, pl.Boolean])
@pytest.mark.parametrize("has_names", [False, True])
@pytest.mark.parametrize("matrix", [SITES, SITES.T, nx.to_numpy_array(CLUB)])
def test_a_matrix_keeps_its_names_and_types(matrix, has_names, dtype):
    rows, columns = matrix.shape
    frame = pl.from_numpy(matrix, NAMES[:columns], orient="row").cast(dtype)
    expected = rewire(frame.to_numpy())
    if has_names:
        names = NAMES if rows == columns else [f"s{row}" for row in range(rows)]
        frame = frame.insert_column(0, pl.Series("name", names, pl.Categorical))
    null = rewire(frame)
    assert null.schema == frame.schema and (null[:, -columns:].to_numpy() == expected).all()
    assert not has_names or null["name"].equals(frame["name"])


def test_a_column_keeps_its_type_if_that_holds_every_value():
    frame = pl.from_numpy(SITES * 100, NAMES[:7], orient="row")
    frame = frame.with_columns(pl.col("v0").cast(pl.Int16), (pl.col("v1") > 0).cast(pl.Int8))
    assert rewire(frame).dtypes == [pl.Int16] + [pl.Int64] * 6


def test_missing_cells_and_unlike_ends_are_refused():
    with pytest.raises(ValueError, match="row 1 of column 'to' is missing"):
        rewire(pl.DataFrame({"from": [1, 2], "to": [2, None]}))
    with pytest.raises(ValueError, match=r"graph\['q', 'b'\] is missing"):
        rewire(pl.DataFrame({"": list("pq"), "a": [True, False], "b": [True, None]}), form="matrix")
    with pytest.raises(TypeError, match="cast them to one type"):
        rewire(LINKS.with_columns(pl.format("v{}", "to").alias("to")))


def test_a_series_gives_degrees():
    degrees = [3, 2, 2, 2, 1]
    for dtype in pl.UInt32, pl.Float64:
        assert degseq.sample_graph(pl.Series(degrees).cast(dtype)).degrees().tolist() == degrees
    with pytest.raises(ValueError, match=r"degrees\[1\] is missing"):
        degseq.sample_graph(pl.Series([1, None, 1]))
    with pytest.raises(TypeError, match="one column"):
        degseq.sample_graph(LINKS)


ALONE = """
import sys
sys.modules["pandas"] = sys.modules["pyarrow"] = None
import degseq, polars as pl
edges = pl.DataFrame({"from": list("abcd"), "to": list("efgh")}).cast(pl.Categorical)
sites = pl.DataFrame({"site": list("abc"), "x": [1, 0, 1], "y": [0, 1, 1], "z": [1, 1, 0]})
for frame in edges, sites:
    assert degseq.rewire_graph(frame).schema == frame.schema
"""


def test_neither_pandas_nor_pyarrow_is_needed():
    surroundings = {**os.environ, "PYTHONPATH": str(ROOT / "bindings/python")}
    done = subprocess.run([sys.executable, "-c", ALONE], env=surroundings, capture_output=True)
    assert done.returncode == 0, done.stderr
