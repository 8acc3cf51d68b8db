"""Kneser-Ney: in a new context, trust the words that have turned up in many different ones."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from nlpkit.core.probability import Probability
from nlpkit.ngrams.counts import NEVER_SEEN, Ngram, Row, rows_of
from nlpkit.ngrams.estimators import Estimator


def continuation_counts(ngrams: Iterable[Ngram]) -> Counter[Ngram]:
    """For each n-gram less its first word, how many different words have stood before it."""
    return Counter(ngram[1:] for ngram in ngrams)


@dataclass(eq=False)
class KneserNey(Estimator):
    """The interpolated form, with one `discount` for all counts."""

    discount: Probability = 0.75

    def __post_init__(self) -> None:
        super().__post_init__()
        self.discount = self.setting("discount", self.discount, most=1)
        self._rows = dict(self.counts.rows)
        for n in range(2, self.counts.order + 1):
            self._rows |= rows_of(continuation_counts(self.counts.ngrams[n]))

    def row(self, context: Ngram) -> Row:
        """True counts after the longest contexts, and continuation counts after the others."""
        return self._rows.get(context, NEVER_SEEN)

    def probability(self, word: str, context: Ngram) -> Probability:
        row, d = self.row(context), self.discount
        if not context and row.types >= self.V:  # No word is unseen, so nothing need be saved.
            return self.ratio(row.count_of(word), row.tokens)
        lower = self.probability(word, context[1:]) if context else self.ratio(1, self.V)
        if row.tokens == 0:
            return lower
        kept, saved = max(row.count_of(word) - d, 0), d * row.types
        return (kept + saved * lower) / row.tokens
