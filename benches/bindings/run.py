"""Times the main job through Rust and each binding, from degrees to a graph in memory."""

import argparse
import os
import statistics
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = ROOT / "build/bindings"
PYTHON: list[str | Path] = [
    *(
        "env",
        f"DEGSEQ_LIBRARY={BUILD}/stage/lib/libdegseq.so",
        f"PYTHONPATH={ROOT}/bindings/python",
    ),
    *(ROOT / "scripts/python", HERE / "time_python.py"),
]
PROGRAMS: dict[str, list[str | Path]] = {
    "Rust": [BUILD / "time-rust"],
    "C++": [BUILD / "time-cpp"],
    "R": ["env", f"R_LIBS={BUILD}", "Rscript", HERE / "time.R"],
    "Python, from an array": [*PYTHON, "array"],
    "Python, from a list": [*PYTHON, "list"],
}


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def build() -> None:
    run(ROOT / "scripts/install-debian", "cmake", "make", "r-base-core", "xz-utils")
    run("cmake", "-S", ROOT, "-B", BUILD)
    run("cmake", "--build", BUILD)
    release = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release"
    crate = [f"--extern=degseq={release}/libdegseq.rlib", f"-L{release}/deps", "--edition=2024"]
    run("rustc", "-O", "-Clto=thin", *crate, HERE / "time.rs", "-o", BUILD / "time-rust")
    flags = ["-O2", "-std=c++17", f"-I{ROOT}/include", f"-I{ROOT}/bindings/cpp/include"]
    link = [f"-L{BUILD}/stage/lib", f"-Wl,-rpath,{BUILD}/stage/lib", "-ldegseq"]
    run("c++", *flags, HERE / "time.cpp", *link, "-o", BUILD / "time-cpp")
    run("R", "CMD", "INSTALL", f"--library={BUILD}", run(ROOT / "scripts/r_package.py", BUILD))


def measure(sequence: str, rounds: int) -> None:
    degrees = BUILD / "degrees.txt"
    degrees.write_text(run(ROOT / "scripts/python", HERE.parent / "inputs.py", sequence) + "\n")
    seconds: dict[str, list[float]] = {language: [] for language in PROGRAMS}
    edges = sum(map(int, degrees.read_text().split())) // 2
    # A round gives every language the same seed, and so the same work.
    for seed in range(rounds):
        for language, program in PROGRAMS.items():
            took, drawn = run(*program, degrees, str(seed)).split()
            if int(drawn) != edges:
                raise SystemExit(f"{language} drew {drawn} edges, not {edges}")
            seconds[language].append(float(took))
    print("| through | median seconds | median ratio to Rust | its quartiles |\n|---|---|---|---|")
    for language, times in seconds.items():
        ratios = [own / rust for own, rust in zip(times, seconds["Rust"], strict=True)]
        low, middle, high = statistics.quantiles(ratios)
        median = statistics.median(times)
        print(f"| {language} | {median:.2f} | {middle:.2f} | {low:.2f} to {high:.2f} |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sequence", help="a name or a file as in inputs.py")
    parser.add_argument("--rounds", type=int, default=15, help="below 2, it only builds")
    parser.add_argument("--no-build", action="store_true", help="time the last build")
    arguments = parser.parse_args()
    if not arguments.no_build:
        build()
    if arguments.rounds > 1:
        measure(arguments.sequence, arguments.rounds)
