"""Programs of the released R packages, and the objects that they saved, work with today's."""

from support import BUILD, ROOT, run


def load(release):
    folder = ROOT / "tests/released" / release / "r"
    return run("Rscript", "load.R", "saved.rds", cwd=folder, env={"R_LIBS": BUILD / "r/library"})


def test_objects_of_0_1():
    printed = load("0.1.0")
    assert "<degseq graph: undirected, 7 vertices, 7 edges>" in printed
    assert "<degseq_chain:" in printed


def test_objects_and_calls_of_0_2():
    printed = load("0.2.0")
    assert "<degseq graph: undirected, 7 vertices, 7 edges>" in printed
    assert "<degseq_rewirer: seed 14, next index 4>" in printed
