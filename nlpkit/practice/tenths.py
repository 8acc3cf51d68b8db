"""Probabilities that are easy to multiply by hand."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random


def tenths(
    rng: Random, names: Sequence[str], cuts: Sequence[int] = range(1, 10)
) -> dict[str, float]:
    """Share ten tenths among the names, dividing them at some of the `cuts`. None gets 0."""
    ends = [0, *sorted(rng.sample(cuts, len(names) - 1)), 10]
    return {name: (b - a) / 10 for name, (a, b) in zip(names, pairwise(ends))}
