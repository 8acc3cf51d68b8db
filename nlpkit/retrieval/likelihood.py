"""Query likelihood: each document is a unigram model. Which would most likely say the query?"""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from nlpkit.core.arguments import require_number
from nlpkit.core.errors import NlpkitError
from nlpkit.retrieval.ranking import Model

if TYPE_CHECKING:
    from nlpkit.retrieval.index import Index


@dataclass(frozen=True)
class QueryLikelihood(Model):
    """A score is ln P(query | document). `mix` is λ, the document's share of the mixture."""

    mix: float = 0.5

    def __post_init__(self) -> None:
        require_number("mix", self.mix, 0, 1)
        if self.mix == 1:
            raise NlpkitError(
                "With mix = 1, one missing term gives probability 0. Use less than 1."
            )

    def background(self, index: "Index", term: str) -> float:
        """The collection's part of the probability: (1 − λ) · P(term | collection)."""
        _, tf = index.columns[term]
        return (1 - self.mix) * int(tf.sum()) / index.total_length

    def weights(self, index: "Index", term: str) -> np.ndarray:
        rows, tf = index.columns[term]
        return np.log(float(self.mix) * tf / index.lengths[rows] + self.background(index, term))

    def absent(self, index: "Index", term: str) -> float:
        return math.log(self.background(index, term))
