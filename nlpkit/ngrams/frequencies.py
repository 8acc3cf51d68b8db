"""The two laws of word counts. Zipf's and Heaps' are both straight lines on log-log axes."""

from collections.abc import Iterable, Sequence
from math import exp, inf, log
from statistics import linear_regression

from nlpkit.core.errors import NlpkitError


def vocabulary_growth(words: Iterable[str]) -> list[int]:
    """The number of types among the first token, the first two tokens, and so on."""
    seen, sizes = set(), []
    for word in words:
        seen.add(word)
        sizes.append(len(seen))
    return sizes


def fit_power_law(values: Sequence[float]) -> tuple[float, float]:
    """The k and b for which k · xᵇ best fits the values at x = 1, 2, 3, …

    The line is fitted at evenly spaced points on the log axis, or the long tail would decide it.
    """
    if len(values) < 2 or not all(0 < value < inf for value in values):
        raise NlpkitError("A power law needs at least two values, all finite and above 0.")
    xs = sorted({round(len(values) ** (step / 100)) for step in range(101)})
    b, log_k = linear_regression([log(x) for x in xs], [log(values[x - 1]) for x in xs])
    return exp(log_k), b
