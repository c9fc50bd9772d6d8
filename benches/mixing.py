#!/usr/bin/env python3
"""Print, as a Markdown table, the swaps per edge that `degseq converge` finds for each sequence.

A sequence is a name or a file as in inputs.py. Options after `--` go to `converge`.
"""

import argparse
import json
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

from inputs import listing
from library import COMMAND, row


def converge(degrees: str, seed: int, options: list[str]) -> Any:
    command = [str(COMMAND), "converge", "-", f"--seed={seed}", "--format=json", *options]
    done = subprocess.run(command, input=degrees, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(done.stderr.strip())
    return json.loads(done.stdout)


def cells(sequence: str, seeds: int, options: list[str]) -> list[str]:
    degrees = listing(sequence)
    runs = [converge(degrees, seed, options) for seed in range(1, seeds + 1)]
    converged = [run for run in runs if run["converged"]]
    needed = [run["swaps_per_edge"] for run in converged]
    slowest = [run.get("slowest_metric", "none") for run in converged]
    return [
        Path(sequence).stem,
        f"{runs[0]['vertices']:,}",
        f"{runs[0]['edges']:,}",
        f"{len(converged)} of {seeds}",
        f"{statistics.median(needed):.3g}" if needed else "-",
        f"{max(needed):.3g}" if needed else "-",
        f"`{statistics.mode(slowest)}`" if slowest else "-",
    ]


def main() -> None:
    arguments = sys.argv[1:]
    split = arguments.index("--") if "--" in arguments else len(arguments)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sequences", nargs="+")
    parser.add_argument("--seeds", type=int, default=5, help="runs for each sequence")
    args = parser.parse_args(arguments[:split])
    print("| Sequence | Vertices | Edges | Converged | Median | Highest | Slowest metric |")
    print("|---|--:|--:|--:|--:|--:|---|")
    for sequence in args.sequences:
        row(*cells(sequence, args.seeds, arguments[split + 1 :]))


if __name__ == "__main__":
    main()
