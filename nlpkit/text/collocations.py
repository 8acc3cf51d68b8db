"""Collocations: pairs of words that stand together more often than chance would have them."""

import heapq
import math
from collections import Counter
from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass
from itertools import pairwise

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.text.tokens import as_tokens


@dataclass(frozen=True)
class Contingency(Pictured):
    """Of `total` bigrams, so many begin with the `first` word, end with the `second`, do `both`."""

    both: int
    first: int
    second: int
    total: int
    words: tuple[str, str] = ("w₁", "w₂")

    def __post_init__(self) -> None:
        if self.total < 1 or min(self.observed) < 0:
            raise NlpkitError(
                f"These counts cannot be: {self.first} bigrams with the first word, {self.second} "
                f"with the second and {self.both} with both, out of {self.total}."
            )

    @property
    def observed(self) -> list[int]:
        """The four cells: both words, the first alone, the second alone, neither."""
        neither = self.total - self.first - self.second + self.both
        return [self.both, self.first - self.both, self.second - self.both, neither]

    @property
    def expected(self) -> list[float]:
        """The same cells, if the two words were independent."""
        rows, columns = ((n, self.total - n) for n in (self.first, self.second))
        return [row * column / self.total for row in rows for column in columns]

    @property
    def chance(self) -> float:
        """The first of those: how often chance would put the two words together."""
        return self.first * self.second / self.total

    @property
    def pmi(self) -> float:
        """Pointwise mutual information, in bits; −∞ for a pair that never occurs."""
        return math.log2(self.both / self.chance) if self.both else -math.inf

    @property
    def t(self) -> float:
        """The excess over chance, in standard errors; −∞ for a pair that never occurs."""
        return (self.both - self.chance) / math.sqrt(self.both) if self.both else -math.inf

    @property
    def chi_squared(self) -> float:
        return sum((o - e) ** 2 / e for o, e in zip(self.observed, self.expected) if e)

    @property
    def likelihood_ratio(self) -> float:
        """Dunning's G², which is −2 ln λ."""
        return 2 * sum(o * math.log(o / e) for o, e in zip(self.observed, self.expected) if o)


MEASURES: dict[str, Callable[[Contingency], float]] = {
    "frequency": lambda table: table.both,
    "pmi": lambda table: table.pmi,
    "t": lambda table: table.t,
    "chi-squared": lambda table: table.chi_squared,
    "likelihood-ratio": lambda table: table.likelihood_ratio,
}


class Collocations:
    """The neighbouring pairs in a text or a list of words, counted once for all the measures."""

    def __init__(self, corpus: str | Iterable[str]) -> None:
        words = as_tokens(corpus)
        if len(words) < 2:
            raise NlpkitError("It takes at least two words to make a pair.")
        self._pairs, self._total = Counter(pairwise(words)), len(words) - 1
        self._firsts, self._seconds = Counter(words[:-1]), Counter(words[1:])

    def table(self, first: str, second: str) -> Contingency:
        """The counts and scores of one pair."""
        counts = self._pairs[first, second], self._firsts[first], self._seconds[second]
        return Contingency(*counts, self._total, (first, second))

    def best(
        self,
        measure: str = "likelihood-ratio",
        *,
        top: int = 10,
        min_count: int = 1,
        ignore: Container[str] = (),
    ) -> list[tuple[str, float]]:
        """The top pairs and their scores. Ties stay in the order of the text.

        Left out are pairs with punctuation or a word to `ignore` and, except by "frequency",
        those that are no commoner than chance: χ² and G² are large for those too.
        """
        if measure not in MEASURES:
            raise NlpkitError(f"The measure is one of {', '.join(MEASURES)}, not {measure!r}.")
        wanted = {w for w in {*self._firsts, *self._seconds} if w[0].isalnum() and w not in ignore}
        pairs = (p for p, n in self._pairs.items() if n >= min_count and wanted.issuperset(p))
        tables = (self.table(*pair) for pair in pairs)
        attracted = (t for t in tables if measure == "frequency" or t.both > t.chance)
        scored = ((" ".join(table.words), MEASURES[measure](table)) for table in attracted)
        return heapq.nlargest(top, scored, key=lambda entry: entry[1])

    def __repr__(self) -> str:
        return f"<Collocations: {self._total:,} bigrams, {len(self._pairs):,} different>"
