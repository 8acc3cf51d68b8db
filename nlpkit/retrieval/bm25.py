"""Okapi BM25: repeating a term helps less and less, and long documents are marked down."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from nlpkit.core.arguments import require_number
from nlpkit.retrieval.ranking import Model

if TYPE_CHECKING:
    from nlpkit.retrieval.index import Index


@dataclass(frozen=True)
class BM25(Model):
    """`k1` says how long repetition goes on helping, and `b` how much length counts."""

    k1: float = 1.5
    b: float = 0.75

    def __post_init__(self) -> None:
        require_number("k1", self.k1, 0, 1000)
        require_number("b", self.b, 0, 1)

    def idf(self, df: int, total: int) -> float:
        """The 1 keeps it above zero even for a term that most of the documents hold."""
        return math.log(1 + (total - df + 0.5) / (df + 0.5))

    def weights(self, index: "Index", term: str) -> np.ndarray:
        rows, tf = index.columns[term]  # Arrays, with an entry for each document that holds it.
        k1, b, average = float(self.k1), float(self.b), index.total_length / len(index)
        size = 1 - b + b * index.lengths[rows] / average
        return self.idf(len(rows), len(index)) * tf * (k1 + 1) / (tf + k1 * size)
