#!/usr/bin/env python3
"""Print, as a Markdown table, the swaps per edge that `degseq converge` finds for each file.

A file is anything that `degseq sample` reads. Options after `--` go to `converge`.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

BIN = Path(os.environ.get("DEGSEQ_BIN_DIR", Path(__file__).resolve().parents[1] / "target/release"))


def converge(file: Path, seed: int, options: list[str]) -> Any:
    command = [
        str(BIN / "degseq"),
        "converge",
        str(file),
        f"--seed={seed}",
        "--format=json",
    ]
    done = subprocess.run(command + options, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(done.stderr.strip())
    return json.loads(done.stdout)


def row(file: Path, seeds: int, options: list[str]) -> list[str]:
    runs = [converge(file, seed, options) for seed in range(1, seeds + 1)]
    converged = [run for run in runs if run["converged"]]
    needed = [run["swaps_per_edge"] for run in converged]
    slowest = [run.get("slowest_metric", "none") for run in converged]
    return [
        file.stem,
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
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--seeds", type=int, default=5, help="runs for each file")
    args = parser.parse_args(arguments[:split])
    print("| Sequence | Vertices | Edges | Converged | Median | Highest | Slowest metric |")
    print("|---|--:|--:|--:|--:|--:|---|")
    for file in args.files:
        print(
            "|",
            " | ".join(row(file, args.seeds, arguments[split + 1 :])),
            "|",
            flush=True,
        )


if __name__ == "__main__":
    main()
