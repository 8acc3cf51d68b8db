"""Interpolation: a weighted average of every order, with weights learnt from held-out text."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from numbers import Real
from typing import NamedTuple

import numpy as np

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Result
from nlpkit.ngrams.counts import Counts, Ngram, Words, as_corpus, count_ngrams, ngrams_of
from nlpkit.ngrams.estimators import Estimator
from nlpkit.tagging.tables import fault_in

MAX_ROUNDS, CLOSE_ENOUGH = 100, 1e-4


@dataclass(eq=False)
class Interpolated(Estimator):
    """`weights` run from the longest context to the unigram and then, optionally, to 1/V."""

    weights: Sequence[Probability] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        order = self.counts.order
        given = list(self.weights) if isinstance(self.weights, Iterable) else [self.weights]
        given = given or [Fraction(1, order + 1)] * (order + 1)
        if len(given) not in (order, order + 1) or not all(isinstance(w, Real) for w in given):
            raise NlpkitError(
                f"Give {order} weights, the longest context first, or {order + 1} to include 1/V."
            )
        if problem := fault_in({f"weight {n}": weight for n, weight in enumerate(given, 1)}):
            raise NlpkitError(f"The list of weights {problem}")
        self.weights = [weight and self.setting("A weight", weight) for weight in given]

    def probability(self, word: str, context: Ngram) -> Probability:
        return sum(weight * p for weight, p in zip(self.weights, self.estimates(word, context)))

    def estimates(self, word: str, context: Ngram) -> list[Probability]:
        """What each order says, and then 1/V."""
        rows = [self.counts[seen] for seen in self.contexts(context)]
        return [self.ratio(r.count_of(word), r.tokens) for r in rows] + [self.ratio(1, self.V)]

    def contexts(self, context: Ngram) -> list[Ngram]:
        """The context of each order. One that was never seen defers to the next shorter."""
        lengths = reversed(range(self.counts.order))
        return [self.counts.longest_seen(context[-n:] if n else ()) for n in lengths]


class Round(NamedTuple):
    """With these `weights`, each order earns these `shares` of the credit for each word."""

    weights: np.ndarray
    shares: np.ndarray
    perplexity: float


def shares_of_credit(weights: np.ndarray, estimates: np.ndarray) -> np.ndarray:
    """Each order's part of the mixture. `estimates` has a row for each held-out word."""
    return weights * estimates / (estimates @ weights)[:, None]


def expectation_maximization(estimates: np.ndarray) -> Iterator[Round]:
    """From equal weights, improve them until they stop moving."""
    weights = np.full(estimates.shape[1], 1 / estimates.shape[1])
    while True:
        shares = shares_of_credit(weights, estimates)  # The E step.
        yield Round(weights, shares, float(np.exp(-np.log(estimates @ weights).mean())))
        previous, weights = weights, shares.mean(axis=0)  # The M step.
        if abs(weights - previous).max() < CLOSE_ENOUGH:
            return


@dataclass(frozen=True, eq=False)
class LearntWeights(Result[Round]):
    """The `weights` that suit some held-out `ngrams`, given each order's `estimates` of them."""

    ngrams: list[Ngram]
    estimates: np.ndarray

    @property
    def weights(self) -> list[float]:
        return list(map(float, self.steps[-1].weights))

    def _replay(self) -> Iterator[Round]:
        return islice(expectation_maximization(self.estimates), MAX_ROUNDS)


def learn_weights(
    sentences: Iterable[Words], held_out: Iterable[Words], *, order: int = 3
) -> LearntWeights:
    """Count `sentences`, and find the weights that make `held_out` as probable as it can be."""
    counts = Counts(count_ngrams(as_corpus(sentences), order))
    mixer = Interpolated(counts, V=len(counts.words) + 1, exact=False)
    ngrams = [ngram for words in as_corpus(held_out) for ngram in ngrams_of(words, order)]
    return LearntWeights(ngrams, np.array([mixer.estimates(g[-1], g[:-1]) for g in ngrams]))


def deleted_interpolation(sentences: list[list[str]], order: int) -> list[Fraction]:
    """Learn weights from every tenth sentence, deleted from the counts. None comes out as 0."""
    kept = [sentence for n, sentence in enumerate(sentences) if n % 10]
    learnt = learn_weights(kept or [[]], sentences[::10], order=order)
    credits = [round(weight * len(learnt.ngrams)) + 1 for weight in learnt.weights]
    return [Fraction(credit, sum(credits)) for credit in credits]
