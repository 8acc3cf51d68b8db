"""Katz backoff: discount what was seen, and share the savings as a shorter context would."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from nlpkit.core.probability import Probability
from nlpkit.core.results import Result
from nlpkit.ngrams.counts import Ngram
from nlpkit.ngrams.estimators import Estimator
from nlpkit.ngrams.turing import CountsOfCounts, good_turing

LARGEST_RELIABLE, FALLBACK = 5, Fraction(1, 2)


def turing_discounts(table: CountsOfCounts) -> dict[int, Fraction]:
    """c − c* for each small count whose Good-Turing estimate is usable: above 0 and below c."""
    estimates = {c: table.adjusted_count(c) for c in table.N if c <= LARGEST_RELIABLE}
    return {c: c - estimate for c, estimate in estimates.items() if 0 < estimate < c}


@dataclass(eq=False)
class Katz(Estimator):
    """Every count loses `discount` if one is given. If not, Good-Turing decides, or it loses ½."""

    discount: Probability | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        given = FALLBACK if self.discount is None else self.discount
        self._usual = self.setting("discount", given, most=0.99)
        self._turing = {
            n: turing_discounts(good_turing(ngrams)) if self.discount is None else {}
            for n, ngrams in self.counts.ngrams.items()
        }
        self._savings: dict[Ngram, Probability] = {}
        self._alphas: dict[Ngram, Probability] = {}

    def probability(self, word: str, context: Ngram) -> Probability:
        if not context:  # The last resort: what the unigrams save is spread over all V words.
            return self.discounted(word, ()) + self.saved(()) / self.V
        if word in self.counts[context].counts:
            return self.discounted(word, context)
        return self.alpha(context) * self.probability(word, context[1:])

    def alpha(self, context: Ngram) -> Probability:
        """What was saved, over what the shorter context gives to the words that need it."""
        if context not in self._alphas:
            saved, needed = self.saved(context), 1 - self.lower_share_of_seen(context)
            self._alphas[context] = saved / needed if saved else 0
        return self._alphas[context]

    def lower_share_of_seen(self, context: Ngram) -> Probability:
        return sum(self.probability(word, context[1:]) for word in self.counts[context].counts)

    def discounted(self, word: str, context: Ngram) -> Probability:
        """C*(context word) / C(context)"""
        row = self.counts[context]
        return self.ratio(row.count_of(word) - self.loss(row.count_of(word), context), row.tokens)

    def saved(self, context: Ngram) -> Probability:
        """The probability that discounting frees. A context that was never seen frees it all."""
        if context not in self._savings:
            row = self.counts[context]
            losses = sum(self.loss(count, context) for count in row.counts.values())
            self._savings[context] = self.ratio(losses if row.tokens else 1, row.tokens or 1)
        return self._savings[context]

    def loss(self, count: int, context: Ngram) -> Probability:
        """What a count gives up. Where every word has been seen, there is none to give it to."""
        if count == 0 or self.counts[context].types >= self.V:
            return 0
        loss = self._turing[len(context) + 1].get(count, self._usual)
        return loss if self.exact else float(loss)


class GoodTuring(Katz):
    def probability(self, word: str, context: Ngram) -> Probability:
        """The same discounts without the backing off: the unseen words get equal shares."""
        row = self.counts[context]
        if word in row.counts:
            return self.discounted(word, context)
        return self.saved(context) / max(1, self.V - row.types)


class BackoffStep(NamedTuple):
    """How many `times` the word followed `context`. `factor` is α, or at last the estimate."""

    context: Ngram
    times: int
    factor: Probability


@dataclass(frozen=True)
class Backoff(Result[BackoffStep]):
    """The `probability` of a word, and the ever shorter contexts that were asked about it."""

    katz: Katz
    word: str
    context: Ngram
    probability: Probability

    def _replay(self) -> Iterator[BackoffStep]:
        context, counts = self.context, self.katz.counts
        while context and self.word not in counts[context].counts:
            yield BackoffStep(context, 0, self.katz.alpha(context))
            context = context[1:]
        estimate = self.katz.probability(self.word, context)
        yield BackoffStep(context, counts[context].count_of(self.word), estimate)
