"""A seed gives the same edges, in the same order, from Rust, C, C++, R and the command."""

import pytest

from support import BUILD, DRIVERS, STAGE, build_drivers, degrees_of, edges_in, run

DEGREES = [9, 7, 6, 5, 5] + [4] * 10 + [3] * 20 + [2] * 40 + [1] * 30

# The seed, the index, whether connected, the method, the heuristic, the start and the effort. Each
# driver takes these, then the degrees.
JOBS = [
    (42, 0, 1, "auto", "tuned", "lowest", 1),
    (2**64 - 1, 3, 1, "auto", "tuned", "lowest", 1),
    (1, 0, 0, "exact", "tuned", "lowest", 1),
    (2, 1, 0, "sequential", "tuned", "lowest", 1),
    (3, 0, 1, "switching", "tuned", "highest", 1),
    (3, 0, 1, "switching", "tuned", "highest", 2.5),
    (3, 0, 1, "switching", "naive", "random", 1),
    *(
        (3, 0, 1, "switching", name, "lowest", 1)
        for name in ("gkantsidis", "geometric", "optimal", "doubling")
    ),
]


@pytest.fixture(scope="module")
def drivers(tmp_path_factory):
    r = ["env", f"R_LIBS={BUILD}/r/library", "Rscript", DRIVERS / "sample.R"]
    return build_drivers("sample", tmp_path_factory.mktemp("drivers")) | {"r": r}


def test_every_language_gives_the_edges_of_the_command(drivers):
    seen = set()
    for job in JOBS:
        seed, index, connected, method, heuristic, start, effort = job
        options = [f"--seed={seed}", f"--first-index={index}", f"--method={method}"]
        options += [f"--heuristic={heuristic}", f"--start={start}", f"--effort={effort}"]
        options += [] if connected else ["--allow-disconnected"]
        listing = "".join(f"{degree}\n" for degree in DEGREES)
        printed = run(STAGE / "bin/degseq", "sample", "-", *options, stdin=listing)
        expected = edges_in(printed)
        assert degrees_of(expected) == DEGREES
        for language, driver in drivers.items():
            assert edges_in(run(*driver, *job, *DEGREES)) == expected, (language, job)
        seen.add(tuple(expected))
    assert len(seen) == len(JOBS), "a driver that mixed up two options would pass"
