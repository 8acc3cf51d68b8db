"""The chain rule: the probability of a sentence is a product, with one factor for each word."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from nlpkit.core.probability import Probability, log
from nlpkit.core.results import Result
from nlpkit.ngrams.counts import Ngram

if TYPE_CHECKING:
    from nlpkit.ngrams.model import NgramModel


class Factor(NamedTuple):
    """P(`word` | `context`), and the `product` of the factors so far."""

    word: str
    context: Ngram
    probability: Probability
    product: Probability


@dataclass(frozen=True)
class SentenceProbability(Result[Factor]):
    """The `factors` that a model gives to the `ngrams` of a sentence, and what they come to."""

    model: "NgramModel"
    ngrams: list[Ngram]
    factors: list[Probability]

    @property
    def probability(self) -> Probability:
        return math.prod(self.factors)

    @property
    def log_probability(self) -> float:
        """The natural logarithm, which does not underflow."""
        return sum(map(log, self.factors))

    @property
    def perplexity(self) -> float:
        return perplexity_of(self.factors)

    def _replay(self) -> Iterator[Factor]:
        product: Probability = 1
        for ngram, probability in zip(self.ngrams, self.factors):
            product *= probability
            yield Factor(ngram[-1], ngram[:-1], probability, product)


def perplexity_of(factors: Sequence[Probability]) -> float:
    """Their product to the power −1/N, worked in logarithms. One zero makes it infinite."""
    return math.exp(-sum(map(log, factors)) / len(factors))
