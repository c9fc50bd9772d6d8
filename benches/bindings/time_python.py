"""Prints the seconds that the main job takes, and the edge count.

Arguments: `list` or `array` for the form of the degrees, a file and a seed.
"""

import sys
import time
from pathlib import Path

import numpy as np

import degseq

form, path, seed = sys.argv[1:]
listed = list(map(int, Path(path).read_text().split()))
degrees = listed if form == "list" else np.array(listed)
started = time.perf_counter()
graph = degseq.sample_graph(degrees, seed=int(seed))
print(time.perf_counter() - started, graph.edge_count)
