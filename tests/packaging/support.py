import os
import shutil
import subprocess
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = Path(os.environ.get("DEGSEQ_BUILD_DIR", ROOT / "build/test"))
TARGET = Path(os.environ.get("DEGSEQ_CARGO_TARGET_DIR", ROOT / "target"))
STAGE = BUILD / "stage"
DRIVERS = HERE / "drivers"
STRICT = ["-Wall", "-Wextra", "-Werror"]

# The job of examples/sample.c and of the C++ example.
DEGREES = [3, 3, 2, 2, 2, 1, 1]
SEED = 42


def run(*command, cwd=None, env=None, stdin=None):
    """The command's standard output. It must succeed."""
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=os.environ | {name: str(value) for name, value in (env or {}).items()},
        input=stdin,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, f"{command}:\n{done.stdout}\n{done.stderr}"
    return done.stdout


def edges_in(text):
    lines = [line for line in text.splitlines() if not line.startswith("#")]
    return [tuple(map(int, line.split())) for line in lines]


def degrees_of(edges):
    ends = Counter(vertex for edge in edges for vertex in edge)
    return [ends[vertex] for vertex in range(len(ends))]


def main_job(command):
    return run(command, "sample", "-", "--seed", SEED, stdin="".join(f"{d}\n" for d in DEGREES))


def assert_did_main_job(output):
    assert degrees_of(edges_in(output)) == DEGREES
    assert output == main_job(STAGE / "bin/degseq")


def build_drivers(name, out):
    """For each language but R, the command that runs its driver of this name."""
    flags = [*STRICT, f"-I{ROOT}/include", f"-I{ROOT}/bindings/cpp/include"]
    link = [f"-L{STAGE}/lib", f"-Wl,-rpath,{STAGE}/lib", "-ldegseq"]
    run("cc", *flags, DRIVERS / f"{name}.c", *link, "-o", out / "c")
    run("c++", "-std=c++17", *flags, DRIVERS / f"{name}.cpp", *link, "-o", out / "cpp")
    crate = [f"--extern=degseq={TARGET}/release/libdegseq.rlib", f"-L{TARGET}/release/deps"]
    run("rustc", "--edition=2024", "-Dwarnings", *crate, DRIVERS / f"{name}.rs", "-o", out / "rust")
    found = {language: [out / language] for language in ("rust", "c", "cpp")}
    if shutil.which("julia"):
        julia = ["env", f"DEGSEQ_LIBRARY={STAGE}/lib/libdegseq.so", "julia"]
        julia.append(f"--project={ROOT}/bindings/julia")
        run(*julia, "-e", "import Pkg; Pkg.instantiate()")
        found["julia"] = [*julia, DRIVERS / f"{name}.jl"]
    return found


def build_consumer(directory, *definitions, env=None):
    """Builds a CMake project of a user's in `directory`, and runs its programs."""
    shutil.copytree(HERE / "consumer", directory)
    shutil.copy(ROOT / "bindings/cpp/examples/sample.cpp", directory)
    shutil.copy(ROOT / "examples/sample.c", directory)
    run("cmake", "-S", ".", "-B", "build", *definitions, cwd=directory, env=env)
    run("cmake", "--build", "build", cwd=directory, env=env)
    for program in ("shared_cpp", "static_c"):
        assert_did_main_job(run(directory / "build" / program))
