"""The benchmarks' inputs, from formulas. `python benches/inputs.py NAME` prints a sequence."""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Reals = NDArray[np.float64]


def bisect(is_too_low: Callable[[float], bool], low: float, high: float) -> float:
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if is_too_low(middle) else (low, middle)
    return (low + high) / 2


def at_quantiles(weights: Reals, lowest: int, size: int, ends: int | None) -> Integers:
    """Vertex i gets the quantile (i + 1/2) / size of a law that starts at degree `lowest`.

    The lowest degrees above 1 then move by one until they sum to `ends`, or to an even number.
    """
    levels = (np.arange(size) + 0.5) / size
    degrees: Integers = lowest + np.searchsorted(np.cumsum(weights) / weights.sum(), levels)
    if ends is None:
        degrees[0] += degrees.sum() % 2
    while ends is not None and (missing := ends - int(degrees.sum())):
        first = int(np.argmax(degrees > 1))
        degrees[first : first + abs(missing)] += 1 if missing > 0 else -1
    return np.random.RandomState(1).permutation(degrees)


def heavy_tail(size: int, exponent: float, mean: float, top: int, less: int = 0) -> Integers:
    """P(k) ~ (k + mu)^-exponent on 1 to top, with the mu that gives the mean."""
    k = np.arange(1.0, top + 1)
    mu = bisect(lambda mu: bool(np.average(k, weights=(k + mu) ** -exponent) < mean), -1, 1000)
    return at_quantiles((k + mu) ** -exponent, 1, size, 2 * (int(size * mean / 2) - less))


def shifted_poisson(size: int, mean: float) -> Integers:
    """1 + Poisson(mean - 1)."""
    log_ratios = np.log((mean - 1) / np.arange(1, 400))
    logs = np.append(0, np.cumsum(log_ratios))
    return at_quantiles(np.exp(logs - logs.max()), 1, size, 2 * int(size * mean / 2))


def power_law(size: int, lowest: int, exponent: float = 2.88103) -> Integers:
    """P(k) ~ k^-exponent, up to size^(1 / (exponent - 1))."""
    k = np.arange(lowest, int(size ** (1 / (exponent - 1))) + 1.0)
    return at_quantiles(k**-exponent, lowest, size, None)


SEQUENCES: dict[str, Callable[[], Integers]] = {
    "heavy-1k": lambda: heavy_tail(10**3, 2.5, 6, 100),
    "heavy-100k": lambda: heavy_tail(10**5, 2.5, 6, 3000),
    "heavy-1m": lambda: heavy_tail(10**6, 2.5, 6, 10_000),
    "heavy-10m": lambda: heavy_tail(10**7, 2.5, 6, 30_000),
    "sparse-1m": lambda: heavy_tail(10**6, 2.1, 3, 10_000),
    "retweets-100k": lambda: heavy_tail(10**5, 2.1, 2.05, 3000),
    "branching-100k": lambda: heavy_tail(10**5, 2.1, 2.5, 3000),
    "tree-10k": lambda: heavy_tail(10**4, 2.5, 2, 300, less=1),
    "poisson-1m": lambda: shifted_poisson(10**6, 3),
    "neartree-100k": lambda: shifted_poisson(10**5, 2.1),
    "dense-20k": lambda: shifted_poisson(20_000, 100),
    "plaw1-1m": lambda: power_law(2**20, 1),
    "plaw2-1m": lambda: power_law(2**20, 2),
    "plaw3-1m": lambda: power_law(2**20, 3),
}


def degrees_of(name: str) -> list[int]:
    """A named sequence, or a file: one degree a line or, if it ends in .distrib, a histogram."""
    if name in SEQUENCES:
        return [int(degree) for degree in SEQUENCES[name]()]
    numbers = np.array(Path(name).read_text().split(), dtype=np.int64)
    if name.endswith(".distrib"):
        numbers = np.repeat(numbers[::2], numbers[1::2])
    return [int(degree) for degree in numbers]


def listing(name: str) -> str:
    """The same as text, one degree a line."""
    return "".join(f"{degree}\n" for degree in degrees_of(name))


def matrices() -> dict[str, NDArray[np.bool_]]:
    """Cell (i, j) is 1 with log odds a_i + b_j + c: a and b are normal, and c gives the density."""
    stream, made = np.random.RandomState(1), {}
    for name, shape, density, deviation in [
        ("sites", (50, 225), 0.4, 1.5),
        ("votes", (100, 5000), 0.3, 1.0),
        ("genes", (3000, 300), 0.02, 1.0),
    ]:
        log_odds = deviation * np.add.outer(stream.randn(shape[0]), stream.randn(shape[1]))

        def chances(shift: float, log_odds: Reals = log_odds) -> Reals:
            return np.asarray(1 / (1 + np.exp(-log_odds - shift)), dtype=np.float64)

        def is_too_low(shift: float, density: float = density) -> bool:
            return bool(chances(shift).mean() < density)

        cells = stream.rand(*shape) < chances(bisect(is_too_low, -20, 20))
        made[name] = cells[np.ix_(cells.any(axis=1), cells.any(axis=0))]
    return made


if __name__ == "__main__":
    print(listing(sys.argv[1]), end="")
