"""The maximum-entropy Markov model: a classifier at each word, which also sees the tag before."""

from collections.abc import Sequence

import numpy as np

from nlpkit.tagging.expectations import EDGE
from nlpkit.tagging.loglinear import Examples, LogLinearTagger, Weights
from nlpkit.tagging.trellis import Scores


def log_softmax(votes: np.ndarray) -> np.ndarray:
    """log(exp(vote) / Σ exp(vote)) along the last axis. Taking off the largest avoids overflow."""
    votes = votes - votes.max(axis=-1, keepdims=True)
    return votes - np.log(np.exp(votes).sum(axis=-1, keepdims=True))


class MEMMTagger(LogLinearTagger):
    """P(tags | words) is a product of P(tag | previous tag, words), each normalised by itself."""

    @staticmethod
    def loss(weights: Weights, examples: Examples) -> tuple[float, Weights]:
        """−log P(right tags | words). Its gradient is expected counts less observed counts."""
        votes = examples.features @ weights.features + weights.moves[examples.previous, :EDGE]
        log_p = log_softmax(votes)
        excess = np.exp(log_p) - examples.tags
        moves = np.zeros_like(weights.moves)
        np.add.at(moves[:, :EDGE], examples.previous, excess)
        return -np.vdot(log_p, examples.tags), Weights(examples.features.T @ excess, moves)

    def scores(self, words: Sequence[str]) -> Scores:
        """A table of transitions for each word. Nothing is emitted: the words are given."""
        votes = self._votes(words)
        p = np.exp(log_softmax(votes[:, None, :] + self._weights.moves[:, :EDGE]))  # [t, q, r]
        start = p[0, EDGE] if words else np.zeros(len(self.states))
        return Scores(start, p[:, :EDGE], np.ones_like(votes), None, "MEMM")
