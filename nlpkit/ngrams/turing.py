"""Good-Turing: judge the things seen c times by how many were seen c + 1 times."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from numbers import Integral
from typing import Any

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured


def good_turing(counts: Mapping[Any, int] | Iterable[Hashable]) -> "CountsOfCounts":
    """Good-Turing estimates, from the count of each thing or from a list of the things seen."""
    N = Counter(Counter(counts).values())
    if not all(isinstance(c, Integral) and c >= 0 for c in N):
        raise NlpkitError("Counts must be whole numbers, 0 or more.")
    del N[0]
    if not N:
        raise NlpkitError("Nothing was counted.")
    return CountsOfCounts(N)


@dataclass(frozen=True)
class CountsOfCounts(Pictured):
    """`N[c]` is the number of different things that were each seen c times."""

    N: Counter[int]

    @property
    def total(self) -> int:
        return sum(c * things for c, things in self.N.items())

    @property
    def unseen(self) -> Fraction:
        """The chance that the next thing is new: N₁ / N."""
        return Fraction(self.N[1], self.total)

    def adjusted_count(self, c: int) -> Fraction:
        """c* = (c + 1) · N[c + 1] / N[c]"""
        if not self.N[c]:
            raise NlpkitError(f"Nothing was seen {c} times, so that count has no estimate.")
        return Fraction((c + 1) * self.N[c + 1], self.N[c])
