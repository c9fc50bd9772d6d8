"""Objects that the last release's R package saved work with today's."""

from support import BUILD, ROOT, run


def test_saved_objects():
    folder, env = ROOT / "tests/released/r", {"R_LIBS": BUILD / "r/library"}
    printed = run("Rscript", folder / "load.R", folder / "saved.rds", env=env)
    assert "<degseq graph: undirected, 7 vertices, 7 edges>" in printed
    assert "<degseq_chain:" in printed
