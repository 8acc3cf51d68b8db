"""Forward-backward for training: a whole corpus at once, and only the expected counts.

The words of all the sentences are the rows of one array, and each turn of a loop deals with word
t of every sentence. In place of logarithms, each column of alpha is scaled to add up to 1.
`moves[q, r]` scores a transition; its last row is for the start, and its last column for the end.
"""

from typing import NamedTuple

import numpy as np

from nlpkit.core.errors import NlpkitError

EDGE = -1  # The index of <s> among the rows of `moves`, and of </s> among its columns.


class Expectations(NamedTuple):
    log_total: float  # The logarithm of each sentence's sum over paths, added over the corpus.
    states: np.ndarray  # [i, q] is the probability that word i is in state q.
    moves: np.ndarray  # [q, r] is how often we expect that transition to have been taken.


def expectations(moves: np.ndarray, emission: np.ndarray, lengths: np.ndarray) -> Expectations:
    """What the model believes happened in sentences of these lengths, given their words."""
    columns, last = rows_by_position(lengths), lengths.cumsum() - 1
    emission = emission.copy()
    emission[last] *= moves[:EDGE, EDGE]  # The step to the end is one more factor of a last word.
    alpha, scale = scaled_forward(moves, emission, columns)
    beta, taken = np.ones_like(alpha), np.zeros_like(moves)
    transition = moves[:EDGE, :EDGE]
    for rows in reversed(columns[1:]):
        onward = emission[rows] * beta[rows] / scale[rows]
        beta[rows - 1] = onward @ transition.T
        taken[:EDGE, :EDGE] += transition * (alpha[rows - 1].T @ onward)
    gamma = alpha * beta
    taken[EDGE, :EDGE], taken[:EDGE, EDGE] = gamma[columns[0]].sum(axis=0), gamma[last].sum(axis=0)
    return Expectations(float(np.log(scale).sum()), gamma, taken)


def rows_by_position(lengths: np.ndarray) -> list[np.ndarray]:
    """The rows of all the first words, then those of all the second words, and so on."""
    first = lengths.cumsum() - lengths
    return [first[lengths > t] + t for t in range(lengths.max())]


def scaled_forward(
    moves: np.ndarray, emission: np.ndarray, columns: list[np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """Alpha with each word's numbers divided by their sum, and those sums."""
    alpha, scale = np.empty_like(emission), np.empty((len(emission), 1))
    for t, rows in enumerate(columns):
        arriving = alpha[rows - 1] @ moves[:EDGE, :EDGE] if t else moves[EDGE, :EDGE]
        column = arriving * emission[rows]
        scale[rows] = total = column.sum(axis=1, keepdims=True)
        if not total.all():
            raise NlpkitError(f"The model gives a sequence probability 0 at its word {t + 1}.")
        alpha[rows] = column / total
    return alpha, scale
