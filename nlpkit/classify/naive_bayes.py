"""Naive Bayes: choose the label c with the largest P(c) · P(w₁ | c) · P(w₂ | c) · …"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from numbers import Real
from typing import NamedTuple, Self

from nlpkit.classify.documents import (
    Document,
    Label,
    Labelled,
    leads,
    require_label,
    tokenized,
    tokens_of,
)
from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability, Ratio
from nlpkit.core.results import Pictured, Result


class NaiveBayes(Pictured):
    """The multinomial model, in which each token is a draw from its label's bag of words.

    Make one with `train`. A tie between labels goes to the first in alphabetical order.
    """

    def __init__(
        self, examples: list[tuple[list[str], Label]], k: Probability, exact: bool
    ) -> None:
        self.k, self.exact = Fraction(str(k)) if exact else k, exact
        self.documents = Counter(label for _, label in examples)
        self.labels = sorted(self.documents, key=str)
        self.counts: dict[Label, Counter[str]] = {label: Counter() for label in self.labels}
        for tokens, label in examples:
            self.counts[label].update(self._events(tokens))
        self.totals = {label: counts.total() for label, counts in self.counts.items()}
        self.vocabulary: frozenset[str] = frozenset().union(*self.counts.values())

    @classmethod
    def train(cls, examples: Labelled, *, k: Probability = 1, exact: bool = False) -> Self:
        """Count from (tokens, label) pairs, with add-k smoothing.

        If `exact`, or if k is a Fraction, every probability is a Fraction.
        """
        if isinstance(k, bool) or not (isinstance(k, Real) and (k == 0 or 1e-100 < k < 1e100)):
            raise NlpkitError(f"k must be 0, or a number from 1e-100 to 1e100, not {k!r}.")
        return cls(tokenized(examples), k, exact or isinstance(k, Fraction))

    def prior(self, label: Label) -> Probability:
        """P(label): its share of the training documents."""
        require_label(label, self.labels)
        return self._prior(label).value(self.exact)

    def likelihood(self, word: str, label: Label) -> Probability:
        """P(word | label), for a word of the vocabulary."""
        require_label(label, self.labels)
        if word not in self.vocabulary:
            raise NlpkitError(f"{word!r} is in no training document, so it has no likelihood.")
        return self._likelihood(word, label).value(self.exact)

    def classify(self, document: Document) -> "Decision":
        """The score of each label, and the steps that led to it."""
        return Decision(self, tokens_of(document))

    def predict(self, document: Document) -> Label:
        """The most probable label."""
        return self.classify(document).label

    def probabilities(self, document: Document) -> dict[Label, Probability]:
        """P(label | document) for each label."""
        return self.classify(document).probabilities

    def weights(self, label: Label) -> dict[str, float]:
        """log P(word | label) − log P(word | the likeliest other label), largest first."""
        require_label(label, self.labels)
        words = sorted(self.vocabulary)
        logs = {w: {c: self._likelihood(w, c).log() for c in self.labels} for w in words}
        return leads(logs, label)

    def _events(self, tokens: list[str]) -> Iterable[str]:
        """What is counted of a training document: here, every token."""
        return tokens

    def _prior(self, label: Label) -> Ratio:
        return Ratio(self.documents[label], self.documents.total())

    def _likelihood(self, word: str, label: Label) -> Ratio:
        count, N, V = self.counts[label][word], self.totals[label], len(self.vocabulary)
        return Ratio(count + self.k, N + self.k * V)

    def _factors(self, tokens: list[str]) -> Iterator["Evidence"]:
        """Each token gives each label a factor. One that training never saw gives none."""
        for word in tokens:
            if word in self.vocabulary:
                yield "word", word, {c: self._likelihood(word, c) for c in self.labels}
            else:
                yield "unknown", word, {}

    def _log_score(self, tokens: list[str], label: Label) -> float:
        """A long product of probabilities is too small for a float, so we add their logs."""
        known = [word for word in tokens if word in self.vocabulary]
        factors = [self._prior(label), *(self._likelihood(word, label) for word in known)]
        return math.fsum(factor.log() for factor in factors)

    def __repr__(self) -> str:
        size = f"{len(self.labels)} labels, {len(self.vocabulary):,} words"
        return f"<{type(self).__name__}: {size}, {self.documents.total():,} documents>"


Evidence = tuple[str, str | None, dict[Label, Ratio]]  # The first three fields of a step.


class EvidenceStep(NamedTuple):
    """Each label's score was multiplied by its factor, and these are the `scores` so far.

    The `kind` is "prior", "word", "unknown" (with no factors) or, for Bernoulli, "absent".
    """

    kind: str
    word: str | None
    factors: dict[Label, Ratio]
    scores: dict[Label, Probability]
    log_scores: dict[Label, float]


@dataclass(frozen=True, repr=False)
class Decision(Result[EvidenceStep]):
    """What a Naive Bayes model makes of one document."""

    model: NaiveBayes
    tokens: list[str]

    @cached_property
    def log_scores(self) -> dict[Label, float]:
        """log (P(label) · P(document | label)) for each label."""
        return {label: self.model._log_score(self.tokens, label) for label in self.model.labels}

    @property
    def scores(self) -> Mapping[Label, Probability]:
        """P(label) · P(document | label). As floats, those of a long document underflow to 0."""
        if self.model.exact:
            return self.steps[-1].scores
        return {label: math.exp(score) for label, score in self.log_scores.items()}

    @property
    def label(self) -> Label:
        scores = self.scores if self.model.exact else self.log_scores
        return max(scores, key=scores.__getitem__)

    @property
    def probabilities(self) -> dict[Label, Probability]:
        """P(label | document): each score as a share of them all."""
        best = max(self.log_scores.values())
        if best == -math.inf:
            raise NlpkitError("Every label scores 0, so none is more probable. Smooth with k > 0.")
        scaled = {label: math.exp(score - best) for label, score in self.log_scores.items()}
        scores = self.scores if self.model.exact else scaled
        total = sum(scores.values())
        return {label: score / total for label, score in scores.items()}

    def _replay(self) -> Iterator[EvidenceStep]:
        model = self.model
        priors: Evidence = "prior", None, {label: model._prior(label) for label in model.labels}
        scores: dict[Label, Probability] = dict.fromkeys(model.labels, 1)
        logs = dict.fromkeys(model.labels, 0.0)
        for kind, word, factors in [priors, *model._factors(self.tokens)]:
            for label, factor in factors.items():
                scores[label] *= factor.value(model.exact)
                logs[label] += factor.log()
            yield EvidenceStep(kind, word, factors, dict(scores), dict(logs))

    def __repr__(self) -> str:
        return f"<Decision: {self.label}>"
