"""A seed gives the same edges, in the same order, from Rust, C, C++, R and the command."""

import shutil

import pytest

from support import BUILD, HERE, ROOT, STAGE, STRICT, TARGET, degrees_of, edges_in, run

DRIVERS = HERE / "drivers"
DEGREES = [9, 7, 6, 5, 5] + [4] * 10 + [3] * 20 + [2] * 40 + [1] * 30

# The seed, the index, whether connected, the method, the heuristic and the start. Each driver takes
# these, then the degrees.
JOBS = [
    (42, 0, 1, "auto", "tuned", "lowest"),
    (2**64 - 1, 3, 1, "auto", "tuned", "lowest"),
    (1, 0, 0, "exact", "tuned", "lowest"),
    (2, 1, 0, "sequential", "tuned", "lowest"),
    (3, 0, 1, "switching", "tuned", "highest"),
    (3, 0, 1, "switching", "naive", "random"),
    *(
        (3, 0, 1, "switching", name, "lowest")
        for name in ("gkantsidis", "geometric", "optimal", "doubling")
    ),
]


@pytest.fixture(scope="module")
def drivers(tmp_path_factory):
    out = tmp_path_factory.mktemp("drivers")
    flags = [*STRICT, f"-I{ROOT}/include", f"-I{ROOT}/bindings/cpp/include"]
    link = [f"-L{STAGE}/lib", f"-Wl,-rpath,{STAGE}/lib", "-ldegseq"]
    run("cc", *flags, DRIVERS / "sample.c", *link, "-o", out / "c")
    run("c++", "-std=c++17", *flags, DRIVERS / "sample.cpp", *link, "-o", out / "cpp")
    crate = [f"--extern=degseq={TARGET}/release/libdegseq.rlib", f"-L{TARGET}/release/deps"]
    run("rustc", "--edition=2024", "-Dwarnings", *crate, DRIVERS / "sample.rs", "-o", out / "rust")
    found = {name: [out / name] for name in ("rust", "c", "cpp")}
    found["r"] = ["env", f"R_LIBS={BUILD}/r/library", "Rscript", DRIVERS / "sample.R"]
    if shutil.which("julia"):
        julia = ["env", f"DEGSEQ_LIBRARY={STAGE}/lib/libdegseq.so", "julia"]
        julia.append(f"--project={ROOT}/bindings/julia")
        run(*julia, "-e", "import Pkg; Pkg.instantiate()")
        found["julia"] = [*julia, DRIVERS / "sample.jl"]
    return found


def test_every_language_gives_the_edges_of_the_command(drivers):
    seen = set()
    for job in JOBS:
        seed, index, connected, method, heuristic, start = job
        options = [f"--seed={seed}", f"--first-index={index}", f"--method={method}"]
        options += [f"--heuristic={heuristic}", f"--start={start}"]
        options += [] if connected else ["--allow-disconnected"]
        listing = "".join(f"{degree}\n" for degree in DEGREES)
        printed = run(STAGE / "bin/degseq", "sample", "-", *options, stdin=listing)
        expected = edges_in(printed)
        assert degrees_of(expected) == DEGREES
        for language, driver in drivers.items():
            assert edges_in(run(*driver, *job, *DEGREES)) == expected, (language, job)
        seen.add(tuple(expected))
    assert len(seen) == len(JOBS), "a driver that mixed up two options would pass"
