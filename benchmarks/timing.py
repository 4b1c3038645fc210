"""Timing for the benchmarks. Every figure is a ratio within one run."""

import time
from collections.abc import Callable, Sequence
from typing import Any


def microseconds_each(function: Callable[[Any], Any], inputs: Sequence[Any], rounds: int = 5) -> float:
    """The best of several rounds, after one to warm up."""
    times = []
    for _ in range(rounds + 1):
        start = time.perf_counter()
        for item in inputs:
            function(item)
        times.append(time.perf_counter() - start)
    return min(times[1:]) / len(inputs) * 1e6
