"""Arrays and archives as NumPy and Python write them, and workbooks as their own libraries do."""

import csv
import zipfile
from pathlib import Path

import numpy as np
import pytest

SEEDS = Path(__file__).resolve().parents[1] / "fuzz/seeds/packed"
UNCHANGED = "--swaps-per-edge 0 --seed 1"
ARCS = np.array([[0, 1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 0, 0]])


def edges(sh, arguments: str) -> list[list[str]]:
    text = sh(f"degseq rewire {arguments} {UNCHANGED} --format csv").stdout
    return list(csv.reader(text.splitlines()[1:]))


@pytest.mark.parametrize("dtype", ["?", "i1", ">u2", "<i8", "f2", ">f4", "f8"])
@pytest.mark.parametrize("order", ["C", "F"])
def test_a_saved_matrix_gives_its_arcs(sh, dtype: str, order: str) -> None:
    np.save("arcs.npy", np.array(ARCS, dtype=dtype, order=order))
    assert edges(sh, "arcs.npy --directed") == np.argwhere(ARCS).astype(str).tolist()


def test_an_archive_of_one_array_is_read_from_standard_input(sh) -> None:
    pairs = [["007", "Zoë"], ["Zoë", "7"], ["7", "a b"]]
    np.savez_compressed("pairs.npz", pairs=np.array(pairs))
    assert edges(sh, "- < pairs.npz") == pairs
    np.save("degrees.npy", np.array([2.0, 2.0, 2.0]))
    assert len(sh("cat degrees.npy | degseq sample - --seed 1").stdout.splitlines()) == 3


def test_several_arrays_and_pickled_ones_are_refused(sh) -> None:
    np.savez("two.npz", first=ARCS, second=ARCS)
    assert "`first.npy`, `second.npy`" in sh("degseq stats two.npz", status=1).stderr
    np.save("objects.npy", ARCS.astype(object))
    assert "pickled" in sh("degseq stats objects.npy", status=1).stderr


def test_an_archive_written_as_a_stream_with_wide_sizes_is_read(sh) -> None:
    with (
        zipfile.ZipFile("edges.zip", "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("data/edges.csv", "w", force_zip64=True) as file,
    ):
        file.write(b"from,to\na,b\nb,c\n")
    assert edges(sh, "edges.zip") == [["a", "b"], ["b", "c"]]
    assert "the file `data/edges.csv`" in sh("degseq stats edges.zip").stderr


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_every_kind_of_workbook_gives_the_same_cells(sh, ending: str) -> None:
    """The seeds are from openpyxl, xlwt and odfpy."""
    book = SEEDS / f"two-sheets.{ending}"
    assert edges(sh, f"'{book}'") == [
        ["007", "Zoë", "0.1", "2020-01-31"],
        ["Zoë", "7", "2", "2021-12-01T18:30:00"],
    ]
    said = sh(f"degseq stats - < '{book}'").stderr
    assert "not `Degrees`; --sheet picks one" in said
    assert "in the sheet `Ties`" in said
    assert len(sh(f"degseq sample '{book}' --sheet 2 --seed 1").stdout.splitlines()) == 3
