"""The linear-chain conditional random field: whole tag sequences compete with each other."""

from collections.abc import Sequence

import numpy as np

from nlpkit.tagging.expectations import EDGE, expectations, rows_by_position, scaled_forward
from nlpkit.tagging.loglinear import Examples, LogLinearTagger, Weights
from nlpkit.tagging.trellis import Scores


class CRFTagger(LogLinearTagger):
    """P(tags | words) = exp(the sum of the weights along the path) / Z, where Z sums over paths."""

    @staticmethod
    def loss(weights: Weights, examples: Examples) -> tuple[float, Weights]:
        """−log P(right tags | words). Its gradient is expected counts less observed counts."""
        votes = examples.features @ weights.features
        votes -= votes.max(axis=1, keepdims=True)  # All paths lose alike, and exp cannot overflow.
        log_z, tags, moves = expectations(np.exp(weights.moves), np.exp(votes), examples.lengths)
        right_score = np.vdot(votes, examples.tags) + np.vdot(weights.moves, examples.moves)
        gradient = Weights(examples.features.T @ (tags - examples.tags), moves - examples.moves)
        return log_z - right_score, gradient

    def scores(self, words: Sequence[str]) -> Scores:
        """The exponentials of the weights, with the division by Z shared out among the words."""
        votes, moves = self._votes(words), np.exp(self._weights.moves)
        emission, end = np.exp(votes - votes.max(axis=1, keepdims=True)), moves[:EDGE, EDGE]
        if words:
            alpha, scale = scaled_forward(moves, emission, rows_by_position(np.array([len(words)])))
            emission, end = emission / scale, end / (alpha[-1] @ end)
        return Scores(moves[EDGE, :EDGE], moves[:EDGE, :EDGE], emission, end, "CRF")
