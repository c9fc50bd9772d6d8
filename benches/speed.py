"""Times degseq, beside igraph where it has the same job, and prints Markdown rows.

    cargo build --release
    scripts/python benches/speed.py igraph --method switching heavy-1m FILE...

An input is a name from inputs.py, or a file with one degree a line or, with the ending .distrib,
`degree count` rows. Run nothing else meanwhile.
"""

import argparse
import contextlib
import statistics
import subprocess
import tempfile
import time
from functools import partial
from itertools import pairwise
from pathlib import Path

import igraph  # type: ignore[import-untyped]

from inputs import degrees_of
from library import COMMAND, RELEASE, Refusal, Sequence, row, timed

Options = argparse.Namespace


def summary(times: list[float], options: Options) -> float:
    return statistics.fmean(times) if options.mean else statistics.median(times)


def beside_igraph(path: Path, options: Options) -> None:
    """sequence, method, our seconds, ns an edge, igraph's seconds, times faster"""
    degrees = degrees_of(str(path))
    sequence = Sequence(degrees)
    # Otherwise igraph draws its random numbers through Python.
    igraph.set_random_number_generator(None)
    peer = "vl" if options.connected else "configuration"
    ours: dict[str, list[float]] = {method: [] for method in options.method}
    names: dict[str, str] = {}
    theirs: list[float] = []
    count = options.count or 1
    # The two sides take turns, so that a busy spell of the machine falls on both.
    for seed in range(options.runs):
        for method, times in ours.items():
            run = sequence.sample(seed, method, options.connected, count)
            times.append(run.seconds / count)
            names[method] = run.method
        if len(theirs) * options.runs < (seed + 0.5) * options.peer_runs:
            draw = partial(igraph.Graph.Degree_Sequence, degrees, method=peer)
            theirs.append(statistics.fmean(timed(draw) for _ in range(1 + count // 10)))
    for method, times in ours.items():
        seconds = summary(times, options)
        compared = (
            [summary(theirs, options), round(summary(theirs, options) / seconds, 1)]
            if theirs
            else []
        )
        row(path.stem, names[method], seconds, round(1e9 * seconds / sequence.edges), *compared)


def beside_build(path: Path, options: Options) -> None:
    """sequence, seconds of this build, of the other, their ratio"""
    degrees = degrees_of(str(path))
    builds = [Sequence(degrees), Sequence(degrees, options.other)]
    turns = [
        [build.sample(seed, options.method[0], options.connected).seconds for build in builds]
        for seed in range(options.runs)
    ]
    ours, other = (summary(list(times), options) for times in zip(*turns, strict=True))
    row(path.stem, ours, other, ours / other)


def choice_of_method(path: Path, options: Options) -> None:
    """sequence, auto's choice, seconds of auto, switching and exact, auto over the faster"""
    sequence = Sequence(degrees_of(str(path)))
    times: dict[str, list[float]] = {"auto": [], "switching": [], "exact": []}
    chosen = ""
    for seed in range(options.runs):
        for method, seconds in times.items():
            # A method that has lost by far need not lose again.
            if method == "auto" or not seconds or min(seconds) < 5 * max(times["auto"]):
                with contextlib.suppress(Refusal):
                    run = sequence.sample(seed, method, options.connected)
                    seconds.append(run.seconds)
                    chosen = run.method if method == "auto" else chosen
    if chosen:
        auto, *others = (
            summary(seconds, options) if seconds else None for seconds in times.values()
        )
        fastest = min(seconds for seconds in others if seconds)
        row(
            path.stem,
            chosen,
            auto,
            *(seconds or "refused" for seconds in others),
            (auto or 0) / fastest,
        )


def two_threads(path: Path, options: Options) -> None:
    """sequence, samples, seconds on one thread, on two, times faster"""
    sequence = Sequence(degrees_of(str(path)))
    times: list[list[float]] = [[], []]
    count = options.count or 100
    for seed in range(options.runs):
        for threads, seconds in enumerate(times, 1):
            seconds.append(
                sequence.sample(seed, options.method[0], options.connected, count, threads).seconds
            )
    one, two = (summary(seconds, options) for seconds in times)
    row(path.stem, count, one, two, one / two)


def peak_memory(path: Path, options: Options) -> None:
    """sequence, method, peak MB of the whole command, bytes an edge"""
    degrees = degrees_of(str(path))
    edges, listed = sum(degrees) // 2, "\n".join(map(str, degrees)).encode()
    for method in options.method:
        command: list[str | Path] = [
            COMMAND,
            "sample",
            "-",
            "--seed=1",
            "--threads=1",
            f"--method={method}",
        ]
        command += [] if options.connected else ["--allow-disconnected"]
        peak = 0
        # The peak is read while the command is alive, blocked on its output.
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
            if child.stdin:
                child.stdin.write(listed)
                child.stdin.close()
            while child.stdout and child.stdout.read(1 << 16):
                status = Path(f"/proc/{child.pid}/status").read_text().partition("VmHWM:")[2]
                peak = 1024 * int(status.split()[0]) if status else peak
        row(path.stem, method, round(peak / 1e6), peak / edges)


def cancellation(path: Path, options: Options) -> None:
    """sequence, method, the longest wait in seconds for a chance to cancel"""
    sequence = Sequence(degrees_of(str(path)))
    for method in options.method:
        moments = [time.perf_counter()]

        def watch(moments: list[float] = moments) -> bool:
            moments.append(time.perf_counter())
            return False

        run = sequence.sample(0, method, options.connected, watch=watch)
        moments.append(moments[0] + run.seconds)
        row(
            path.stem,
            run.method,
            max(later - earlier for earlier, later in pairwise(moments)),
        )


def gengraph_pipeline(options: Options) -> None:
    """seconds of the library call, of `distrib | graph > out`, their ratio"""
    distrib = f"'{RELEASE}/distrib' -s 1000000 2.5 1 10000 6"
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(f"{distrib} > d.distrib", shell=True, check=True, cwd=folder)
        sequence = Sequence(degrees_of(f"{folder}/d.distrib"))
        line = f"{distrib} | '{RELEASE}/graph' -s > out"
        library, pipeline = [], []
        for _ in range(options.runs):
            library.append(sequence.sample(0, "auto", connected=True).seconds)
            pipeline.append(timed(lambda: subprocess.run(line, shell=True, check=True, cwd=folder)))
            (Path(folder) / "out").unlink()
    row(
        summary(library, options),
        summary(pipeline, options),
        summary(pipeline, options) / summary(library, options),
    )


def main() -> None:
    by_file = {
        "igraph": beside_igraph,
        "build": beside_build,
        "auto": choice_of_method,
        "threads": two_threads,
        "memory": peak_memory,
        "cancel": cancellation,
    }
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("benchmark", choices=[*by_file, "gengraph"])
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument(
        "--method",
        default="auto",
        type=lambda text: text.split(","),
        help="one, or several with commas",
    )
    parser.add_argument("--allow-disconnected", dest="connected", action="store_false")
    parser.add_argument("--runs", type=int, default=5, help="seeds on our side")
    parser.add_argument("--peer-runs", type=int, default=3, help="runs of igraph; 0 leaves it out")
    parser.add_argument("--mean", action="store_true", help="means instead of medians")
    parser.add_argument("--count", type=int, help="samples in an ensemble")
    parser.add_argument("--other", type=Path, help="for `build`: the folder of another libdegseq")
    options = parser.parse_intermixed_args()
    if not COMMAND.exists():
        parser.error("run `cargo build --release` first")
    if options.benchmark == "gengraph":
        print(gengraph_pipeline.__doc__)
        gengraph_pipeline(options)
        return
    print(by_file[options.benchmark].__doc__)
    for path in options.files:
        by_file[options.benchmark](path, options)


if __name__ == "__main__":
    main()
