"""From counts to probabilities: relative frequency, and the two simplest ways to smooth it."""

import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from numbers import Real
from typing import Any

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.ngrams.counts import Counts, Ngram


@dataclass(eq=False)
class Estimator(ABC):
    """A way to estimate P(word | context) over `V` words, in fractions if it is `exact`."""

    counts: Counts
    V: int
    exact: bool

    def __post_init__(self) -> None:
        self.ratio: Callable[[Any, Any], Any] = Fraction if self.exact else operator.truediv

    @abstractmethod
    def probability(self, word: str, context: Ngram) -> Probability: ...

    def setting(self, name: str, value: Probability, most: float = math.inf) -> Probability:
        """A user's number, checked. In an exact model, 0.1 means 1/10."""
        if not isinstance(value, Real) or not 0 < value <= most or math.isinf(value):
            limit = f" and at most {most}" if most < math.inf else ""
            raise NlpkitError(f"{name} must be a number above 0{limit}, not {value}.")
        return Fraction(str(value)) if self.exact else float(value)


class MaximumLikelihood(Estimator):
    def probability(self, word: str, context: Ngram) -> Probability:
        """C(context word) / C(context). Nothing can follow a context that was never seen."""
        row = self.counts[context]
        return self.ratio(row.count_of(word), row.tokens or 1)


@dataclass(eq=False)
class AddK(Estimator):
    k: Probability = 1

    def __post_init__(self) -> None:
        super().__post_init__()
        self.k = self.setting("k", self.k)

    def probability(self, word: str, context: Ngram) -> Probability:
        """As if each of the V words had followed the context k more times than it did."""
        row = self.counts[context]
        return (row.count_of(word) + self.k) / (row.tokens + self.k * self.V)


class WittenBell(Estimator):
    def probability(self, word: str, context: Ngram) -> Probability:
        """T times a new word followed, so the Z words yet to follow share T extra counts."""
        row = self.counts[self.counts.longest_seen(context)]
        N, T, Z = row.tokens, row.types, self.V - row.types
        if Z <= 0:  # Every word has followed, so there is none to save anything for.
            return self.ratio(row.count_of(word), N)
        if word in row.counts:
            return self.ratio(row.count_of(word), N + T)
        return self.ratio(T, Z * (N + T))
